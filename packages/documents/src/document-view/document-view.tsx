import {
  Scrollbar,
  type TextPosition,
  useScrollerStyle,
  useScrollProps,
  useWidget,
  type WidgetProps,
} from '@tessera/components';
import { Box, type MouseEvent, Text, useLatest, useScroll, useStable, useWindowSize } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useEffect, useLayoutEffect, useMemo } from 'react';
import { toLineFeeds } from '../files/line-ends.js';
import { LineNumbers } from '../line-numbers.js';
import { LinksContext, SelectedLinkContext } from '../markdown/pressable-link.js';
import { MATCH } from '../search/search-lines.js';
import type { Anchor } from './block-window.js';
import { DocumentScrollbar } from './document-scrollbar.js';
import { Blocks, type DocumentFormatter } from './formatter.js';
import { plainFormatter, readsAsOutput } from './line-formatters.js';
import { MountedBlock } from './mounted-block.js';
import { SearchBar } from './search-bar.js';
import { SelectionStyleContext } from './selectable-table.js';
import { useBlockWindow } from './use-block-window.js';
import { type DocumentLinkProps, useDocumentLinks } from './use-document-links.js';
import { type DocumentSearchProps, useDocumentSearch } from './use-document-search.js';
import { usePlaceInSource } from './use-place-in-source.js';
import { useReaderKeys } from './use-reader-keys.js';

type DocumentPart =
  'gutter' | 'currentNumber' | 'match' | 'currentMatch' | 'selection' | 'selectedLink' | 'searchBar' | 'empty';

const MARKS = { match: MATCH, currentMatch: { inverse: true }, selection: {}, selectedLink: { inverse: true } };

/** The props of `DocumentView`. Lines count from 1, as the gutter shows them. */
export interface DocumentViewProps extends DocumentSearchProps, DocumentLinkProps, WidgetProps<DocumentPart> {
  /** The source. */
  readonly children?: string;
  /** Turns the source into blocks. A new one formats it again. @default plainFormatter */
  readonly formatter?: DocumentFormatter;
  /** Breaks long lines into rows. Otherwise the view scrolls sideways. @default true */
  readonly softWrap?: boolean;
  /** Numbers each block with its line in the source, or each row of the view. @default none */
  readonly lineNumbers?: 'source' | 'visual' | false;
  /** A line of the source to bring to the top whenever this changes. @default none */
  readonly scrollToLine?: number;
  /** Another line of the source is at the top. */
  readonly onTopLineChange?: (line: number) => void;
  /** The user has clicked a row that shows this line of the source. */
  readonly onLineClick?: (line: number, event: MouseEvent) => void;
  /** The rows that it grows to before it scrolls. A `height` or `flexGrow` overrides it. @default the window's */
  readonly maxRows?: number;
  /** Whether there are scrollbars. @default true */
  readonly scrollbar?: boolean;
  /** Shown for an empty source. @default 'Nothing to show' */
  readonly empty?: ReactNode;
}

