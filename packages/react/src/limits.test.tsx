import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRef } from 'react';
import { Box, type DOMElement, readTextFileSync, renderToString, Text, usePreservedState } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

test.each([0, 1])('a link of 2,083 characters and %i', async (over) => {
  const href = 'https://example.com/'.padEnd(2083 + over, 'x');
  const app = await renderTest(<Text href={href}>link</Text>);
  expect([app.text(), app.writes().join('').includes(href)]).toEqual(['link', over === 0]);
});

test.each([31, 32])('a letter with %i marks keeps 31', (marks) => {
  expect(renderToString(<Text>{`e${'\u0301'.repeat(marks)}!`}</Text>)).toBe(`e${'\u0301'.repeat(31)}!`);
});

test('a grapheme is not cut inside a character', () => {
  const mark = '\u{1d167}';
  expect(renderToString(<Text>{`e${mark.repeat(16)}!`}</Text>)).toBe(`e${mark.repeat(15)}!`);
});

test.each([2 ** 24, 2 ** 24 + 2, 1e30])('a height of %d is 16,777,216', async (height) => {
  const ref = createRef<DOMElement>();
  await renderTest(
    <Box ref={ref} height={2} overflow="scroll" flexDirection="column">
      <Box height={height} />
    </Box>,
  );
  expect(ref.current?.scrollHeight).toBe(2 ** 24);
});

test.each([10_000, 10_001])('a row of %i columns in a string has 10,000', (width) => {
  const row = (
    <Box width={width} flexShrink={0}>
      <Text>{'x'.repeat(width)}</Text>
    </Box>
  );
  expect(renderToString(row)).toHaveLength(10_000);
});

test.each([65_536, 65_537])('a copy of a row of %i columns is whole', async (width) => {
  const app = await renderTest(
    <Box overflow="scroll" flexDirection="column">
      <Box width={width}>
        <Text>{'x'.repeat(width)}</Text>
      </Box>
      <Text>end</Text>
    </Box>,
    { alternateScreen: true },
  );
  await app.drag({ x: 0, y: 0 }, { x: 2, y: 1 });
  expect(app.clipboard().split('\n')[0]).toHaveLength(width);
});

test('50 different warnings show', async () => {
  const texts = Array.from({ length: 51 }, (_, index) => `no-colour-${index}`).map((color) => (
    <Text key={color} color={color}>
      x
    </Text>
  ));
  const app = await renderTest(texts, { columns: 200, rows: 60 });
  await app.advance(100);
  expect([...app.scrollback(), ...app.lines()].filter((line) => line.includes('no-colour-'))).toHaveLength(50);
});

test('the last 1,000 preserved states that are out of use are kept', async () => {
  const Kept = ({ id, initial }: { id: number; initial: string }) => (
    <Text>{usePreservedState(`key ${id}`, initial)[0]}</Text>
  );
  const many = (from: number) =>
    Array.from({ length: 1001 }, (_, index) => from + index).map((id) => <Kept key={id} id={id} initial="old" />);
  const app = await renderTest(many(0), { alternateScreen: true });
  await app.rerender(null);
  await app.rerender(many(2000));
  await app.rerender([0, 1].map((id) => <Kept key={id} id={id} initial="new" />));
  expect(app.text()).toBe('new\nold');
});

test('a text file may have 1,000,000 bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'limits-'));
  const path = join(folder, 'a.txt');
  try {
    writeFileSync(path, 'x'.repeat(1_000_000));
    expect(readTextFileSync(path)).toHaveLength(1_000_000);
    writeFileSync(path, 'x', { flag: 'a' });
    expect(() => readTextFileSync(path)).toThrow('It has 1000001 bytes, and the limit is 1000000.');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
