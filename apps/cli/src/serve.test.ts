import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { needs } from '../../../test/support/needs.js';
import { cleanEnv, inPty, root, until } from '../../../test/support/pty.js';
import { afterTest, folder, sshOptions, visit } from '../../../test/support/serve-clients.js';

function serve(name, source, ...flags) {
  const file = join(root, '.cache/programs', `serve-${name}.tsx`);
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, source);
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', file, ...flags], { env: cleanEnv });
  const server = { child, stdout: '', stderr: '', exit: once(child, 'close').then(([status]) => status) };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (server[name] += text));
  afterTest(() => child.kill('SIGKILL'));
  return server;
}

const APP = `
import { useEffect, useState } from 'react';
import { signal, useSignal } from 'tessera-tui/state';
import { render, Text, useInput, useWindowSize } from 'tessera-tui';
const alarm = signal(false);
export default function App() {
  const isAlarmed = useSignal(alarm);
  useEffect(() => {
    if (isAlarmed && keys === 'v') setTimeout(() => { throw new Error('in an effect'); });
  }, [isAlarmed]);
  const [keys, setKeys] = useState('');
  const { columns, rows } = useWindowSize();
  useInput(async (input) => {
    setKeys(keys + input);
    if (input === 'a') alarm.value = true;
    if (input === 'l') console.log('for the server');
    if (input === 't') setTimeout(() => { throw new Error('in a timer'); });
    if (input === 'r') await Promise.reject(new Error('in a promise'));
    if (input === 'n') setTimeout(() => render(<Text>nested</Text>));
  });
  return <Text color="#123456" onClick={() => {}}>{columns}x{rows} [{keys}]</Text>;
}`;

test('it serves OpenSSH and the web at once, outlives their crashes, and restores terminals on SIGTERM', async () => {
  needs('ssh');
  const hostKey = join(folder, 'host_key');
  const server = serve('app', APP, '--ssh=0', '--web=0', '--public', '--host=127.0.0.2', '--host-key', hostKey);
  await until(
    () => server.stdout.includes('token='),
    () => server.stderr,
  );
  const [sshUrl, url] = server.stdout.match(/\w+:\/\/127\.0\.0\.2:\S+/g);
  const log = join(folder, 'chosen-by-client');
  const connect = (env) => inPty(`ssh ${sshOptions.join(' ')} '-oSetEnv=${env}' ${sshUrl}; echo "status $?"`);
  const [rich, plain] = [connect('COLORTERM=truecolor'), connect(`TESSERA_LOG=${log}`)];
  for (const client of [rich, plain]) await client.shows('60x12 []');
  rich.resize(50, 10);
  rich.write('l\x1a');
  await rich.shows('50x10 [lz]');
  expect([rich, plain].map(({ output }) => output.includes('38;2;18;52;86'))).toEqual([true, false]);
  expect(existsSync(log)).toBe(false);

  for (const [key, error] of Object.entries({ t: 'in a timer', r: 'in a promise', n: "the server's terminal" })) {
    const user = await visit({ url });
    user.type(key);
    await user.shows('The app stopped because of an error.');
    await until(() => server.stderr.includes(error));
  }
  // One user's key sets off the fault of another's app.
  const faulty = await visit({ url });
  faulty.type('v');
  await faulty.shows('[v]');
  plain.write('a');
  await faulty.shows('The app stopped because of an error.');
  plain.write('b');
  await plain.shows('60x12 [ab]');

  expect(rich.terminal.modes.mouseTrackingMode).not.toBe('none');
  server.child.kill('SIGTERM');
  for (const client of [rich, plain]) {
    await client.shows(/The server has stopped\.\nConnection to \S+ closed\.\nstatus 1$/);
    expect(client.terminal.buffer.active.type).toBe('normal');
    expect(client.terminal.modes).toMatchObject({ mouseTrackingMode: 'none', bracketedPasteMode: false });
    expect(client.output).not.toContain('for the server');
  }
  expect(await server.exit).toBe(143);
  expect(server.stdout).toMatch(/^SSH .*\nWeb .*\nfor the server\n$/);
});

test.each([
  ['render', `${APP}\nawait render(<App />).waitUntilExit();`, ['--web=0'], /calls render.*export default/],
  ['none', 'export const App = () => null;', ['--web=0'], /no component as its default export/],
  ['closed', APP, ['--ssh=0'], /--authorized-keys FILE, or --public/],
  ['port', APP, ['--web=http'], /--web takes a whole number/],
])('a mistake gets one line: %s', async (name, source, flags, message) => {
  const server = serve(name, source, ...flags);
  expect([await server.exit, server.stdout]).toEqual([1, '']);
  expect(server.stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
});
