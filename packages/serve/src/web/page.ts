import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { explainImportError } from '@tessera/react';
import { loadPackage } from '@tessera/support';
import { type PageSettings, runPage } from './page-script.js';

export interface PageFile {
  readonly type: string;
  readonly body: Buffer;
}

export const PAGE_HEADERS = {
  // xterm.js writes style elements.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
  // The address has the token in it.
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
};

const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

function theme(foreground: string, background: string, normal: string, bright: string): Record<string, string> {
  const named = (colors: string, name: (color: string) => string): string[][] =>
    colors.split(' ').map((color, index) => [name(COLOR_NAMES[index]), color]);
  return {
    foreground,
    background,
    cursor: foreground,
    cursorAccent: background,
    selectionBackground: '#5b8fd955',
    ...Object.fromEntries(named(normal, (color) => color)),
    ...Object.fromEntries(named(bright, (color) => `bright${color[0].toUpperCase()}${color.slice(1)}`)),
  };
}

const THEMES = {
  dark: theme(
    '#dcdfe4',
    '#15171c',
    '#2a2e37 #ec7079 #8cc873 #e2bd6b #66a8f0 #c78ae0 #5cc0cc #c4c9d2',
    '#7c8492 #ff9097 #a8e090 #f5d68e #8dc1ff #dfaaf5 #84dae4 #ffffff',
  ),
  light: theme(
    '#23272e',
    '#ffffff',
    '#23272e #c22d36 #22782f #8d6400 #1a62c8 #8c3fb5 #0d7480 #c3c7ce',
    '#6a717d #d9434c #2c8c3b #a67800 #2f78e0 #a255cc #148896 #ffffff',
  ),
};

const STYLE = `
:root { color-scheme: light dark; background: ${THEMES.light.background}; color: ${THEMES.light.foreground}; }
@media (prefers-color-scheme: dark) { :root { background: ${THEMES.dark.background}; color: ${THEMES.dark.foreground}; } }
body { margin: 0; font: 15px system-ui, sans-serif; }
#terminal { position: fixed; inset: 4px; overflow: hidden; }
#terminal .xterm-viewport { background: none; overflow: hidden; }
#notice { position: fixed; z-index: 20; left: 50%; bottom: 24px; translate: -50%; padding: 10px 16px;
  display: flex; align-items: center; gap: 12px; width: max-content; max-width: calc(100vw - 58px);
  border: 1px solid GrayText; border-radius: 8px; background: Canvas; color: CanvasText; }
#notice[hidden] { display: none; }
#notice button { flex: none; font: inherit; }`;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const html = (title: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="tessera.css">
<div id="terminal"></div>
<div id="notice" role="alert" hidden><span id="reason"></span><button id="again">Connect again</button></div>
<noscript>This app needs JavaScript.</noscript>
<script src="tessera.js"></script>
</html>
`;

async function readPackageFile(name: string, file: string): Promise<string> {
  const read = async (): Promise<string> =>
    readFile(
      loadPackage(() => createRequire(import.meta.url).resolve(`${name}/${file}`)),
      'utf8',
    );
  const text = await read().catch(explainImportError({ name, neededBy: 'Serving to a browser' }));
  return text.replace(/\/\/# sourceMappingURL=\S+\s*$/, '');
}

/** The page and all that it loads, by their paths below the page's own. */
export async function loadPageFiles(title: string, maxMessageBytes: number): Promise<Map<string, PageFile>> {
  const settings: PageSettings = { themes: THEMES, messageBytes: Math.min(maxMessageBytes, 16_384) };
  const [xterm, xtermStyle, graphemes] = await Promise.all([
    readPackageFile('@xterm/xterm', 'lib/xterm.js'),
    readPackageFile('@xterm/xterm', 'css/xterm.css'),
    readPackageFile('@xterm/addon-unicode-graphemes', 'lib/addon-unicode-graphemes.js'),
  ]);
  const file = (type: string, text: string): PageFile => ({ type: `${type}; charset=utf-8`, body: Buffer.from(text) });
  const script = [xterm, graphemes, `(${runPage})(window, ${JSON.stringify(settings)})`].join('\n;');
  return new Map([
    ['', file('text/html', html(title))],
    ['tessera.css', file('text/css', xtermStyle + STYLE)],
    ['tessera.js', file('text/javascript', script)],
  ]);
}
