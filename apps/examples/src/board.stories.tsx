import { type ReactNode, useState } from 'react';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Board } from './board/board.js';
import { createBoard, SAMPLE_CARDS } from './board/shared-board.js';

function SampleBoard(): ReactNode {
  const [board] = useState(() => {
    const made = createBoard(SAMPLE_CARDS);
    made.move(4, 1, made.join('ops').name);
    made.move(6, 2, made.join('dev').name);
    return made;
  });
  return <Board board={board} />;
}

export default { title: 'Showcases/Board', render: SampleBoard } satisfies Meta;

export const Shared: StoryObj = { parameters: { columns: 100, rows: 10 } };
