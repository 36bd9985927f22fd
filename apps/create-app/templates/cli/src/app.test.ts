import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { after, test } from 'node:test';
import { run } from './app.js';

const folder = mkdtempSync(join(tmpdir(), 'service-'));
after(() => rmSync(folder, { recursive: true }));

const answering = (lines: string) => ({
  stdin: Readable.from([lines]),
  stdout: new PassThrough(),
  stderr: new PassThrough(),
});

test('it writes the answers, and the port follows from the parts', async () => {
  assert.equal(await run(folder, answering('shop\ndb, queue\n')), 0);
  const settings = JSON.parse(readFileSync(join(folder, 'shop.json'), 'utf8'));
  assert.deepEqual(settings, { name: 'shop', parts: ['db', 'queue'], port: 5432 });
});

test('it refuses a bad name', async () => {
  const streams = answering('My Shop\n');
  assert.equal(await run(folder, streams), 1);
  assert.match(String(streams.stderr.read()), /Use lower-case letters/);
});
