import { createRequire } from 'node:module';
import { expect } from 'chai';
import { validate } from 'talius';
import { allDefinitions } from '../../src/language/pseudos.ts';
import { EVERYWHERE } from '../../src/purge/lists.ts';

it("the warning `unsupported` names just the pseudos that MDN's data gives no browser", () => {
  const { selectors } = createRequire(new URL('../../extras/', import.meta.url))('@mdn/browser-compat-data').css;
  const isReleased = (release) =>
    parseFloat(String(release.version_added).replace('≤', '')) > 0 && !release.version_removed && !release.flags;
  const isSupported = (name) =>
    Object.values(selectors[name]?.__compat.support ?? {})
      .flat()
      .some(isReleased);
  // Chromium has these, and the data leaves them out.
  const UNLISTED =
    /^(-webkit-.*|current|window-inactive|horizontal|vertical|(de|in)crement|start|end|.*-button|corner-present)$/;
  const ARGUMENTS = ['', '(select)', '(up)', '(1)'];

  for (const { type, name } of allDefinitions(null)) {
    const written = ARGUMENTS.map((argument) => (type === 'pclass' ? ':' : '::') + name + argument);
    const valid = written.find((source) => validate(source).length === 0);
    const isWarned = validate(valid, { lint: true, allowVendor: true }).some(({ code }) => code === 'unsupported');
    expect(isWarned, valid).to.equal(!isSupported(name) && !UNLISTED.test(name));
  }
  expect([isSupported('heading'), isSupported('headingfunction')]).to.eql([true, false]);
});

it("talius/purge shortens a list only by pseudos that MDN's data gives Chrome, Firefox and Safari", () => {
  const { selectors } = createRequire(new URL('../../extras/', import.meta.url))('@mdn/browser-compat-data').css;
  for (const name of EVERYWHERE) {
    for (const browser of ['chrome', 'firefox', 'safari']) {
      const [{ version_added, version_removed, flags, prefix }] = [selectors[name].__compat.support[browser]].flat();
      expect(parseFloat(String(version_added).replace('≤', '')), `${name} in ${browser}`).to.be.above(0);
      expect(version_removed ?? flags ?? prefix, `${name} in ${browser}`).to.equal(undefined);
    }
  }
});
