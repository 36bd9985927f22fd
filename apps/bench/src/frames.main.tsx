// The same scenes on Tessera and on Ink, in one process. A step is a state change and the frame that shows it.

import * as ink from 'ink';
import { memo, type ReactNode } from 'react';
import * as tessera from 'tessera-tui';
import { fakeTerminal, type Result, timeSteps } from './harness.js';
import { range } from './range.js';
import { report } from './report.js';

type Kit = Pick<typeof tessera, 'Box' | 'Text' | 'Static'>;
type Scene = (kit: Kit) => (step: number) => ReactNode;

const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];
const PROSE = 'Each frame is compared with the last one, 端末に送るのは変わったセルだけ, and nothing else is sent. ';

const SCENES: Record<string, Scene> = {
  'a spinner under 40 still rows': ({ Box, Text }) => {
    const Still = memo(() =>
      range(40).map((row) => (
        <Text key={row} color={COLORS[row % 6]}>
          {row} {PROSE}
        </Text>
      )),
    );
    return (step) => (
      <Box flexDirection="column">
        <Still />
        <Text>{'⠋⠙⠹⠸'[step % 4]} working</Text>
      </Box>
    );
  },
  'a selection moving in a menu of 40':
    ({ Box, Text }) =>
    (step) => (
      <Box flexDirection="column" borderStyle="round">
        {range(40).map((row) => (
          <Text key={row} inverse={row === step % 40}>
            {row === step % 40 ? '›' : ' '} item {row}
          </Text>
        ))}
      </Box>
    ),
  'twenty bars that all change length':
    ({ Box, Text }) =>
    (step) =>
      range(20).map((row) => (
        <Box key={row} gap={1}>
          <Box width={((step + 3) * (row + 5)) % 100} backgroundColor={COLORS[row % 6]} />
          <Text>job {row}</Text>
        </Box>
      )),
  'a paragraph that grows by a word':
    ({ Box, Text }) =>
    (step) => (
      <Box borderStyle="round" paddingX={1}>
        <Text>{PROSE.repeat(30).slice(0, (step * 6) % 2400)}</Text>
      </Box>
    ),
  'a line passing into the scrollback':
    ({ Static, Text }) =>
    (step) => (
      <>
        <Static items={range(step)}>{(line) => <Text key={line}>✓ task {line}</Text>}</Static>
        <Text>{step} done</Text>
      </>
    ),
};

async function compare(name: string, scene: Scene): Promise<Result[]> {
  const contestants = [tessera, ink as unknown as typeof tessera].map((library) => {
    const view = scene(library);
    const streams = fakeTerminal(120, 50);
    // Ink throttles by a timer, which a limit of 0 turns off.
    const maxFps = library === tessera ? Number.POSITIVE_INFINITY : 0;
    const app = library.render(view(0), {
      ...streams,
      maxFps,
      interactive: true,
      incrementalRendering: true,
      patchConsole: false,
      colorDepth: '16',
    });
    return { app, view, stdout: streams.stdout };
  });
  const [ours, theirs] = await timeSteps(
    contestants.map(
      ({ app, view }) =>
        (step) =>
          app.rerender(view(step)),
    ),
    40,
    7,
  );
  const [ourBytes, theirBytes] = contestants.map(({ stdout }) => stdout.bytes);
  for (const { app } of contestants) app.unmount();
  return [
    { name, value: ours, unit: 'ms' },
    { name: '  time, against Ink', value: ours / theirs, unit: '×' },
    { name: '  bytes, against Ink', value: ourBytes / theirBytes, unit: '×' },
  ];
}

await report('A frame, beside Ink', async () => {
  const results: Result[] = [];
  for (const [name, scene] of Object.entries(SCENES)) results.push(...(await compare(name, scene)));
  return results;
});
