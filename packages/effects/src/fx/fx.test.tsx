import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { type CellEffect, type CellFilter, cellFilter, Effect, fx } from 'tessera-tui/effects';
import { renderTest, type TestApp } from 'tessera-tui/testing';

/** An effect at a time, on a box of 8×3 that lies over dots. */
function at(time: number, effect: CellEffect, content: ReactNode = 'abcdefgh', seed = 0): Promise<TestApp> {
  return renderTest(
    <Box>
      <Text>{'........\n........\n........'}</Text>
      <Effect effect={effect} time={time} seed={seed} position="absolute" width={8} height={3}>
        <Text color="#ff0000">{content}</Text>
      </Effect>
    </Box>,
    { columns: 10, rows: 4, terminalColors: {} },
  );
}

const row = async (...args: Parameters<typeof at>): Promise<string> => (await at(...args)).lines()[0];
const rows = async (effect: CellEffect, ...times: number[]): Promise<string[]> => {
  const shown = [];
  for (const time of times) shown.push(await row(time, effect));
  return shown;
};

/** Writes its own time, so that a test can read which moment of it is showing. */
const stamp = (letter: string): CellEffect =>
  fx.effectFnBuf(10, ({ cells, time }) => {
    for (const [x, char] of [...`${letter}${time}`.padEnd(8)].entries()) cells.setChar(x, 0, char);
  });
const fill = fx.effectFn(100, (x, y, { cells }) => cells.setChar(x, y, '#'));

test.each<[string, CellEffect, number, string | undefined, string | undefined]>([
  ['fadeToFg', fx.fadeToFg('#0000ff', 100), 25, '#bf0040', undefined],
  ['fadeToFg, at its end', fx.fadeToFg('accent.primary', 100), 100, '#0087af', undefined],
  ['fadeFromFg', fx.fadeFromFg('#0000ff', 100), 25, '#4000bf', undefined],
  ['fadeTo', fx.fadeTo('#0000ff', 100), 50, '#800080', '#000080'],
  ['fadeFrom', fx.fadeFrom({ backgroundColor: '#0000ff' }, 100), 75, '#ff0000', '#000040'],
  ['an easing', fx.fadeToFg('#0000ff', { duration: 100, easing: 'quadIn' }), 50, '#bf0040', undefined],
  ['fadeOut', fx.fadeOut(100), 25, '#800000', undefined],
  ['fadeIn', fx.fadeIn(100), 75, '#800000', undefined],
  ['hslShiftFg', fx.hslShiftFg({ hue: -240 }, 100), 50, '#0000ff', undefined],
  [
    'hslShift',
    fx.hslShift({ color: { saturation: -100 }, backgroundColor: { lightness: 20 } }, 100),
    100,
    '#808080',
    '#333333',
  ],
  ['term256Colors', fx.term256Colors(), 0, 'ansi256(196)', undefined],
])('%s gives its colours', async (_name, effect, time, color, backgroundColor) => {
  expect((await at(time, effect)).cell(0, 0)).toMatchObject({ char: 'a', color, backgroundColor });
});

test.each<[string, CellEffect]>([
  ['dissolve', fx.dissolve(100)],
  ['coalesce', fx.coalesce(100).reversed()],
  ['fadeOut', fx.fadeOut(100)],
  ['sweepOut', fx.sweepOut('up', 100, { randomness: 3 })],
  ['sweepIn', fx.sweepIn('left', 100, { randomness: 3 }).reversed()],
  ['slideOut', fx.slideOut('right', 100)],
  ['slideIn', fx.slideIn('down', 100).reversed()],
])('%s goes between the content and what is beneath', async (_name, effect) => {
  expect(await rows(effect, 0, 100)).toEqual(['abcdefgh', '........']);
});

test('a dissolve follows its seed, and takes wide characters whole', async () => {
  const shown = [];
  for (const seed of [0, 0, 1, 2, 3]) shown.push(await row(50, fx.dissolve(100), '日本語字', seed));
  expect(shown[0]).toBe(shown[1]);
  expect(new Set(shown).size).toBeGreaterThan(2);
  for (const each of shown) expect(each).toMatch(/^(日|\.\.)(本|\.\.)(語|\.\.)(字|\.\.)$/);
});

test('sweeps and slides travel in their direction', async () => {
  expect(await row(50, fx.sweepIn('right', 100, { length: 1 }))).toBe('abcd....');
  expect(await row(50, fx.sweepOut('left', 100, { length: 1, color: 'blue' }))).toBe('abcd');
  expect(await row(50, fx.slideIn('right', 100, { length: 5 }))).toBe('ab▊▋▍▎..');
  expect((await at(34, fx.sweepOut('down', 100, { length: 1 }), 'a\nb\nc')).text()).toBe(
    '........\nb.......\nc.......',
  );
});

