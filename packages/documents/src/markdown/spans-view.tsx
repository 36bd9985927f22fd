import { Text, type TextStyle } from '@tessera/react';
import type { ReactNode } from 'react';
import { SearchMarks } from '../search/search-marks.js';
import type { MarkdownMark, MarkdownSpan } from './blocks.js';
import { PressableLink } from './pressable-link.js';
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
export const shownSpans = (
  spans: readonly MarkdownSpan[],
  clickableBy: View['clickableBy'],
): readonly MarkdownSpan[] =>
  clickableBy ? spans.filter((each) => each.marks[0] !== 'address' || each[clickableBy] === undefined) : spans;

/** Wraps the spans of each link in one element, as a link with a bold word in it is still one link. */
function withPressableLinks(spans: readonly MarkdownSpan[], nodes: readonly ReactNode[]): ReactNode[] {
  const result: ReactNode[] = [];
  for (let start = 0, end = 1; start < spans.length; start = end++) {
    const { address } = spans[start];
    while (address !== undefined && spans[end]?.address === address) end++;
    result.push(
      address === undefined ? (
        nodes[start]
      ) : (
        <PressableLink key={start} address={address}>
          {nodes.slice(start, end)}
        </PressableLink>
      ),
    );
  }
  return result;
}

/** The children of a `Text` for some spans. */
export function renderInline(spans: readonly MarkdownSpan[], view: View): ReactNode[] {
  const { part, inlineCode } = view;
  const shown = shownSpans(spans, view.clickableBy);
  const whole = shown.map(({ text }) => text).join('');
  let at = 0;
  const nodes = shown.map(({ text: { length }, marks, href }, index) => {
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
  return view.pressesLinks ? withPressableLinks(shown, nodes) : nodes;
}
