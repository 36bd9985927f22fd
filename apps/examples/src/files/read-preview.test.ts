import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readPreview } from './read-preview.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function preview(bytes) {
  const fsPath = join(folder, 'file');
  writeFileSync(fsPath, bytes);
  return readPreview({ fsPath });
}

test.each([
  ['UTF-16', Buffer.from('\ufeff€5\r\n', 'utf16le')],
  ['Windows-1252', Buffer.from([0x80, 0x35])],
  ['UTF-8 that the limit cuts within a character', Buffer.from(`€5\n${'€'.repeat(100_000)}`)],
])('it reads %s', async (_name, bytes) => {
  expect((await preview(bytes)).text.split(/\r?\n/)[0]).toBe('€5');
});

test('a zero byte without a byte-order mark makes a file binary', async () => {
  expect((await preview(Buffer.from([0x41, 0, 0x42, 0]))).notice).toBe('Binary file');
});
