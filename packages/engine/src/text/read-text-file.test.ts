import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTextFileSync } from './read-text-file.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['Zoë Café ', 'Zoë Café \ufffd'],
  ['\ufeffplain ', 'plain \ufffd'],
  ['Caf', 'Café'],
])('UTF-8 %j and one byte of Windows-1252 read as %j', (start, expected) => {
  const path = join(folder, 'a.txt');
  writeFileSync(path, Buffer.concat([Buffer.from(start), Buffer.from('é', 'latin1')]));
  expect(readTextFileSync(path)).toBe(expected);
});
