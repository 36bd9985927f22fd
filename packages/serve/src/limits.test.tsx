import { once } from 'node:events';
import { connect } from 'node:net';
import { Text, useInput, usePaste, useWindowSize } from '@tessera/react';
import { signal, useSignal } from '@tessera/state';
import fc from 'fast-check';
import { useState } from 'react';
import { until } from '../../../test/support/pty.js';
import { runs } from '../../../test/support/runs.js';
import { afterTest, logIn, start, visit } from '../../../test/support/serve-clients.js';
import { fairClock } from './fair-clock.js';
import { InputQueue } from './input-queue.js';
import { resolveLimits } from './limits.js';

function App() {
  const { columns, rows } = useWindowSize();
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  usePaste((text) => setCount(count + text.length));
  return <Text>{`${columns}x${rows} got ${count}.`}</Text>;
}

async function silentSocket({ host, port }) {
  const socket = connect(port, host).on('error', () => {});
  afterTest(() => socket.destroy());
  await once(socket.resume(), 'connect');
  return socket;
}

describe.each(['ssh', 'web'])('over %s', (transport) => {
  test('past maxConnections a client is told that the server is full, until one leaves', async () => {
    const server = await start(transport, App, { limits: { maxConnections: 1 } });
    const first = await visit(server);
    await (await visit(server)).shows('The server is full.');
    first.drop();
    await until(() => server.connections === 0);
    await (await visit(server)).shows('got 0');
  });

  test('past maxPending the oldest silent socket goes, and a user still gets in', async () => {
    const server = await start(transport, App, { limits: { maxPending: 2 } });
    const sockets = [await silentSocket(server), await silentSocket(server)];
    await (await visit(server)).shows('got 0');
    await until(() => sockets[0].destroyed);
    expect(sockets[1].destroyed).toBe(false);
  });

  test('a socket that says nothing is closed after authTimeout', async () => {
    await once(await silentSocket(await start(transport, App, { limits: { authTimeout: 20 } })), 'close');
  });

  test('an app without input ends after idleTimeout', async () => {
    const user = await visit(await start(transport, App, { limits: { idleTimeout: 50 } }));
    await user.shows('because it was idle');
  });

  test('a window counts as at most 500×200, and one without a size as 80×24', async () => {
    const user = await visit(await start(transport, App), { columns: 2 ** 31, rows: 65_535 });
    await user.shows('500x200');
    user.resize(0, 0);
    await user.shows('80x24');
  });

  test('a paste beyond the input rate arrives whole', async () => {
    const user = await visit(await start(transport, App, { limits: { maxInputRate: 150_000 } }));
    for (const part of ['\x1b[200~', ...Array(4).fill('é'.repeat(20_000)), '\x1b[201~']) user.type(part);
    await user.shows('got 80000.');
  });

  describe('a client that stops reading', () => {
    const step = signal(0);
    // Each cell is a letter with 30 marks, so that few frames fill the buffers on the way.
    const cell = (at) => `${'ab'[at % 2]}${'\u20d0'.repeat(30)}`;
    function Large() {
      const at = useSignal(step);
      const { columns, rows } = useWindowSize();
      return <Text>{`step ${at}.${`\n${cell(at).repeat(columns)}`.repeat(rows - 1)}`}</Text>;
    }
    async function stall(limits) {
      let frames = 0;
      const onRender = ({ bytes }) => bytes > 10_000 && frames++;
      const server = await start(transport, Large, { limits, renderOptions: { onRender, maxFps: 1000 } });
      const [slow, quick] = [
        await visit(server, { columns: 80, rows: 24 }),
        await visit(server, { columns: 12, rows: 1 }),
      ];
      await slow.shows('step');
      slow.stopReading();
      for (let skipped = 0; skipped < 5; ) {
        const before = frames;
        await quick.shows(`step ${++step.value}.`);
        skipped = frames === before ? skipped + 1 : 0;
      }
      return { server, slow };
    }

    test('skips frames, holds up nobody, and then gets the latest', async () => {
      const { slow } = await stall({});
      slow.goOnReading();
      await until(() => slow.terminal.buffer.active.getLine(0).translateToString(true) === `step ${step.value}.`);
    });

    test('is dropped after writeTimeout', async () => {
      const { server } = await stall({ writeTimeout: 1000 });
      await until(() => server.connections === 1);
    });
  });
});

test('an SSH client that logs in but starts no app is closed after authTimeout', async () => {
  const client = await logIn(await start('ssh', App, { limits: { authTimeout: 1500 } }));
  await new Promise((resolve) => client.on('close', resolve));
});

test('a WebSocket message of 65,536 bytes is the largest', async () => {
  const server = await start('web', App);
  const user = await visit(server);
  user.type(`\x1b[200~${'x'.repeat(65_536 - 12)}\x1b[201~`);
  await user.shows('got 65524.');
  user.type('x'.repeat(65_537));
  await user.closed();
  expect(user.code).toBe(1009);
  await until(() => server.connections === 0);
});

test('input comes whole and in order, and never further ahead of its rate than a second and a slice', async () => {
  const rate = 4000;
  const chunks = fc.array(fc.uint8Array({ minLength: 700, maxLength: 850 }), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(chunks, async (sent) => {
      const all = Buffer.concat(sent);
      let got = Buffer.alloc(0);
      let ahead = 0;
      const begun = performance.now();
      const deliver = (bytes) => {
        got = Buffer.concat([got, bytes]);
        ahead = Math.max(ahead, got.length - ((performance.now() - begun) * rate) / 1000);
      };
      const queue = new InputQueue(rate, { deliver, pause() {}, resume() {} });
      for (const chunk of [...sent, all.subarray(0, 1000)]) queue.add(Buffer.from(chunk));
      await until(() => got.length >= all.length + 1000);
      expect(got).toEqual(Buffer.concat([all, all.subarray(0, 1000)]));
      expect(ahead).toBeLessThanOrEqual(rate + 129);
    }),
    runs(3),
  );
});

test.each([{ maxRows: 0 }, { idleTimeout: Number.NaN }, { maxColumns: '80' }, { maxConections: 5 }])(
  'the limit %j is an error that names it',
  (limits) => expect(() => resolveLimits(limits)).toThrow(Object.keys(limits)[0]),
);

test('timers that are due together run in order, and can still be cancelled', async () => {
  const order = [];
  const cancels = ['a', 'b', 'c'].map((name) =>
    fairClock.setTimeout(() => {
      order.push(name);
      cancels[1]();
    }, 0),
  );
  await until(() => order.length >= 2);
  expect(order).toEqual(['a', 'c']);
});
