import { PassThrough } from 'node:stream';
import { useEffect } from 'react';
import { render, renderToString, useInput, useNotify, useTerminalProgress } from 'tessera-tui';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { until } from '../../../../test/support/pty.js';

const KITTY = { TERM: 'xterm-kitty' };
const GHOSTTY = { TERM: 'xterm-ghostty', TERM_PROGRAM: 'ghostty', TERM_PROGRAM_VERSION: '1.2.0' };
const iTerm = (version: string) => ({ TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: version });

/** The commands for notifications and progress that an app has written, and its bells. */
const sent = (app: TestApp): string[] =>
  app
    .writes()
    .filter((write) => write === '\x07' || /\](9|99|777);/.test(write))
    .flatMap((write) => write.split('\x1b\\').filter((part) => part === '\x07' || part.includes('\x1b]')))
    .map((part) => part.slice(part.indexOf(']') + 1));

function Notice({ message, title }: { message: string; title?: string }) {
  const notify = useNotify();
  useEffect(() => notify(message, { title }), []);
  return null;
}

test.each([
  [GHOSTTY, 'a;b', 'x;y', '777;notify;x\u037ey;a\u037eb'],
  [{ TERM: 'foot' }, 'Done', undefined, '777;notify;Done;'],
  [iTerm('3.5.0'), 'Done', 'Build', '9;Build: Done'],
  [iTerm('3.6.6'), '4;1;50', undefined, '9;\u200b4;1;50'],
  [iTerm('3.6.6'), '\x1b[1m 4\x07\x1b]52;c;eA==\x07\r\nb\x9c', undefined, '9;\u200b4 b'],
  [{ TERM: 'xterm-256color' }, 'Done', undefined, '\x07'],
  [{ ...GHOSTTY, TMUX: 'yes' }, 'Done', undefined, '\x07'],
])('in %j, the notification %j with the title %j is %j', async (env, message, title, expected) => {
  expect(sent(await renderTest(<Notice {...{ message, title }} />, { env }))).toEqual([expected]);
});

test('kitty gets a title and a body under one id, each within the size of a chunk', async () => {
  const app = await renderTest(<Notice title="a;b" message={'😀'.repeat(600)} />, { env: KITTY });
  const [title, body] = sent(app).map((command) => command.split(';'));
  const decode = (text: string) => Buffer.from(text, 'base64').toString();
  expect([title[1].replace('d=0:p=title', 'd=1:p=body'), decode(title[2])]).toEqual([body[1], 'a;b']);
  expect(decode(body[2])).toBe(`${'😀'.repeat(499)}…`);
});

function Progress({ value, state }: { value?: number | 'indeterminate'; state?: 'error' }) {
  useTerminalProgress(value, { state });
  return null;
}

test('progress is sent when it changes and again after a while, and is cleared with no value and at exit', async () => {
  const app = await renderTest(<Progress value="indeterminate" />, { env: GHOSTTY });
  for (const value of [0.5, 0.501, 7, Number.NaN, undefined]) await app.rerender(<Progress value={value} />);
  await app.rerender(<Progress value={0.3} state="error" />);
  await app.advance(5000);
  await app.unmount();
  expect(sent(app).join(' ').replaceAll('9;4;', '')).toBe('3;0 1;50 1;100 1;0 0;0 2;30 2;30 0;0');
});

test.each([
  [{ WT_SESSION: '1' }, true],
  [{ VTE_VERSION: '8000' }, true],
  [iTerm('3.10.0'), true],
  [iTerm('3.6.5'), false],
  [{ ...GHOSTTY, TERM_PROGRAM_VERSION: '1.1.3' }, false],
  [{ ...KITTY, WT_SESSION: '1' }, false],
  [{ ...GHOSTTY, TMUX: 'yes' }, false],
  [{}, false],
])('%j has a progress bar: %j', async (env, has) => {
  expect(sent(await renderTest(<Progress value={1} />, { env }))).toEqual(has ? ['9;4;1;100'] : []);
});

test('a string gets neither', () => {
  expect(renderToString([<Notice key={0} message="Done" />, <Progress key={1} value={1} />])).toBe('');
});

test.each(['xterm-256color', 'xterm-ghostty'])(
  'where TERM=%s is all that is known, an app asks, but only if it reads keys',
  async (TERM) => {
    function Both() {
      const notify = useNotify();
      useInput(() => notify('Done'));
      return <Progress value={1} />;
    }
    const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
    const stdout = Object.assign(new PassThrough(), { isTTY: true });
    let output = '';
    stdout.on('data', (data) => {
      output += data;
      if (data.includes('\x1b[>q')) stdin.write('\x1bP>|ghostty 1.2.0\x1b\\\x1b[?62c');
    });
    const app = render(<Both />, { stdin, stdout, env: { TERM }, patchConsole: false });
    await until(() => output.includes(']9;4;1;100'));
    stdin.write('n');
    await until(() => output.includes(']777;notify;Done'));
    app.unmount();

    const script = await renderTest(<Progress value={1} />, { env: { TERM } });
    expect(script.writes().join('')).not.toContain('\x1b[>q');
  },
);
