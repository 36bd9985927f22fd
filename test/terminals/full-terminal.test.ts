// A terminal of macOS is full after 1,024 bytes. One of Linux is too, if it is not read.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inPty, node, program, until } from '../support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const LINES = Array.from({ length: 4000 }, (_, index) => `${index} ${'é'.repeat(50)}`);

test.each(['exit()', 'process.exit()'])(
  'a full terminal is waited for without a timer, and after %s it gets each byte once',
  async (ending) => {
    const log = join(folder, ending);
    const path = program(`
      import { renameSync, writeFileSync } from 'node:fs';
      function App() {
        const { exit, waitUntilRenderFlush } = useApp();
        useInput(async (input) => {
          if (input === 'q') return ${ending};
          console.log(Array.from({ length: 4000 }, (_, index) => index + ' ' + 'é'.repeat(50)).join('\\n'));
          void waitUntilRenderFlush().then(() => writeFileSync('${log}.flushed', ''));
          for (let turn = 0; turn < 100; turn++) await new Promise(setImmediate);
          writeFileSync('${log}.new', process.getActiveResourcesInfo().join());
          renameSync('${log}.new', '${log}');
        });
        return <Text>ready</Text>;
      }
      render(<App />, { clock: { now: () => performance.now(), setTimeout: (work, ms) => {
        const timer = setTimeout(work, ms).unref();
        return () => clearTimeout(timer);
      } } });`);
    const app = inPty(`${node(path)}; echo ended; read`, { env: { NODE_ENV: 'production' } });
    await app.shows('ready');
    app.child.pause();
    app.write('p');
    await until(() => existsSync(log));
    expect(readFileSync(log, 'utf8')).toMatch(/WriteWrap/);
    expect(readFileSync(log, 'utf8')).not.toMatch(/Timeout|Immediate/);
    app.write('q');
    app.child.resume();
    await app.until(() => app.output.includes('ended'));
    expect(app.text().split('\n')).toEqual([...LINES, 'ready', 'ended']);
    if (ending === 'exit()') expect(existsSync(`${log}.flushed`)).toBe(true);
  },
);
