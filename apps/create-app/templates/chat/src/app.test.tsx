import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTest } from 'tessera-tui/testing';
import { App } from './app.js';

test('an answer streams in below its question', async () => {
  const app = await renderTest(<App />);
  await app.type('hello\n');
  await app.waitFor('You wrote: hello');
  assert.equal(app.lines()[0], '» hello');
  await app.unmount();
});

test('a change waits for approval, and the tool call before it unfolds', async () => {
  const app = await renderTest(<App />);
  await app.type('edit\n');
  await app.waitFor('Apply this change?');
  await app.advance(2000);
  await app.press('tab', 'enter');
  await app.waitFor('would now write');
  await app.press('ctrl+o');
  assert.match(app.text(), /▾ Read greet.ts\n +console.log/);
  await app.unmount();
});

test('a message waits while the model is busy, and Escape interrupts', async () => {
  const app = await renderTest(<App />);
  await app.type('edit\nnext\n');
  await app.waitFor('Apply this change?');
  assert.match(app.text(), /Queued: next/);
  await app.press('escape');
  await app.waitFor('You wrote: next');
  assert.match(app.text(), /■ Interrupted\n\n» next/);
  await app.unmount();
});
