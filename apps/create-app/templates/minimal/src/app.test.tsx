import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTest } from 'tessera-tui/testing';
import { App } from './app.js';

test('the arrows change the count', async () => {
  const app = await renderTest(<App />);
  await app.press('up', 'up', 'down');
  assert.match(app.text(), /The count is 1/);
  await app.unmount();
});
