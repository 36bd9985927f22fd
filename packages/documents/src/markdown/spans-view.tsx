import { Text, type TextStyle } from '@tessera/react';
import type { ReactNode } from 'react';
import { SearchMarks } from '../search/search-marks.js';
import type { MarkdownMark, MarkdownSpan } from './blocks.js';
import type { View } from './view-context.js';

/** How each mark looks, but for inline code, which the theme has a style for. */
export const MARK_STYLES: Record<Exclude<MarkdownMark, 'inlineCode'>, TextStyle> = {
  strong: { bold: true },
  emphasis: { italic: true },
  strikethrough: { strikethrough: true },
  link: { color: 'accent.secondary', underline: true },
  address: { color: 'text.muted' },
  altText: { color: 'text.muted' },
};

/** The spans that show. The address of a link that can be clicked does not. */
export const shownSpans = (spans: readonly MarkdownSpan[], showsAddresses: boolean): readonly MarkdownSpan[] =>
  showsAddresses ? spans : spans.filter(({ marks, href }) => marks[0] !== 'address' || href === undefined);

/** The children of a `Text` for some spans. */
export function renderInline(spans: readonly MarkdownSpan[], { part, inlineCode, showsAddresses }: View): ReactNode[] {
  const shown = shownSpans(spans, showsAddresses);
  const whole = shown.map(({ text }) => text).join('');
  let at = 0;
  return shown.map(({ text: { length }, marks, href }, index) => {
    const text = <SearchMarks key={index} text={whole} from={at} to={at + length} />;
    at += length;
    if (marks.length === 0) return text;
    const style = Object.assign({}, ...marks.map((mark) => (mark === 'inlineCode' ? inlineCode : MARK_STYLES[mark])));
    return (
      <Text key={index} href={href} {...part(marks, style)}>
        {text}
      </Text>
    );
  });
}
