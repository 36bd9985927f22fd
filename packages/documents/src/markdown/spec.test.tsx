import { createRequire } from 'node:module';
import { renderToString, stripControls } from 'tessera-tui';
import { Markdown } from 'tessera-tui/documents';
import { EMPTY_DOCUMENT, updateDocument } from './growing-document.js';
import { lazyOutline } from './lazy-outline.js';
import { parseSection } from './parse-section.js';

const spec: { markdown: string; html: string; number: number }[] = createRequire(import.meta.url)(
  'commonmark-spec',
).tests;
const examples = spec.map(({ markdown, html, number }) => ({
  number,
  markdown: markdown.replaceAll('→', '\t'),
  html: html.replaceAll('→', '\t'),
}));

const ESCAPES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** What a browser would show of the expected HTML, without white space. */
const visibleText = (html: string): string =>
  html
    .replace(/<img [^>]*alt="([^"]*)"[^>]*>/g, '$1')
    .replace(/<!--(?:-?>|.*?-->)|<(?:"[^"]*"|'[^']*'|[^>])*(?:>|$)/gs, '')
    .replace(/&(?:lt|gt|quot|amp);/g, (entity) => ESCAPES[entity])
    .replace(/\s/g, '');

function isWithin(wanted: string, shown: string): boolean {
  let at = 0;
  for (const unit of shown.split('')) if (unit === wanted[at]) at++;
  return at === wanted.length;
}

test('no example of CommonMark throws or loses visible text', () => {
  expect(examples).toHaveLength(652);
  const lost = examples.flatMap(({ number, markdown, html }) => {
    const shown = stripControls(renderToString(<Markdown>{markdown}</Markdown>));
    return isWithin(visibleText(html), shown) ? [] : [{ number, html, shown }];
  });
  expect(lost).toEqual([]);
});

test('cutting a source into sections does not change what it means', () => {
  const changed = examples.flatMap(({ markdown }, index) => {
    const source = `text\n\n${markdown}\n${examples[(index * 7) % examples.length].markdown}`;
    const cut = updateDocument(EMPTY_DOCUMENT, source, false).entries.flatMap(({ parsed }) => parsed.blocks);
    const section = { text: source, start: 0, line: 0, isAttached: false, opening: '' };
    const whole = parseSection(section, lazyOutline(source)).blocks;
    return JSON.stringify(cut) === JSON.stringify(whole) ? [] : [source];
  });
  expect(changed).toEqual([]);
});
