import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../test/support/needs.js';
import { until } from '../../../../test/support/pty.js';
import { Panes } from './panes.js';
import { Session } from './session.js';

const shell = () => new Session({ name: 'sh', command: 'sh' });
const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test('shells live through splits and closes, the focus goes where it should, and none is left', async () => {
  needs('sh');
  const app = await renderTest(<Panes start={shell} open={shell} />, { columns: 100, alternateScreen: true });
  let asked = 0;
  const activePid = async () => {
    const answer = new RegExp(`${++asked}=(\\d+)\\.`);
    await app.type(`echo ${asked}=$$.\n`);
    await app.waitFor(answer);
    return Number(answer.exec(app.text())[1]);
  };
  const after = async (key) => {
    await app.press('ctrl+]', key);
    return activePid();
  };
  const left = await activePid();
  const [upper, lower] = [await after('|'), await after('-')];
  expect(new Set([left, upper, lower]).size).toBe(3);
  expect([await after('left'), await after('right'), await after('up'), await after('z')]).toEqual([
    left,
    lower,
    upper,
    upper,
  ]);
  expect([await after('1'), await after('2'), await after('x')]).toEqual([left, upper, lower]);
  await until(() => !isAlive(upper));

  expect(await after('c')).toBe(lower);
  await app.press('ctrl+]', '?');
  await app.type('zoo');
  expect(app.text()).toContain('Zoom');
  await app.press('escape', 'escape', 'escape');
  await app.type('\x15exit 0\n');
  await app.waitFor('1 pane ');
  expect(await activePid()).toBe(left);
  await app.press('ctrl+]', 'q');
  await until(() => !isAlive(left));
});

test('a program that cannot start says why, a small pane is not split, and closing the last pane ends the app', async () => {
  const missing = () => new Session({ name: 'x', command: 'no-such-program' });
  const app = await renderTest(<Panes start={missing} open={missing} />, { rows: 7, alternateScreen: true });
  await app.waitFor('no-such-program');
  await app.press('ctrl+]', '-');
  expect(app.text()).toContain('too small to split');
  await app.press('ctrl+]', 'x');
  await app.waitUntilExit();
});