test.each<[string, CellEffect, number, Record<number, string>]>([
  ['sequence', fx.sequence(stamp('a'), fx.sleep(5), stamp('b')), 25, { 9: 'a9', 12: 'abcdefgh', 15: 'b0', 99: 'b10' }],
  ['parallel', fx.parallel(stamp('a'), fx.sleep(30)), 30, { 4: 'a4', 20: 'a10' }],
  ['pingPong', fx.pingPong(stamp('a')), 20, { 4: 'a4', 13: 'a7', 20: 'a0' }],
  ['prolongStart', fx.prolongStart(5, stamp('a')), 15, { 4: 'a0', 7: 'a2' }],
  ['prolongEnd', fx.prolongEnd(5, stamp('a')), 15, { 4: 'a4', 14: 'a10' }],
  ['repeat by times', fx.repeat(stamp('a'), { times: 3 }), 30, { 10: 'a0', 24: 'a4', 30: 'a10' }],
  ['repeat by duration', fx.repeat(stamp('a'), { duration: 25 }), 25, { 99: 'a5' }],
  ['repeating', fx.repeating(stamp('a')), Infinity, { 1003: 'a3' }],
  ['neverComplete', fx.neverComplete(stamp('a')), Infinity, { 1003: 'a10' }],
  ['withDuration', fx.withDuration(6, stamp('a')), 6, { 99: 'a6' }],
  ['timedNeverComplete', fx.timedNeverComplete(40, stamp('a')), 40, { 30: 'a10' }],
  ['a duration of NaN', fx.dissolve(Number.NaN), 0, { 0: '........' }],
])('%s keeps its time', async (_name, effect, duration, moments) => {
  expect(effect.duration).toBe(duration);
  expect(await rows(effect, ...Object.keys(moments).map(Number))).toEqual(Object.values(moments));
});

test('areas move and grow', async () => {
  const moving = fx.translate(fill, { x: 4 }, 100).within({ x: 1, y: 0, width: 2, height: 1 });
  expect(await rows(moving, 0, 50)).toEqual(['a##defgh', 'abc##fgh']);
  expect(await rows(fx.resizeArea(fill, { width: 0 }, 100), 0, 50, 100)).toEqual(['abcdefgh', 'ab####gh', '########']);
});

test('translateBuf moves the content, or a buffer that was painted offscreen', async () => {
  expect((await at(100, fx.translateBuf({ x: 1, y: 1 }, 100), '日本語字')).text()).toBe('........\n.日本語\n........');
  const offscreen = fx.offscreenBuffer('copy', fill);
  expect(await row(0, offscreen)).toBe('abcdefgh');
  expect(await row(50, fx.parallel(offscreen, fx.translateBuf({ x: 6, buffer: 'copy' }, 100)))).toBe('abc#####');
});

const left = cellFilter.position((x) => x < 2);
test.each<[string, CellFilter, string]>([
  ['area', cellFilter.area({ x: 6, y: 0, width: 9, height: 1 }), 'a─ 日b##'],
  ['inner', cellFilter.inner({ x: 1 }), 'a######d'],
  ['outer', cellFilter.outer({ x: 1 }), '#─ 日bc#'],
  ['text', cellFilter.text(), '#─ #####'],
  ['color', cellFilter.color('green'), 'a─ 日#cd'],
  ['backgroundColor', cellFilter.backgroundColor('blue'), 'a─ 日b#d'],
  ['predicate', cellFilter.predicate((x, y, cells) => cells.char(x + 1, y) === 'd'), 'a─ 日b#d'],
  ['all and not', cellFilter.all(left, cellFilter.not(cellFilter.text())), 'a# 日bcd'],
  ['any', cellFilter.any(left, cellFilter.color('green')), '## 日#cd'],
])('the filter %s chooses its cells', async (_name, filter, expected) => {
  const content = (
    <>
      a─ 日<Text color="green">b</Text>
      <Text backgroundColor="blue">c</Text>d
    </>
  );
  expect(await row(0, fill.where(filter), content)).toBe(expected);
});

test('a filter chooses before any effect of its group has changed the cells', async () => {
  const group = fx.parallel(fx.fadeToFg('blue', 0), fill).where(cellFilter.color('#ff0000'));
  expect(await row(0, group, 'ab')).toBe('##......');
});

test('an unknown easing or direction is named', () => {
  expect(() => fx.dissolve({ duration: 1, easing: 'fast' as never })).toThrow('"fast" is unknown');
  expect(() => fx.sweepIn('north' as never, 1)).toThrow('"north" is unknown');
});
