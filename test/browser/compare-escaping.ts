import { escapeIdent } from 'talius';
import { Tally } from './tally.js';

/** Every UTF-16 unit, alone, first, after a dash and after a letter. */
export function compareEscaping(): Tally {
  const tally = new Tally();
  for (let code = 0; code <= 0xffff; code++) {
    const unit = String.fromCharCode(code);
    const odd = [unit, unit + 'a', '-' + unit, 'a' + unit].find((name) => escapeIdent(name) !== CSS.escape(name));
    if (odd === undefined) tally.count('code units escaped alike');
    else tally.fail({ name: odd, ours: escapeIdent(odd), theirs: CSS.escape(odd) });
  }
  return tally;
}
