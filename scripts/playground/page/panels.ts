// The views of a parsed selector and of its diagnostics.
import {
  TaliusEditError,
  minify,
  type Diagnostic,
  type Fix,
  type Options,
  type Rule,
  type Talius,
} from '../../../src/index.js';
import { HASHES } from '../../../src/model/hashes.js';
import { coloured } from './colour.js';
import { button, firstOf, make, note, prose } from './dom.js';

const code = (text: string, options: Options): HTMLElement => {
  const element = make('code', '');
  for (const span of coloured(text, options)) element.append(span);
  return element;
};

export function diagnosticsOf(diagnostics: readonly Diagnostic[], apply: (edit: Fix) => void): HTMLElement[] {
  return firstOf(diagnostics, 20, ({ severity, code, reason, hint, fix, suggestions, line, column, source }) => {
    const buttons = suggestions.map((edit) => {
      const [verb, text] = edit.text
        ? [fix ? 'Fix' : 'Use', edit.text]
        : ['Remove', source.slice(edit.offset, edit.endOffset)];
      return button(fix ? 'primary' : '', make('span', '', verb + ' ', make('code', '', text.trim() || 'space')), () =>
        apply(edit),
      );
    });
    return make(
      'div',
      'diagnostic ' + severity,
      make('p', 'place', make('b', '', severity), ` ${code} at ${line}:${column}`),
      make('p', 'reason', ...prose(reason)),
      hint && !fix ? make('p', 'hint', ...prose(hint)) : '',
      buttons.length > 0 ? make('div', 'suggestions', ...buttons) : '',
    );
  });
}

function ruleOf(rule: Rule, options: Options): HTMLElement {
  const specificity = make('span', 'specificity', rule.specificity.join(', '));
  const json = rule.toJSON();
  const rows = HASHES.flatMap((name) =>
    json[name] ? [make('dt', '', name), make('dd', '', JSON.stringify(json[name], null, 1).replace(/\n */g, ' '))] : [],
  );
  return make(
    'div',
    'rule',
    make('div', 'heading', code(rule.toString(), options), specificity),
    make('dl', '', ...rows),
  );
}

export const panelsOfRules = ({ rules }: Talius, options: Options): HTMLElement[] =>
  rules.length > 0 ? firstOf(rules, 20, (rule) => ruleOf(rule, options)) : [note('The list has no valid rule.')];

/** `minify` throws if it would lose syntax from an edited grammar. */
function minified(list: Talius, options: Options): HTMLElement {
  try {
    return code(minify(list), options);
  } catch (error) {
    if (!(error instanceof TaliusEditError)) throw error;
    return make('p', 'note', ...prose(error.message));
  }
}

export const textsOf = (list: Talius, options: Options): HTMLElement[] => [
  make(
    'dl',
    '',
    make('dt', '', 'printed'),
    make('dd', '', code(list.toString(), options)),
    make('dt', '', 'minified'),
    make('dd', '', minified(list, options)),
  ),
];
