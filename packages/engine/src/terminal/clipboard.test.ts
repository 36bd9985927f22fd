/** @isolated */
// The tools of macOS and Windows are models: scripts that decode what they are given as the real ones are known to.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../../../../test/support/needs.js';
import { pretendPlatform } from '../../../../test/support/pretend-platform.js';
import { copyWithSystemTool } from './clipboard.js';

const TEXTS = ['a', 'plain text\n', '腌', '漢字かな', 'é 👩‍👩‍👧 ├──\r\nשלום', '\ufeff"$(x)" %PATH%'];
const WSL = { WSL_DISTRO_NAME: 'Debian' };

let folder: string;
beforeEach(() => {
  needs('sh', 'iconv', 'base64');
  folder = mkdtempSync(join(tmpdir(), 'tessera-'));
});
afterEach(() => folder && rmSync(folder, { recursive: true, force: true }));

const tool = (name: string, script: string) =>
  writeFileSync(join(folder, name), `#!/bin/sh\nPATH=/usr/bin:/bin\n{ ${script}; } > "${folder}/copied"`, {
    mode: 0o755,
  });
const copied = () => readFileSync(join(folder, 'copied'), 'utf8');

async function copy(text: string, env: object) {
  expect(await copyWithSystemTool(text, { PATH: folder, ...env })).toBe(true);
  return copied();
}

test.each([{}, { LANG: 'C' }, { LANG: 'de_DE.UTF-8', LC_ALL: 'POSIX' }])(
  'pbcopy gets any text under %j',
  async (env) => {
    pretendPlatform('darwin');
    tool(
      'pbcopy',
      'for l in $LC_ALL $LANG C; do break; done; case $l in *UTF-8) cat;; *) iconv -f MACINTOSH -t UTF-8;; esac',
    );
    for (const text of TEXTS) expect(await copy(text, env)).toBe(text);
  },
);

test('under WSL, clip.exe only gets what it cannot misread, and PowerShell the rest', async () => {
  tool('clip.exe', 'iconv -f UTF-16LE -t ASCII');
  tool('powershell.exe', 'base64 -d');
  for (const text of TEXTS) expect(await copy(text, WSL)).toBe(text);
});

test('where PowerShell is refused, clip.exe gets a byte-order mark if nothing else tells it of UTF-16', async () => {
  tool('clip.exe', 'iconv -f UTF-16LE -t UTF-8');
  tool('powershell.exe', 'exit 1');
  expect(await copy('é and 漢', WSL)).toBe('é and 漢');
  expect(await copy('漢字', WSL)).toBe('\ufeff漢字');
});

test('the last copy stays, though its tool is the quicker', async () => {
  tool('clip.exe', 'iconv -f UTF-16LE -t ASCII');
  tool('powershell.exe', `base64 -d | base64 | base64 -d > "${folder}/slow"; mv "${folder}/slow" "${folder}/copied"`);
  await Promise.all(['漢', 'second'].map((text) => copyWithSystemTool(text, { PATH: folder, ...WSL })));
  expect(copied()).toBe('second');
});
