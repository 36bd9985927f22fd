import fc from 'fast-check';
import { Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { runs } from './support/runs.js';

const byte = fc.nat(255);
const layer = fc.constantFrom(38, 48);
const code = fc.oneof(
  fc.constantFrom('', ...'0 1 2 3 4 4:0 4:3 5 7 8 9 22 23 24 25 27 28 29 31 37 39 40 46 49 90 97 101 107'.split(' ')),
  fc.tuple(layer, byte, fc.constantFrom(';', ':')).map(([which, index, mark]) => [which, 5, index].join(mark)),
  fc.tuple(layer, byte, byte, byte).map(([which, ...rgb]) => `${which};2;${rgb.join(';')}`),
  fc.tuple(layer, byte, byte, byte).map(([which, ...rgb]) => `${which}:2::${rgb.join(':')}`),
);
const styled = fc.array(code, { minLength: 1, maxLength: 3 }).map((codes) => `\x1b[${codes.join(';')}mx`);

test('colour codes in a string give the cells that a terminal makes of them', async () => {
  const options = { columns: 10, rows: 3, colorDepth: 'truecolor' } as const;
  const property = fc.asyncProperty(fc.array(styled, { minLength: 1, maxLength: 8 }), async (pieces) => {
    const text = pieces.join('');
    const app = await renderTest(<Text>{text}</Text>, { ...options, before: `${text}\x1b[0m\r\n` });
    const [direct, drawn] = [0, 1].map((y) => pieces.map((_, x) => app.cell(x, y)));
    await app.unmount();
    expect(drawn).toEqual(direct);
  });
  await fc.assert(property, runs(50));
});