/** A reader for long texts. Only the blocks near the view are formatted and laid out. */
export function DocumentView(props: DocumentViewProps): ReactNode {
  const { children = '', formatter = plainFormatter, softWrap = true, lineNumbers, scrollToLine, ...others } = props;
  const { onTopLineChange, onLineClick, maxRows, scrollbar = true, empty = 'Nothing to show', ...more } = others;
  const { query: _query, defaultQuery: _default, onQueryChange: _onChange, ...further } = more;
  const { onLinkPress: _onPress, onLinkHighlight: _onHighlight, ...rest } = further;
  const { root, ref, part, isFocused } = useWidget('DocumentView', rest, { focusable: true, 'aria-role': 'region' });

  const { source, isOutput } = useMemo(() => {
    // With no line feed, carriage returns are the line ends of an old Mac.
    const text = children.includes('\n') ? children : toLineFeeds(children);
    const isOutput = readsAsOutput(formatter, text);
    return { source: isOutput ? text : toLineFeeds(text), isOutput };
  }, [children, formatter]);
  const blocks = useMemo(() => new Blocks(source, formatter), [source, formatter]);
  const anchorOf = (line = 1): Anchor => blocks.locate({ line: line - 1 || 0, column: 0 });
  const windowRows = useWindowSize().rows;
  const view = useBlockWindow(blocks, Math.max(1, maxRows || windowRows), () => anchorOf(scrollToLine));
  usePlaceInSource(source, view);
  useLayoutEffect(() => {
    if (scrollToLine !== undefined) view.scrollTo(anchorOf(scrollToLine));
  }, [scrollToLine]);

  const { window, top, height } = view;
  const rows = window.rowsFrom(top, height + 1);
  const isAtStart = view.first === 0 && window.rowsBetween(0, top.index) + top.offset === 0;
  const isAtEnd = rows.length <= height;
  const topLine = window.lineOf(top);
  const report = useLatest(onTopLineChange);
  useEffect(() => void report.current?.(topLine + 1), [topLine]);
  const sideways = useScroll(view.viewport, { keys: false });
  useScrollProps(rest, {
    top: topLine,
    left: sideways.left,
    extent: `${source.length} ${sideways.clientWidth} ${height}`,
    isAtEnd,
    scrollTo(to): void {
      if (to.top !== undefined) view.scrollTo(anchorOf(to.top + 1));
      if (to.left !== undefined) view.scrollSideways(to.left);
    },
  });
  useReaderKeys(view, { isAtStart, isAtEnd }, sideways, ref);

  const reveal = (place: TextPosition): void => {
    const anchor = blocks.locate(place);
    // Where a place is inside a block is only estimated, so all of the block has to be in view.
    const shown = rows.slice(0, height).filter(({ index }) => index === anchor.index).length;
    if (shown < window.heightOf(anchor.index)) view.scrollTo({ ...anchor, lead: 1 / 3 });
    // Each piece of a very long line starts at the left edge.
    const column = place.column - (blocks.at(anchor.index)?.columns?.start ?? 0);
    if (!softWrap) view.scrollSideways(Math.max(0, column - (sideways.clientWidth >> 1)));
  };
  const search = useDocumentSearch(props, { source, isOutput, within: ref, topLine, reveal });
  const { links, selected } = useDocumentLinks(props, { view, isAtStart, isAtEnd, within: ref });
  const current = search.match && blocks.locate(search.match.start).index;
  const marks = usePartStyles(ref, MARKS, rest.styles);
  const matchStyle = useStable(marks.match);
  const selectionStyle = useStable({ ...marks.selection, ...rest.selectionStyle });
  const currentStyle = useStable({ ...marks.match, ...marks.currentMatch });
  const linkStyle = useStable(marks.selectedLink);
  const selectedLink = useMemo(() => ({ link: selected, style: linkStyle }), [selected, linkStyle]);

  const mounted: ReactNode[] = [];
  for (let index = view.first; index < view.end; index++) {
    const [block, style] = [blocks.at(index), index === current ? currentStyle : matchStyle];
    if (block)
      mounted.push(
        <MountedBlock
          key={index}
          {...{ block, index }}
          elements={view.elements}
          pattern={search.pattern}
          matchStyle={style}
        />,
      );
  }
  const onClick = (event: MouseEvent): void => {
    if (rows[event.localY]) onLineClick?.(window.lineOf(rows[event.localY]) + 1, event);
  };
  const frame = useScrollerStyle(isFocused, rest);

  return (
    <Box {...root} selectionStyle={selectionStyle} defaultStyle={{ ...frame, ...root.defaultStyle }}>
      <Box height={Math.max(1, view.naturalHeight)} flexGrow={1} overflow="hidden">
        <Box flexGrow={1} flexBasis={0} overflow="hidden" onClick={onLineClick && onClick}>
          {lineNumbers && (
            <LineNumbers
              {...window.numbersOf(rows.slice(0, height), lineNumbers)}
              current={lineNumbers === 'source' && search.match ? search.match.start.line + 1 : undefined}
              part={part}
            />
          )}
          <Box
            ref={view.viewport}
            flexGrow={1}
            flexBasis={0}
            overflowX={softWrap ? 'hidden' : 'scroll'}
            overflowY="scroll"
            onScroll={view.onScroll}
            scrollsForWidget
          >
            <Box
              ref={view.content}
              flexDirection="column"
              // Out of the flow, the viewport limits neither its height nor its width.
              position="absolute"
              minWidth={softWrap ? 0 : sideways.clientWidth}
              left={0}
              right={softWrap ? 0 : undefined}
              paddingTop={view.padding}
            >
              {blocks.at(0) ? (
                <SelectionStyleContext value={selectionStyle}>
                  <LinksContext value={links}>
                    <SelectedLinkContext value={selectedLink}>{mounted}</SelectedLinkContext>
                  </LinksContext>
                </SelectionStyleContext>
              ) : typeof empty === 'string' ? (
                <Text {...part('empty', { color: 'text.muted' })}>{empty}</Text>
              ) : (
                empty
              )}
            </Box>
          </Box>
        </Box>
        {scrollbar && <DocumentScrollbar focused={isFocused} view={view} rows={rows} />}
      </Box>
      {scrollbar && !softWrap && (
        <Scrollbar
          focused={isFocused}
          orientation="horizontal"
          marginRight={2}
          offset={sideways.left}
          maxOffset={sideways.maxLeft}
          viewport={sideways.clientWidth}
          onChange={(left) => sideways.scrollTo({ left })}
        />
      )}
      {(search.isTyping || search.query !== '') && (
        <SearchBar search={search} {...part('searchBar', { flexShrink: 0 })} />
      )}
    </Box>
  );
}
