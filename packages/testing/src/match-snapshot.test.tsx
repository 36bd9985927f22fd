import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
const fileOf = (name) => pathToFileURL(join(folder, name));
const { CI = '' } = process.env;
beforeEach(() => Object.assign(process.env, { CI: '', TESSERA_UPDATE_SNAPSHOTS: '' }));
afterAll(() => {
  process.env.CI = CI;
  rmSync(folder, { recursive: true });
});

const show = (color = 'green') =>
  renderTest(
    <Text>
      {'Done\n'}
      <Text bold color={color}>
        3 of 日本
      </Text>{' '}
      <Text inverse>ok</Text>
    </Text>,
  );

test('a snapshot is the text, with its styles on request', async () => {
  const app = await show();
  expect(app.snapshot()).toBe('Done\n3 of 日本 ok');
  expect(app.snapshot({ styles: true })).toBe(
    'Done\n3 of 日本 ok\n--- styles ---\n0,1 "3 of 日本" bold green\n10,1 "ok" inverse',
  );
  app.matchSnapshot('a name: with/signs', { styles: true });
});

test('a missing file is written, but not in CI, and a change fails with the lines that differ', async () => {
  const [app, file] = [await show(), fileOf('a.txt')];
  process.env.CI = 'true';
  expect(() => app.matchSnapshot(file)).toThrow('none is written in CI');
  process.env.CI = '';
  app.matchSnapshot(file, { styles: true });
  const red = await show('red');
  expect(() => red.matchSnapshot(file, { styles: true })).toThrow(
    '- 0,1 "3 of 日本" bold green\n+ 0,1 "3 of 日本" bold red',
  );
});

test('a file may have CR LF, and is replaced only on request and only once', async () => {
  const [app, file] = [await show(), fileOf('b.txt')];
  writeFileSync(file, 'Done\r\n3 of 日本 ok\r\n');
  app.matchSnapshot(file);
  await app.rerender(<Text>{'Done\nall'}</Text>);
  expect(() => app.matchSnapshot(file)).toThrow('  Done\n- 3 of 日本 ok\n+ all\nIf the screen is right');
  process.env.TESSERA_UPDATE_SNAPSHOTS = '1';
  app.matchSnapshot(file);
  expect(readFileSync(file, 'utf8')).toBe('Done\nall\n');
  await app.rerender(<Text>other</Text>);
  expect(() => app.matchSnapshot(file)).toThrow('give each a name of its own');
});
