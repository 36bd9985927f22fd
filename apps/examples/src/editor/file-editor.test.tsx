import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { openTextFile } from 'tessera-tui/documents';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { editedFile } from '../../../../test/support/edited-files.js';
import { runs } from '../../../../test/support/runs.js';
import { Reader } from '../reader/reader.js';
import { FileEditor } from './file-editor.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'editor-'));
  path = join(folder, 'notes.md');
  writeFileSync(path, '# Caf\xe9\r\n\r\n- \x93one\x94', 'latin1');
});
afterEach(() => rmSync(folder, { recursive: true }));

const OPTIONS = { columns: 80, rows: 16, alternateScreen: true, exitOnCtrlC: false };
const edit = (): Promise<TestApp> => renderTest(<FileEditor file={openTextFile(path)} />, OPTIONS);
const saved = (app: TestApp): Promise<void> => app.waitFor(() => !app.text().includes('modified'));

test('the reader shows a Windows file, and its source', async () => {
  const app = await renderTest(<Reader file={openTextFile(path)} />, OPTIONS);
  expect(app.lines().slice(0, 3)).toEqual([' Café', '', ' • “one”']);
  await app.press('s');
  expect(app.lines()[0]).toBe('  1  # Café');
});

test('the preview follows the typing, and the file is saved as it was written', async () => {
  const app = await edit();
  await app.press('ctrl+end');
  await app.type('\n€');
  await app.advance(200);
  expect(app.text()).toContain('• €');
  await app.press('ctrl+s');
  await saved(app);
  expect(readFileSync(path, 'latin1')).toBe('# Caf\xe9\r\n\r\n- \x93one\x94\r\n- \x80');
});

test('a character that does not fit offers UTF-8', async () => {
  const app = await edit();
  await app.type('漢');
  await app.press('ctrl+s');
  await app.waitFor('Save as UTF-8');
  await app.click('Save as UTF-8');
  await saved(app);
  expect(readFileSync(path, 'utf8')).toBe('漢# Café\r\n\r\n- “one”');
});

test('quitting asks, and a save that fails keeps the text and the editor', async () => {
  const app = await edit();
  rmSync(folder, { recursive: true });
  await app.press('x', 'ctrl+c', 'enter');
  await app.waitFor('Not saved');
  await app.press('enter');
  expect(app.text()).toMatch(/x# Café.*modified/s);
  mkdirSync(folder);
  await app.press('ctrl+q', 'enter');
  await app.waitUntilExit();
  expect(readFileSync(path, 'latin1')).toMatch(/^x# Café\r\n/);
});

test('the status bar says that the encoding is a guess', async () => {
  expect((await edit()).text()).toContain('Windows-1252 (guessed)');
});

test('keys that edit one place change no other byte, or the save is refused with the cause', async () => {
  const property = fc.asyncProperty(editedFile, async ({ before, at, removed, typed, after, refusal }) => {
    writeFileSync(path, before);
    const app = await edit();
    await app.press(...Array(at).fill('right'), ...Array(removed).fill('delete'), ...typed, 'ctrl+s');
    await (refusal ? app.waitFor('Not saved') : saved(app));
    await app.waitFor(() => readFileSync(path).equals(refusal ? before : after));
    expect(readFileSync(path)).toEqual(refusal ? before : after);
    await app.unmount();
  });
  await fc.assert(property, runs(15));
});
