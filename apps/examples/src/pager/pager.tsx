import { type ReactNode, useState } from 'react';
import { Box, measureText, Text, useApp, useKeymap, useWindowSize } from 'tessera-tui';
import type { Document } from './document.js';

/** The top of the window: a line, by its offset, and one of the rows that it wraps into. */
interface Place {
  readonly start: number;
  readonly row: number;
}

const TOP: Place = { start: 0, row: 0 };

/** Pages through a document. Only the lines in the window are ever laid out. */
export function Pager({ document, name }: { document: Document; name: string }): ReactNode {
  const { exit } = useApp();
  const { columns, rows } = useWindowSize();
  const height = Math.max(1, rows - 1);
  const size = document.bytes.length;
  const rowsOf = (start: number): number =>
    Math.max(1, measureText(document.text(start), { width: columns, wrap: 'hard' }).height);

  const moved = (from: Place, by: number): Place => {
    let { start } = from;
    let row = from.row + by;
    while (row < 0 && start > 0) {
      start = document.previous(start);
      row += rowsOf(start);
    }
    for (; start < size && row >= rowsOf(start); start = document.next(start)) row -= rowsOf(start);
    return { start, row: Math.max(0, row) };
  };

  const [wanted, setPlace] = useState(TOP);
  const last = moved({ start: size, row: 0 }, -height);
  const isAtEnd = (wanted.start - last.start || wanted.row - last.row) >= 0;
  const place = isAtEnd ? last : moved(wanted, 0);
  const scroll = (by: number): void => setPlace(moved(place, by));

  useKeymap({
    'pager.down': { keys: ['down', 'j', 'enter'], run: () => scroll(1) },
    'pager.up': { keys: ['up', 'k'], run: () => scroll(-1) },
    'pager.pageDown': { keys: ['pagedown', 'space', 'f'], run: () => scroll(height) },
    'pager.pageUp': { keys: ['pageup', 'b'], run: () => scroll(-height) },
    'pager.start': { keys: ['home', 'g'], run: () => setPlace(TOP) },
    'pager.end': { keys: ['end', 'G'], run: () => setPlace(last) },
    'pager.quit': { keys: ['q', 'escape'], run: () => exit() },
  });

  const starts: number[] = [];
  let end = place.start;
  for (let filled = -place.row; filled < height && end < size; end = document.next(end)) {
    starts.push(end);
    filled += rowsOf(end);
  }

  return (
    <>
      <Box
        height={height}
        flexDirection="column"
        overflow="hidden"
        contentOffsetY={place.row}
        onWheel={(event) => scroll(3 * event.deltaY)}
      >
        {starts.map((start) => (
          <Text key={start} wrap="hard" minHeight={1}>
            {document.text(start)}
          </Text>
        ))}
      </Box>
      <Box gap={2} selectable={false}>
        <Text inverse literal wrap="truncate-start">{` ${name} `}</Text>
        <Text flexShrink={0}>{isAtEnd ? 'end' : `${Math.floor((100 * end) / size)}%`}</Text>
        {document.isEncodingGuessed && (
          <Text flexShrink={0} color="warning">
            encoding guessed
          </Text>
        )}
        <Text flexGrow={1} flexBasis={0} color="text.muted" textAlign="right" wrap="truncate">
          j k line · space b page · g G ends · q quit
        </Text>
      </Box>
    </>
  );
}
