import { expect } from 'chai';
import { domhandlerAdapter, selectAll } from 'talius/match';
import { load } from '../../extras/load.js';

const { fromHtml } = await load('hast-util-from-html');
const { parse: parseHtml } = await load('node-html-parser');

it('matching asks for an adapter for the trees of hast and node-html-parser', () => {
  expect(() => selectAll('p', fromHtml('<p>'), { adapter: domhandlerAdapter })).to.throw(TypeError, 'your own');
  expect(() => selectAll('p', parseHtml('<p></p>'))).to.throw(TypeError, 'your own');
});
