import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Box, Text, useClipboard, useInput, useTextSelection } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../../test/support/needs.js';
import { inPty, node, program } from '../../../../../test/support/pty.js';

const fullscreen = { columns: 30, rows: 10, alternateScreen: true, mouse: true };
const Pane = (props) => (
  <Box borderStyle="round" borderTitle="T" paddingX={1} width={15} flexDirection="column" {...props} />
);

test('a drag marks text, and copies it without the border or the soft wraps', async () => {
  const app = await renderTest(
    <Box>
      <Pane>
        <Text>one two three 日本語 abcdefghijklmno</Text>
      </Pane>
      <Pane>
        <Text>{'x\nx\nx\nx'}</Text>
      </Pane>
    </Box>,
    fullscreen,
  );
  await app.drag('two', { x: 12, y: 4 });
  expect(app.clipboard()).toBe('two three 日本語 abcdefghijklmno');
  expect(['one', 'two', '│', 'three', 'x'].map((text) => app.cell(...Object.values(app.find(text))).inverse)).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
  await app.click(20, 9);
  expect(app.cell(6, 1).inverse).toBe(false);
});

test('a selection crosses boxes, backwards too, and leaves out gutters', async () => {
  const line = (number, code) => (
    <Box>
      <Text selectable={false}>{number} </Text>
      <Text>{code}</Text>
    </Box>
  );
  const app = await renderTest(
    <>
      <Pane>
        <Text>intro</Text>
      </Pane>
      <Pane>
        {line(1, 'if (a)')}
        {line(2, '')}
        {line(3, '  go()')}
      </Pane>
    </>,
    fullscreen,
  );
  await app.drag({ x: 11, y: 6 }, 'intro');
  expect(app.clipboard()).toBe('intro\nif (a)\n\n  go()');
});

test('a double click selects a word and a triple click its whole wrapped line', async () => {
  const app = await renderTest(
    <Pane>
      <Text textAlign="justify">{'first\na b src/a.ts. now it wraps\nlast'}</Text>
    </Pane>,
    fullscreen,
  );
  await app.doubleClick('a.ts');
  expect(app.clipboard()).toBe('src/a.ts');
  await app.click('a.ts');
  expect(app.clipboard()).toBe('a b src/a.ts. now it wraps');
});

test('dragging past the edge of a scrolling box scrolls it, and the copy has what has gone out of view', async () => {
  const lines = Array.from({ length: 200 }, (_, index) => `line ${index}`);
  const app = await renderTest(
    <>
      <Pane height={5} overflow="scroll">
        {lines.map((line) => (
          <Text key={line}>{line}</Text>
        ))}
      </Pane>
      <Text>footer</Text>
    </>,
    fullscreen,
  );
  await app.mouseDown('line 1');
  await app.mouseMove(12, 5);
  await app.advance(50 * 40);
  await app.mouseUp(12, 5);
  expect([app.clipboard(), app.pendingTimers()]).toEqual([lines.slice(1, 83).join('\n'), 0]);
});

test('an app can do the copying itself, and a key ends the selection', async () => {
  function App() {
    const { hasSelection, getText } = useTextSelection();
    const { copy } = useClipboard();
    useInput(() => copy(getText().toUpperCase()));
    return <Text>word {String(hasSelection)}</Text>;
  }
  const app = await renderTest(<App />, { alternateScreen: true, copyOnSelect: false });
  await app.doubleClick('word');
  expect([app.text(), app.clipboard()]).toEqual(['word true', '']);
  await app.press('y');
  expect([app.text(), app.clipboard()]).toEqual(['word false', 'WORD']);
});

test("a copy also goes to the system's tool, which takes what is too long for the terminal", async () => {
  needs('Linux', 'cat');
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  writeFileSync(join(folder, 'wl-copy'), `#!/bin/sh\ncat > ${folder}/copied`);
  chmodSync(join(folder, 'wl-copy'), 0o755);
  const path = program(`
    function App() {
      const { copy } = tessera.useClipboard();
      const { exit } = useApp();
      useEffect(() => void copy('é'.repeat(50_000)).then(exit), []);
      return null;
    }
    console.log(await render(<App />).waitUntilExit());`);
  const app = inPty(`${node(path)}; WAYLAND_DISPLAY=test PATH=${folder}:$PATH ${node(path)}`);
  await app.exit();
  expect([app.text(), readFileSync(join(folder, 'copied'), 'utf8')]).toEqual(['false\ntrue', 'é'.repeat(50_000)]);
  rmSync(folder, { recursive: true });
});
