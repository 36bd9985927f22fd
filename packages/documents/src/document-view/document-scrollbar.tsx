import { Scrollbar } from '@tessera/components';
import type { ReactNode } from 'react';
import { type BlockRow, END } from './block-window.js';
import type { BlockView } from './use-block-window.js';

/** The rows of a document are never counted, so its scrollbar measures in lines, each of so many parts. */
const PARTS = 1000;

/** The scrollbar of a document. `rows` are those in view, and the next one if there is any. */
export function DocumentScrollbar({ view, rows }: { view: BlockView; rows: readonly BlockRow[] }): ReactNode {
  const { window, top, height } = view;
  const { blocks } = window;
  const amountAt = ({ index, offset }: BlockRow): number =>
    ((blocks.at(index)?.line ?? 0) + (blocks.linesIn(index) * offset) / Math.max(1, window.heightOf(index))) * PARTS;
  const offset = amountAt(top);
  const end = rows[height] ? amountAt(rows[height]) : blocks.lineCount * PARTS;
  const maxOffset = offset + (blocks.lineCount * PARTS - end);
  const onChange = (amount: number): void =>
    view.scrollTo(amount >= Math.floor(maxOffset) ? END : blocks.locate({ line: amount / PARTS, column: 0 }));
  return <Scrollbar marginLeft={1} offset={offset} maxOffset={maxOffset} viewport={end - offset} onChange={onChange} />;
}
