import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTest } from 'tessera-tui/testing';
import { App } from './app.js';

test('an answer streams in below its question', async () => {
  const app = await renderTest(<App />);
  await app.type('hello\n');
  await app.waitFor('You wrote: hello');
  assert.equal(app.lines()[0], '› hello');
  await app.unmount();
});
