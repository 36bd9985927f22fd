// A step is one tick of the clock and the frame that shows it, on a screen that the table scene fills.
import { type CellEffect, Effect, fx } from 'tessera-tui/effects';
import { mount, timeSteps } from './harness.js';
import { report } from './report.js';
import { steppedClock } from './stepped-clock.js';
import { mountTable, TableScene } from './table-scene.js';

const EFFECTS: Record<string, CellEffect> = {
  'a fade into what is beneath': fx.fadeOut(500),
  'a fade of every cell to a colour': fx.fadeTo('#f5e0dc', 500),
  'a dissolve': fx.dissolve(500),
};

/** Plays an effect to and fro, on a clock that moves a frame with each step. */
function play(effect: CellEffect): { step(): Promise<void>; unmount(): void } {
  let frames = 0;
  const clock = steppedClock();
  const app = mount(
    <Effect effect={fx.repeating(fx.pingPong(effect))} flexDirection="column" flexGrow={1}>
      <TableScene step={0} />
    </Effect>,
    { clock, onRender: () => frames++ },
  );
  async function step(): Promise<void> {
    const before = frames;
    clock.step();
    await Promise.resolve();
    if (frames !== before + 1) throw new Error('A step must draw one frame.');
  }
  return { step, unmount: () => app.unmount() };
}

await report('Effects on the whole of 200×50', async () => {
  const table = mountTable();
  const players = Object.values(EFFECTS).map(play);
  const [yardstick, ...times] = await timeSteps([() => table.send('n'), ...players.map(({ step }) => step)], 60);
  for (const app of [table, ...players]) app.unmount();
  return [
    { name: 'the table scene, a frame', value: yardstick, unit: 'ms' },
    ...Object.keys(EFFECTS).flatMap((name, index) => [
      { name: `${name}, a frame`, value: times[index], unit: 'ms' },
      { name: '  against the table', value: times[index] / yardstick, unit: '×', atMost: 3 },
    ]),
  ];
});
