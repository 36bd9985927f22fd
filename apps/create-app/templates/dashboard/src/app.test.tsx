import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTest } from 'tessera-tui/testing';
import { getTheme } from 'tessera-tui/theme';
import { App } from './app.js';

test('choosing a theme repaints the app', async () => {
  const app = await renderTest(<App />, { alternateScreen: true });
  await app.press('down');
  assert.equal(app.cell(0, 0).backgroundColor, getTheme('nord').color('bg.base'));
  await app.unmount();
});
