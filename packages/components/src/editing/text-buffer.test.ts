import fc from 'fast-check';
import { splitGraphemes } from 'tessera-tui';
import { motions, TextBuffer, type TextPosition } from 'tessera-tui/components';
import { runs } from '../../../../test/support/runs.js';

const piece = fc.constantFrom('a', 'bc', ' ', '\n', '\n', '漢', '👨‍👩‍👧', 'e\u0301', '🇫🇷');
const text = (maxLength: number) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const operation = fc.oneof(
  fc.record({ kind: fc.constant('insert'), text: text(3) }),
  fc.record({ kind: fc.constantFrom('select', 'wrap'), from: fc.nat(), to: fc.nat() }),
  fc.record({ kind: fc.constantFrom('left', 'right', 'undo', 'redo', 'refused') }),
);

function positionOf(plain: string, offset: number): TextPosition {
  const lines = plain.slice(0, offset).split('\n');
  return { line: lines.length - 1, column: lines[lines.length - 1].length };
}

const offsetOf = (plain: string, { line, column }: TextPosition): number =>
  plain
    .split('\n')
    .slice(0, line)
    .reduce((sum, each) => sum + each.length + 1, column);

/** The offsets between the graphemes of a text. */
const stopsOf = (plain: string): number[] =>
  splitGraphemes(plain).reduce((stops, each) => stops.concat(stops[stops.length - 1] + each.length), [0]);

test('it edits as a plain string does, and undo and redo walk through the texts that it has had', () => {
  const property = fc.property(text(10), fc.array(operation, { maxLength: 40, size: 'max' }), (first, operations) => {
    const buffer = new TextBuffer(first);
    // A listener that knows only the changes keeps a copy, as a highlighter would.
    let copy = first;
    buffer.subscribe((change) => {
      if (!change) return;
      const { start, oldEnd, newEnd } = change;
      copy =
        copy.slice(0, offsetOf(copy, start)) + buffer.read({ start, end: newEnd }) + copy.slice(offsetOf(copy, oldEnd));
    });
    const past = [first];
    const future: string[][] = [];

    for (const step of operations) {
      const plain = past[past.length - 1];
      const stops = stopsOf(plain);
      const [start, end] = [offsetOf(plain, buffer.selection.start), offsetOf(plain, buffer.selection.end)];
      const splice = (from: number, to: number, inserted: string): void => {
        if (from === to && inserted === '') return;
        past.push(plain.slice(0, from) + inserted + plain.slice(to));
        future.length = 0;
        expect(buffer.caret).toEqual(positionOf(past[past.length - 1], from + inserted.length));
      };

      if ('text' in step) {
        buffer.insert(step.text);
        splice(start, end, step.text);
      } else if ('from' in step) {
        const [from, to] = [step.from, step.to].map((index) => stops[index % stops.length]);
        buffer.select(positionOf(plain, from), positionOf(plain, to));
        const selected = plain.slice(Math.min(from, to), Math.max(from, to));
        expect(buffer.read()).toBe(selected);
        if (step.kind === 'wrap') {
          buffer.transact(() => {
            for (const part of ['(', selected, ')']) buffer.insert(part);
          });
          splice(Math.min(from, to), Math.max(from, to), `(${selected})`);
        }
      } else if (step.kind === 'left' || step.kind === 'right') {
        buffer.delete(motions[step.kind]);
        if (start < end) splice(start, end, '');
        else if (step.kind === 'left') splice(stops[stops.indexOf(start) - 1] ?? 0, end, '');
        else splice(start, stops[stops.indexOf(start) + 1] ?? end, '');
      } else if (step.kind === 'refused') {
        const { selection } = buffer;
        buffer.insert('x');
        buffer.retract();
        future.length = 0;
        expect(buffer.selection).toEqual(selection);
      } else if (step.kind === 'undo') {
        expect(buffer.canUndo).toBe(past.length > 1);
        buffer.undo();
        // One undo may take back a run of typing, but only ever to a text that there has been.
        if (past.length > 1) future.push(past.splice(past.lastIndexOf(buffer.text, -2) + 1 || past.length));
        if (!buffer.canUndo) future.at(-1)?.unshift(...past.splice(1));
      } else {
        expect(buffer.canRedo).toBe(future.length > 0);
        buffer.redo();
        past.push(...(future.pop() ?? []));
      }
      expect([buffer.text, buffer.lines.join('\n'), copy]).toEqual(Array(3).fill(past[past.length - 1]));
    }

    let undone = 0;
    for (; buffer.canUndo; undone++) buffer.undo();
    expect(buffer.text).toBe(first);
    for (; undone > 0; undone--) buffer.redo();
    expect(buffer.text).toBe(past[past.length - 1]);
  });
  fc.assert(property, runs(200, 5));
});

test('the caret stops between the graphemes of a long line, both ways', () => {
  const line = text(150).map((each) => each.replaceAll('\n', '🇫🇷'.repeat(5)));
  const property = fc.property(line, (plain) => {
    const stops = stopsOf(plain);
    const from = (motion: 'left' | 'right'): number[] =>
      stops.map((column) => motions[motion]([plain], { line: 0, column }).column);
    expect([from('left').slice(1), from('right').slice(0, -1)]).toEqual([stops.slice(0, -1), stops.slice(1)]);
  });
  fc.assert(property, runs(20, 5));
});

test('typing is undone a word at a time', () => {
  const buffer = new TextBuffer();
  for (const letter of 'one two') buffer.insert(letter);
  buffer.undo();
  expect(buffer.text).toBe('one');
});

test('a transaction is complete once, and is retracted whole', () => {
  const buffer = new TextBuffer();
  const heard: string[] = [];
  buffer.subscribe((change) => change || heard.push(buffer.text));
  buffer.transact(() => {
    buffer.insert('a');
    buffer.insert('b');
  });
  buffer.retract();
  expect([heard, buffer.canUndo, buffer.canRedo]).toEqual([['ab', ''], false, false]);
});

test('more lines than fit into a call are inserted and undone', () => {
  const buffer = new TextBuffer('a\nz');
  buffer.insert('x\n'.repeat(200_000));
  expect([buffer.lines.length, buffer.lines.slice(-3)]).toEqual([200_002, ['x', 'a', 'z']]);
  buffer.undo();
  expect(buffer.text).toBe('a\nz');
});

test('the history forgets its oldest steps', () => {
  const buffer = new TextBuffer();
  for (let count = 0; count < 1002; count++) buffer.insert('\n');
  while (buffer.canUndo) buffer.undo();
  expect(buffer.text).toBe('\n\n');
});
