import { inPty, node } from '../../../test/support/pty.js';

test.each([
  ['tasks packages/testing/src', [['', /^✓ [\da-f]{12} packages\/testing.*\n\n(\d+) of \1 files$/s]]],
  [
    'query',
    [
      ['', '20 loaded'],
      ['G', '40 loaded'],
      ['G', 'Trying again'],
      ['', '60 loaded'],
      ['q', ''],
    ],
  ],
  [
    'notes',
    [
      ['', 'Write a note'],
      ['one two\rthree\r', /^✓ one two\n✓ three\n╭/],
      ['\x03', ''],
    ],
  ],
  [
    'counter',
    [
      ['', 'Count: 0'],
      ['\x1b[A\x1b[A\x1b[Bq', 'It ended at 1.'],
    ],
  ],
  [
    'socket',
    [
      ['', 'connected to'],
      ['hi\r/drop\r', /^guest 1: hi\n.*connecting to/],
      ['back\r', 'guest 2: back'],
      ['\x03', ''],
    ],
  ],
  [
    'files docs',
    [
      ['', 'widgets'],
      ['q', ''],
    ],
  ],
])('%s', async (command, steps) => {
  const [name, ...args] = command.split(' ');
  const app = inPty(`${node(`apps/examples/dist/${name}.js`)} ${args}`, { columns: 80, rows: 16 });
  for (const [keys, screen] of steps) {
    app.write(keys);
    await app.shows(screen);
  }
  expect(await app.exit()).toBe(0);
});
