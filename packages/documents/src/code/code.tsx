import { isDeepStrictEqual } from 'node:util';
import { useWidget, type Widget, type WidgetProps } from '@tessera/components';
import { Box, type DOMElement, LayoutBoundary, outputLines, Text, useStable, type WrapMode } from '@tessera/react';
import { memo, type ReactNode, useMemo } from 'react';
import { EMPTY_LINE, renderSpans, type Spans } from './code-spans.js';
import { isProgramOutput } from './program-output.js';
import { useHighlight } from './use-highlight.js';
import { type LineElements, useLineBlocks } from './use-line-blocks.js';

type CodePart = 'line' | 'marked' | 'mark' | 'gutter';

/** The props of `Code`. */
export interface CodeProps extends WidgetProps<CodePart> {
  /** The code. A line break at its end adds no row. */
  readonly children?: string;
  /** One of Shiki's languages or their aliases, such as `'ts'`. An unknown one is plain. @default plain */
  readonly language?: string;
  /**
   * Shows every control character as a symbol. Otherwise a program's output reads as it does in a terminal.
   * @default true for a programming language
   */
  readonly literal?: boolean;
  /** Numbers the lines. @default false */
  readonly lineNumbers?: boolean;
  /** The number of the first line. @default 1 */
  readonly firstLine?: number;
  /** The numbers of lines that stand out. A pair is a range, with both its ends. @default none */
  readonly markedLines?: readonly (number | readonly [number, number])[];
  /** What happens to a line that is too long, as for `Text`. @default 'wrap' */
  readonly wrap?: WrapMode;
}

/** Lines past this many stay plain, as each colour costs an element. */
export const MAX_HIGHLIGHTED = 5000;
/** Lines are rendered in groups, so that growing code and arriving colours leave most of them alone. */
const GROUP = 50;

/** The lines of code, as `Code` shows them. */
export const splitLines = (code: string): string[] => code.replace(/\r?\n$/, '').split(/\r?\n/);

interface Look extends Pick<CodeProps, 'markedLines' | 'wrap'> {
  readonly digits: number;
  /** Where to keep the element of each line, if each is to have its own. */
  readonly elements: LineElements | undefined;
  readonly part: Widget<CodePart>['part'];
}

interface GroupProps {
  readonly first: number;
  readonly lines: readonly string[];
  readonly spans: readonly Spans[];
  readonly look: Look;
}

function Lines({ first, lines, spans, look: { digits, markedLines, wrap, part, elements } }: GroupProps): ReactNode {
  if (elements) {
    const keep = (index: number) => (element: DOMElement | null) => {
      elements[first - 1 + index] = element;
    };
    return (
      <LayoutBoundary>
        {lines.map((text, index) => (
          <Text key={index} ref={keep(index)} literal {...part('line', { wrap })}>
            {text === '' ? ' ' : renderSpans(text, spans[index])}
          </Text>
        ))}
      </LayoutBoundary>
    );
  }
  if (digits === 0 && !markedLines) {
    const rows = lines.map((text, index) => (
      <Text key={index}>
        {index > 0 && '\n'}
        {text === '' ? EMPTY_LINE : renderSpans(text, spans[index])}
      </Text>
    ));
    return (
      <Text literal {...part('line', { wrap })}>
        {rows}
      </Text>
    );
  }
  return lines.map((text, index) => {
    const number = first + index;
    const isMarked = markedLines?.some((each) =>
      typeof each === 'number' ? each === number : each[0] <= number && number <= each[1],
    );
    const gutter = { flexShrink: 0, selectable: false };
    return (
      <Box key={index} {...(isMarked && part('marked', { backgroundColor: 'bg.highlight', bold: true }))}>
        {markedLines && (
          <Text aria-hidden={!isMarked} aria-label="marked" {...part('mark', { ...gutter, color: 'accent.primary' })}>
            {isMarked ? '› ' : '  '}
          </Text>
        )}
        {digits > 0 && (
          <Text {...part('gutter', { ...gutter, color: isMarked ? 'accent.primary' : 'code.line_number' })}>
            {`${String(number).padStart(digits)}  `}
          </Text>
        )}
        <Text literal {...part('line', { wrap })}>
          {text === '' ? EMPTY_LINE : renderSpans(text, spans[index])}
        </Text>
      </Box>
    );
  });
}

/** Output that grows is read again, which gives its old lines new spans. */
const sameSpans = (a: Spans, b: Spans): boolean => a === b || isDeepStrictEqual(a, b);

const Group = memo(
  Lines,
  (a, b) =>
    a.look === b.look &&
    a.first === b.first &&
    a.lines.length === b.lines.length &&
    a.lines.every((line, index) => line === b.lines[index] && sameSpans(a.spans[index], b.spans[index])),
);

/** Source code in the theme's colours. It shows plain at once, and the colours follow. */
export function Code(props: CodeProps): ReactNode {
  const { children = '', language, literal, lineNumbers, firstLine = 1, markedLines, wrap = 'wrap', ...rest } = props;
  const { root, ref, part } = useWidget('Code', rest, {
    accessibleRole: 'code',
    defaultStyle: { flexDirection: 'column' },
  });
  const output = useMemo(() => {
    const isOutput = !literal && isProgramOutput(children, literal === false ? '' : language);
    return isOutput ? [...outputLines(children)] : undefined;
  }, [children, language, literal]);
  const lines = useMemo(() => output?.map(({ text }) => text) ?? splitLines(children), [children, output]);
  const elements = useLineBlocks(ref, lines);
  const elementOf = (line: number): DOMElement | null => elements?.[line] ?? ref.current;
  const highlighted = useHighlight(elementOf, lines, output ? undefined : language, MAX_HIGHLIGHTED);
  const spansOf = (index: number): Spans => output?.[index].spans ?? highlighted(index);
  const first = Number.isFinite(firstLine) ? Math.floor(firstLine) : 1;
  const digits = lineNumbers ? Math.max(`${first}`.length, `${first + lines.length - 1}`.length) : 0;
  const settings = useStable({ digits, markedLines, wrap, styles: rest.styles });
  const look = useMemo(() => ({ ...settings, part, elements }), [settings, elements]);

  const groups: ReactNode[] = [];
  for (let start = 0; start < lines.length; start += GROUP) {
    const texts = lines.slice(start, start + GROUP);
    const spans = texts.map((_, index) => spansOf(start + index));
    groups.push(<Group key={start} first={first + start} lines={texts} spans={spans} look={look} />);
  }
  return <Box {...root}>{groups}</Box>;
}
