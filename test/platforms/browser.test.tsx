// The page of `serveWeb`, in Chromium.
import { chromium } from 'playwright-core';
import { useState } from 'react';
import { Box, Text, useClipboard, useColorScheme, useInput, usePaste, useTitle, useWindowSize } from 'tessera-tui';
import { Link } from 'tessera-tui/components';
import { findCommand } from '../../packages/support/src/find-command.js';
import { needs } from '../support/needs.js';
import { until } from '../support/pty.js';
import { afterTest, start } from '../support/serve-clients.js';

let linkTarget: string;

function App() {
  const { columns, rows } = useWindowSize();
  const { copy } = useClipboard();
  const [last, setLast] = useState('nothing');
  useTitle('Own title');
  usePaste((text) => setLast(`pasted ${text.length} ${text.slice(-4)}`));
  useInput((input, key) => {
    if (input === 'y') void copy('é 日本');
    if (input === '!') throw new Error('secret');
    setLast(key.is('shift+enter') ? 'shift+enter' : `key ${input}`);
  });
  return (
    <Box flexDirection="column" height="100%" borderStyle="round">
      <Text>{`${columns}x${rows} ${useColorScheme()} ${last}.`}</Text>
      <Text onClick={() => setLast('clicked')}>button</Text>
      <Link href={linkTarget}>manual</Link>
    </Box>
  );
}

let browser;
beforeAll(async () => {
  needs('chromium');
  browser = await chromium.launch({
    executablePath: findCommand('chromium'),
    args: ['--disable-gpu', '--disable-quic'],
  });
});
afterAll(() => browser?.close());

async function open(colorScheme = 'dark') {
  const server = await start('web', App);
  const { origin } = new URL(server.url);
  linkTarget = `${origin}/manual`;
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser.newContext({ colorScheme, permissions, viewport: { width: 800, height: 400 } });
  afterTest(() => context.close());
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
  await page.goto(server.url);
  const shows = (text) => page.locator('.xterm-rows', { hasText: text }).waitFor();
  await shows(`${colorScheme} nothing.`);
  async function pointAt(text) {
    const { x, y, height } = await page.getByText(text).boundingBox();
    await page.mouse.move(x + 25, y + height / 2, { steps: 3 });
  }
  const click = (text) =>
    pointAt(text)
      .then(() => page.mouse.down())
      .then(() => page.mouse.up());
  return { server, page, problems, shows, click };
}

test('it fits its window, follows the scheme, and loads nothing from elsewhere', async () => {
  const { page, problems, shows } = await open('light');
  for (const viewport of [
    { width: 1000, height: 600 },
    { width: 420, height: 300 },
  ]) {
    await page.setViewportSize(viewport);
    await page.waitForFunction(({ width, height }) => {
      const { right, bottom } = document.querySelector('.xterm-screen').getBoundingClientRect();
      const rows = [...document.querySelector('.xterm-rows').children].map(({ textContent }) => textContent);
      const fits = right <= width && right > width - 20 && bottom <= height && bottom > height - 30;
      return fits && rows[1].includes(`${rows[0].length}x${rows.length}`) && rows.at(-1).endsWith('╯');
    }, viewport);
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  await shows('dark nothing.');
  expect([await page.title(), problems]).toEqual(['Own title', []]);
});

test('it has keys, the mouse, copy, paste and links', async () => {
  const { page, problems, shows, click } = await open();
  await page.keyboard.press('Shift+Enter');
  await shows('shift+enter.');
  await click('button');
  await shows('clicked.');
  await page.keyboard.press('y');
  let copied;
  await until(() => {
    void page
      .evaluate(() => navigator.clipboard.readText())
      .then(
        (text) => (copied = text),
        () => {},
      );
    return copied === 'é 日本';
  });
  await page.evaluate(() => navigator.clipboard.writeText(`${'é'.repeat(100_000)}last`));
  await page.keyboard.press('Control+v');
  await shows('pasted 100004 last.');
  const [popup] = await Promise.all([page.context().waitForEvent('page'), click('manual')]);
  await popup.waitForURL(linkTarget);
  expect(problems).toEqual([]);
});

test('a crash shows a short message and a way to connect again, and closing the tab ends the app', async () => {
  const { server, page, shows } = await open();
  await page.keyboard.press('!');
  await page.getByText('The app stopped because of an error.').waitFor();
  expect(await page.content()).not.toContain('secret');
  await page.getByRole('button', { name: 'Connect again' }).click();
  await shows('nothing.');
  await until(() => server.connections === 1);
  await page.close();
  await until(() => server.connections === 0);
});
