// A file browser: files [folder]
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { render, stripControls } from 'tessera-tui';
import { Browser } from './files/browser.js';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const [folder = '.', ...extra] = process.argv.slice(2);

if (folder === '--help' || folder === '-h') console.log('Usage: files [folder]');
else if (extra.length > 0 || !isFolder(folder)) {
  console.error(extra.length > 0 ? 'Usage: files [folder]' : `files: ${stripControls(folder)} is not a folder`);
  process.exitCode = 2;
} else await render(<Browser folder={resolve(folder)} />, { alternateScreen: true }).waitUntilExit();
