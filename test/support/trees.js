// The same markup as the tree of each library that the manual names.
import * as cheerio from 'cheerio';
import { Window } from 'happy-dom';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import * as linkedom from 'linkedom';
import { domhandlerAdapter, domhandlerXmlAdapter, selectAll } from 'talius/match';

/** Gives, by the library's name, a function from a selector to the ids that it finds. */
export function findersFor(markup, { xmlMode = false, ...options } = {}) {
  const type = xmlMode ? 'application/xml' : 'text/html';
  const onDom = (document) => (selector) =>
    selectAll(selector, document, options).map((element) =>
      Object.getPrototypeOf(element).getAttribute.call(element, 'id'),
    );
  const adapter = xmlMode ? domhandlerXmlAdapter : domhandlerAdapter;
  const onTree = (root) => (selector) =>
    selectAll(selector, root, { ...options, adapter }).map(({ attribs }) => attribs.id);
  return {
    jsdom: onDom(new JSDOM(markup, { contentType: type }).window.document),
    'happy-dom': onDom(new new Window().DOMParser().parseFromString(markup, type)),
    linkedom: onDom(new linkedom.DOMParser().parseFromString(markup, xmlMode ? 'text/xml' : type)),
    htmlparser2: onTree(parseDocument(markup, { xmlMode })),
    cheerio: onTree(cheerio.load(markup, { xml: xmlMode }).root()[0]),
  };
}
