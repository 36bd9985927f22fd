import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testProgram } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { App } from './app.js';
import { stopwatch } from './stopwatch.js';

test('the timer only runs while the watch does', async () => {
  const program = testProgram(stopwatch);
  assert.deepEqual(program.subscriptions, ['keys']);
  await program.press('space');
  assert.deepEqual(program.subscriptions, ['keys', 'timer:100']);
});

test('it shows the time that has passed', async () => {
  const app = await renderTest(<App />);
  await app.press('space');
  await app.advance(1500);
  assert.match(app.text(), /1\.5 s/);
  await app.unmount();
});
