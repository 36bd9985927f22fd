// Rows L10 and L12: an app that runs for long keeps its memory flat.
import { execFileSync } from 'node:child_process';
import { cleanEnv, program } from '../support/pty.js';

/** Runs a step many times on a terminal that forgets its output, and returns how many MB the heap grew after a tenth. */
function growth(count, body, env = {}) {
  const path = program(`
    import { Writable } from 'node:stream';
    const stdout = Object.assign(new Writable({ write: (_chunk, _encoding, done) => done() }), { isTTY: true, columns: 80, rows: 24 });
    const app = render(null, { stdout, maxFps: Infinity, patchConsole: false });
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    performance.measure('mine');
    ${body}
    let base;
    for (let n = 0; n < ${count}; n++) {
      app.rerender(step(n));
      if (n % 50 === 0) await new Promise(setImmediate);
      if (n === ${count / 10}) base = used();
    }
    console.log(JSON.stringify({ mb: (used() - base) / 1e6, measures: performance.getEntriesByType('measure').map(({ name }) => name) }));
    app.unmount();`);
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', path], { encoding: 'utf8', env: { ...cleanEnv, ...env } }),
  );
}

test("L10: 50,000 commits on React's development build leave the heap flat, and the app's own measures alone", () => {
  const { mb, measures } = growth(
    50_000,
    'const App = ({ n }) => <Text>{n}</Text>; const step = (n) => <App n={n} />;',
  );
  expect(mb).toBeLessThan(2);
  expect(measures).toEqual(['mine']);
});

test.each([
  [
    'a text that grows 10,000 times',
    10_000,
    "const step = (n) => <Box height={5} overflow='hidden'><Text>{'語 '.repeat(n)}</Text></Box>;",
  ],
  [
    '100,000 committed lines',
    1000,
    'const step = (n) => <Static items={Array(n * 100).fill(0)}>{(_, index) => <Text key={index}>finished line {index}</Text>}</Static>;',
  ],
  [
    '100,000 different links and clusters',
    10_000,
    "const step = (n) => Array.from({ length: 10 }, (_, i) => <Text key={i} href={'https://example.com/' + n + '/' + i}>{String.fromCharCode(0x4e00 + n, 0x300 + i)}</Text>);",
  ],
])('L12: %s', (_name, count, body) => {
  expect(growth(count, body, { NODE_ENV: 'production' }).mb).toBeLessThan(4);
});
