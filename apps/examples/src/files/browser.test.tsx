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
  expect(app.text()).not.toContain('quince');
  await app.type('/quin\n');
  await app.waitFor('Ripe in October');
  expect(app.text()).toContain('quince.txt');
});
