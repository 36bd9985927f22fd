import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { spawnPty, TerminalScreen } from 'tessera-tui/terminal';
import { median } from './harness.js';
import { report } from './report.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
writeFileSync(
  join(folder, 'main.tsx'),
  `import { render } from 'tessera-tui'; import { App } from './app.js'; render(<App />);`,
);

const save = (count: number): void =>
  writeFileSync(
    join(folder, 'app.tsx'),
    `import { Text } from 'tessera-tui'; export const App = () => <Text>save ${count}.</Text>;`,
  );

await report('tessera dev', async () => {
  const screen = new TerminalScreen();
  let onWritten = (): void => {};
  const shown = (count: number): Promise<void> =>
    new Promise((done) => {
      onWritten = () => screen.lines().includes(`save ${count}.`) && done();
    });
  save(0);
  const pty = await spawnPty({
    command: process.execPath,
    args: [resolve('dist/cli.js'), 'dev', 'main.tsx'],
    cwd: folder,
    onData: (data) => screen.write(data).then(() => onWritten()),
  });
  await shown(0);
  const times: number[] = [];
  for (let count = 1; count <= 15; count++) {
    const start = performance.now();
    save(count);
    await shown(count);
    times.push(performance.now() - start);
  }
  pty.write('\x03');
  await pty.exited;
  screen.dispose();
  return [
    { name: 'from a save to the screen, median', value: median(times), unit: 'ms' },
    { name: '  the slowest, against 300 ms', value: Math.max(...times) / 300, unit: '×', atMost: 1 },
  ];
});
