import { expect } from 'chai';
import { validate } from 'talius';
import { each, marked } from '../support/helpers.js';
import { culprits } from '../support/stylelint.js';

describe('a second `:deep()` in Vue', () => {
  describe('gets a warning in', () =>
    each(['.a :deep(.b) «:deep»(.c)', ':deep(«:global»(.a))', '.a >>> .b «>>>» .c'], (text) => {
      const { source, offset, endOffset } = marked(text);
      const [found] = validate(source, { dialect: 'vue', lint: true });
      expect(found).to.include({ code: 'unsupported', severity: 'warning', offset, endOffset });
    }));

  it('is no fault in Angular', () => expect(validate('a >>> b >>> c', { dialect: 'angular', lint: true })).to.eql([]));

  it('is found in a rule that Sass nests, but not in one that the browser nests', async () => {
    const check = (lang) => culprits('a.vue', `<style scoped lang="${lang}">:deep(.a) { :deep(.b) { c {} } }</style>`);
    expect([await check('scss'), await check('css')]).to.eql([['unsupported :deep(.b)'], []]);
  });
});
