import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openTextFile } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { followLink } from './follow-link.js';
import { Reader } from './reader.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true }));
const filler = (name) => `${Array.from({ length: 300 }, (_, at) => `${name}${at}`).join(' ')}\n\n`;
mkdirSync(join(folder, 'sub dir'));
writeFileSync(
  join(folder, 'sub dir/README.md'),
  `# Guide\n\n${filler('g')}## Über \`keys\`\n\n<a name="Old"></a>Press.\n\n${filler('h')}`,
);
writeFileSync(
  join(folder, 'home.md'),
  `# Home\n\n[gone](no.md) [web](https://example.com/a)\n\n${filler('a')}[guide](sub%20dir/#über-keys)\n\n## Middle\n\n${filler('b')}## Last\n\n## Very last\n`,
);
const home = openTextFile(join(folder, 'home.md'));
const open = () => renderTest(<Reader file={home} />, { rows: 16, alternateScreen: true });
const page = (app) => app.lines().slice(0, -1);

test('a link leads to a heading in another file, and back and forward return to the same rows', async () => {
  const app = await open();
  while (!app.text().includes('guide')) await app.press('down');
  await app.press('tab');
  const before = page(app);
  await app.press('enter');
  expect(app.lines()[1]).toMatch(/│ {2}Über keys/);
  await app.press('down', 'down', 'down', 'down', 'down');
  const there = page(app);
  await app.press('[');
  expect(page(app)).toEqual(before);
  await app.press(']');
  expect(page(app)).toEqual(there);
  await app.press('down');
  expect(page(app)).not.toEqual(there);
});

test('a click on a broken link says so, and one on an outside link copies it', async () => {
  const app = await open();
  await app.click('gone');
  expect(app.text()).toContain('There is no file no.md.');
  expect(app.clipboard()).toBeFalsy();
  await app.click('web');
  await app.waitFor(() => app.clipboard() === 'https://example.com/a');
});

test('the outline moves the text, reaches the last headings, and follows the text', async () => {
  const app = await open();
  await app.press('o', 'down');
  expect(app.lines()[1]).toMatch(/│ {2}Middle/);
  await app.press('down', 'down');
  expect(app.text()).toMatch(/› +Very last/);
  await app.press('escape', 'g');
  expect(app.text()).toMatch(/› Home/);
  await app.press('o', 'o');
  expect(app.text()).not.toContain('Outline');
});

test('links lead to names and lines, and say why they lead nowhere', () => {
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  const follow = (address) => {
    try {
      return followLink(address, home).line;
    } catch ({ message }) {
      return message;
    }
  };
  expect(['#Middle', 'home?raw#L3', 'sub dir#old', '#', '#no', 'pipe', '.', '100%'].map(follow)).toEqual([
    9,
    3,
    7,
    1,
    'This page has no heading #no.',
    'pipe is not a regular file.',
    '. is a folder with no README.',
    'There is no file 100%.',
  ]);
});
