import fc from 'fast-check';
import type { ReactNode } from 'react';
import { Box, Canvas, type Surface, type TerminalPicture, Text, useTerminalGraphics } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

/** Its "pixels" are letters that the diff knows nothing of, so the emulator shows whether they were lost or left. */
function painter(letter: string, columns: number, isOpaque: boolean): (surface: Surface) => void {
  const row = isOpaque ? letter.repeat(columns) : `\x1b[${columns - 1}C${letter}`;
  const sequence = `${row}\x1b[${columns}D\x1b[B${row}`;
  const picture: TerminalPicture = { kind: 'drawn', columns, rows: 2, sequence, isOpaque, needsRowBelow: false };
  const fallback = Array(2).fill(letter.toLowerCase().repeat(columns)).join('\n');
  return (surface) => surface.picture(0, 0, picture, () => surface.text(0, 0, fallback));
}

const PAINTERS = [painter('A', 3, true), painter('B', 3, true), painter('C', 3, false), painter('D', 2, true)];

const place = fc.record({ left: fc.nat(5), top: fc.nat(4) });
const shot = fc.record({ at: place, kind: fc.nat(PAINTERS.length) });
const scene = fc.record({
  first: shot,
  second: shot,
  label: place,
  text: fc.constantFrom('', '1', '猫'),
  scrollTop: fc.nat(1),
});
type SceneProps = typeof scene extends fc.Arbitrary<infer Props> ? Props : never;

function Scene({ first, second, label, text, scrollTop }: SceneProps): ReactNode {
  useTerminalGraphics();
  return (
    <Box height={5} overflow="scroll" scrollTop={scrollTop} flexDirection="column">
      <Box height={8}>
        {[first, second].map(({ at, kind }, index) => {
          const paint = PAINTERS[kind];
          return (
            paint && (
              <Canvas
                key={index === 0 ? 'first' : 'second'}
                position="absolute"
                {...at}
                width={3}
                height={2}
                paint={paint}
              />
            )
          );
        })}
        <Box position="absolute" {...label}>
          <Text>{text}</Text>
        </Box>
      </Box>
    </Box>
  );
}

test.each([false, true])(
  'after any changes, drawn pictures show as in a first frame (alternateScreen %s)',
  async (alternateScreen) => {
    const options = { alternateScreen, columns: 10, rows: 7 };
    const change = fc.tuple(scene, fc.constantFrom('first', 'second', 'label', 'text', 'scrollTop'));
    const property = fc.asyncProperty(
      scene,
      fc.array(change, { minLength: 6, maxLength: 6 }),
      async (start, changes) => {
        let props = start;
        const app = await renderTest(<Scene {...props} />, options);
        for (const [other, name] of changes) {
          props = { ...props, [name]: other[name] };
          await app.rerender(<Scene {...props} />);
          expect(app.text()).toBe((await renderTest(<Scene {...props} />, options)).text());
        }
      },
    );
    await fc.assert(property, { seed: 10, numRuns: 8 });
  },
  60_000,
);

test('a picture is drawn where its canvas is, and one that another covers shows its fallback', async () => {
  const [first, second] = [
    { at: { left: 0, top: 0 }, kind: 0 },
    { at: { left: 2, top: 1 }, kind: 1 },
  ];
  const app = await renderTest(<Scene first={first} second={second} label={first.at} text="" scrollTop={0} />);
  expect(app.text()).toBe('aaa\naaBBB\n  BBB');
});
