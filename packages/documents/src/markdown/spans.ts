import type { MarkdownMark, MarkdownSpan } from './blocks.js';

type Spans = readonly MarkdownSpan[];

/** A click on anything else could start a program, or would lead nowhere from a terminal. */
const OPENABLE = /^(?:https?:\/\/|mailto:)/i;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202c\u2066-\u2069]/g;

export const textOf = (spans: Spans): string => spans.map(({ text }) => text).join('');

export const span = (text: string, ...marks: MarkdownMark[]): MarkdownSpan[] => (text === '' ? [] : [{ text, marks }]);

/** Prose without the marks that only hint at its direction. Overrides can disguise a text, so they stay and show. */
export const withoutDirectionMarks = (text: string): string => text.replace(DIRECTION_MARKS, '');

export const isAddress = ({ marks }: MarkdownSpan): boolean => marks[0] === 'address';

/** Spans inside a further mark. */
export const marked = (spans: Spans, mark: MarkdownMark): MarkdownSpan[] =>
  spans.map((each) => (isAddress(each) ? each : { ...each, marks: [mark, ...each.marks] }));

/** What stands for an image. A no-break space keeps the sign on the line of the first word. */
export const imageLabel = (alt: string): string => `▣\u00a0${alt.trim() || 'image'}`;

export const altText = (alt: string): MarkdownSpan[] => span(imageLabel(alt), 'altText');

/** A label that leads to an address, and then the address, unless it says nothing new. */
export function linked(spans: Spans, address: string, isBare = false): MarkdownSpan[] {
  const href = OPENABLE.test(address) ? address : undefined;
  const target = { href, ...(address !== '' && { address }) };
  const label = marked(spans, 'link').map((each) => (isAddress(each) ? each : { ...each, ...target }));
  if (isBare || address === '' || address[0] === '#' || address === textOf(label)) return label;
  // With no label there would be nothing to click, so the address is then shown in any terminal.
  return [...label, { text: ` (${address})`, marks: ['address'], ...(label.length > 0 && target) }];
}

/** Joins neighbours that look the same, as each span costs an element. */
export function joined(spans: Spans): MarkdownSpan[] {
  const result: MarkdownSpan[] = [];
  for (const each of spans) {
    const last = result.at(-1);
    if (last && last.address === each.address && last.marks.join() === each.marks.join())
      result[result.length - 1] = { ...last, text: last.text + each.text };
    else if (each.text !== '') result.push(each);
  }
  return result;
}
