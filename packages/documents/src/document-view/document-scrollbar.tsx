import { Scrollbar } from '@tessera/components';
import type { ItemRow } from '@tessera/support';
import type { ReactNode } from 'react';
import { type Anchor, END } from './block-window.js';
import type { BlockView } from './use-block-window.js';

/** The rows of a document are never counted, so its scrollbar measures in lines, each of so many parts. */
const PARTS = 1_000_000;

interface DocumentScrollbarProps {
  readonly view: BlockView;
  readonly rows: readonly ItemRow[];
  readonly focused: boolean;
}

/** The scrollbar of a document. `rows` are those in view, and the next one if there is any. */
export function DocumentScrollbar({ view, rows, focused }: DocumentScrollbarProps): ReactNode {
  const { window, top, height } = view;
  const { blocks } = window;
  const amountAt = ({ index, offset }: ItemRow): number => {
    const { line = 0, columns } = blocks.at(index) ?? {};
    const through = offset / Math.max(1, window.heightOf(index));
    if (!columns) return (line + through * blocks.linesIn(index)) * PARTS;
    return (line + (columns.start + through * (columns.end - columns.start)) / (columns.of || 1)) * PARTS;
  };
  const anchorAt = (lines: number): Anchor => {
    const line = Math.floor(lines);
    const columns = blocks.at(blocks.locate({ line, column: 0 }).index)?.columns;
    return blocks.locate(columns ? { line, column: (lines - line) * columns.of } : { line: lines, column: 0 });
  };
  const offset = amountAt(top);
  const end = rows[height] ? amountAt(rows[height]) : blocks.lineCount * PARTS;
  const maxOffset = offset + (blocks.lineCount * PARTS - end);
  const onChange = (amount: number): void =>
    view.scrollTo(amount >= Math.floor(maxOffset) ? END : anchorAt(amount / PARTS));
  return (
    <Scrollbar
      focused={focused}
      marginLeft={1}
      offset={offset}
      maxOffset={maxOffset}
      viewport={end - offset}
      onChange={onChange}
    />
  );
}
