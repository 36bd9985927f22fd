import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderTest } from 'tessera-tui/testing';
import { Browser } from './browser.js';

const folder = mkdtempSync(join(tmpdir(), 'files-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a search leads to a file in a closed folder and previews it, and a typed q does not quit', async () => {
  mkdirSync(join(folder, 'notes'));
  writeFileSync(join(folder, 'notes', 'quince.txt'), 'Ripe in October\n');
  const app = await renderTest(<Browser folder={folder} />, { alternateScreen: true });
  await app.waitFor('notes/');
  expect(app.getByRole('tree').text).not.toContain('quince');
  await app.type('/quin\n');
  await app.waitFor('Ripe in October');
  expect(app.text()).toContain('quince.txt');
});

test('it previews code in colour, Markdown, a picture by its content, a folder and a pipe', async () => {
  const kinds = join(folder, 'kinds');
  mkdirSync(join(kinds, 'a/inner'), { recursive: true });
  writeFileSync(join(kinds, 'b.ts'), 'const answer = 42;\n');
  writeFileSync(join(kinds, 'c.md'), 'Some **bold** words\n');
  const red = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
  writeFileSync(join(kinds, 'd'), Buffer.from(red, 'base64'));
  execFileSync('mkfifo', [join(kinds, 'e')]);
  const app = await renderTest(<Browser folder={kinds} />, { alternateScreen: true });
  const colorOf = (text) => app.text().includes(text) && app.cell(app.find(text).x, app.find(text).y).color;
  await app.waitFor('inner/');
  await app.press('down');
  await app.waitFor(() => colorOf('const') !== colorOf('42'), 20_000);
  await app.press('down');
  await app.waitFor('Some bold words');
  await app.press('down');
  await app.waitFor(() => app.text().includes('PNG') && Object.values(app.cell(45, 8)).includes('#ff0000'));
  await app.press('up', 'up', 'down', 'down', 'down');
  await app.waitFor('Named pipe');
});
