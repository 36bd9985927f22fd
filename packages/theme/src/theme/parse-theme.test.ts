import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderTest } from 'tessera-tui/testing';
import { loadTheme, ThemeProvider } from 'tessera-tui/theme';
import { parseTheme } from './parse-theme.js';

test.each([
  ['[meta]\nextend = "nord"', '[meta] extend: This key is ignored. Did you mean "extends"?'],
  ['[meta]\nlicence = "MIT"', '[meta] licence: This key is ignored.'],
  ['[tokens]\n"accent.primray" = "red"', 'Did you mean "accent.primary"?'],
  ['[tokens]\ntext_muted = "red"', 'Did you mean "text.muted"?'],
  ['[styles]\nkeywrd = { bold = true }', 'Did you mean "keyword"?'],
  ['[gradients]\nAurora = ["red"]', 'Did you mean "aurora"?'],
])('%j loads with a warning', (source, warning) => {
  const [first, ...others] = parseTheme(source, 'a.toml').warnings;
  expect([first.slice(0, 9), first.slice(-warning.length), others]).toEqual(['a.toml:2:', warning, []]);
});

test.each([
  ['extend = "nord"', 'Did you mean "extends" under [meta]?'],
  ['[token]', 'Did you mean "tokens"?'],
  ['[styles]\nkeyword = { blod = true }', 'Did you mean "bold"?'],
])('the error for %j names the likely key', (source, hint) => {
  expect(() => parseTheme(source, 'a.toml')).toThrow(hint);
});

test("a theme's own names get no warning, and a suspect one is kept", () => {
  const source = '[meta]\nversion = "1"\n[tokens]\n"bg.elevated" = "red"\nerrors = "red"\ninfo = "errors"';
  expect(parseTheme(source, 'a.toml').warnings).toBeUndefined();
  expect(parseTheme('[tokens]\nerrors = "#ff0000"', 'a.toml').color('errors')).toBe('#ff0000');
});

test('loadTheme and ThemeProvider pass the warnings on', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'theme-'));
  const src = join(folder, 'a.toml');
  try {
    writeFileSync(src, '[meta]\nname = "Café"\nextend = "nord"', 'latin1');
    const heard = [];
    expect((await loadTheme(src, { onWarning: (message) => heard.push(message) })).name).toBe('Café');
    expect(heard).toEqual([expect.stringContaining('windows-1252'), expect.stringContaining('"extends"')]);
    const app = await renderTest(createElement(ThemeProvider, { src }), { columns: 300 });
    await app.waitFor('Did you mean "extends"?');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
