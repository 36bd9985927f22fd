// A recording of `tessera drive`, as Chromium plays it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findCommand } from '../../packages/support/src/find-command.js';
import { needs } from '../support/needs.js';
import { root } from '../support/pty.js';

const cwd = mkdtempSync(join(tmpdir(), 'tessera-'));
let browser;
afterAll(async () => {
  await browser?.close();
  rmSync(cwd, { recursive: true });
});

test('an animated SVG shows each screen at its time, and the last one where motion is unwanted', async () => {
  needs('chromium');
  writeFileSync(
    join(cwd, 'app.tsx'),
    `import { render, Text } from 'tessera-tui';
    const app = render(<Text>always one</Text>);
    ['<two>', 'one', 'last'].forEach((word, at) => setTimeout(() => app.rerender(<Text>always {word}</Text>), 1000 * (at + 1)));`,
  );
  execFileSync(process.execPath, [join(root, 'dist/cli.js'), 'drive', 'app.tsx', '--record', 'a.svg'], { cwd });
  browser = await chromium.launch({ executablePath: findCommand('chromium'), args: ['--disable-gpu'] });
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(cwd, 'a.svg')).href);
  const shownAt = (time) =>
    page.evaluate((currentTime) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = currentTime;
      }
      const shown = [...document.querySelectorAll('text')].filter(
        (text) => getComputedStyle(text).visibility === 'visible',
      );
      return shown.map((text) => text.textContent).join(' ');
    }, time);

  const screens = [];
  for (const time of [0, 990, 1010, 2010, 3010, 4990, 5010]) screens.push(await shownAt(time));
  expect(screens).toEqual(['one', 'one', '<two>', 'one', 'last', 'last', 'one'].map((word) => `always ${word}`));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await shownAt(0)).toBe('always last');
}, 120_000);
