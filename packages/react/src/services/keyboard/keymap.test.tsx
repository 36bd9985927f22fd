import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { useRef, useState } from 'react';
import {
  Box,
  KeymapProvider,
  loadKeymap,
  Text,
  useActiveBindings,
  useCommand,
  useCommands,
  useInput,
  useKeyMode,
  useKeymap,
} from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

let log;
beforeEach(() => {
  log = [];
});
const action = (name, keys, more) => ({ [name]: { keys, label: name, run: () => log.push(name), ...more } });

function Bound({ actions, ...options }) {
  useKeymap(Object.assign({}, ...actions), options);
  return null;
}

function Rest() {
  useInput((input) => log.push(`input ${input}`));
  return (
    <Text>
      {useActiveBindings()
        .map(({ label, keys }) => `${keys.join('/')}=${label}`)
        .join(' ')}
    </Text>
  );
}

test('an action whose label changes keeps its place in the help, and its key', async () => {
  function Player() {
    const [isPaused, setPaused] = useState(false);
    useKeymap({ pause: { keys: 'p', label: isPaused ? 'resume' : 'pause', run: () => setPaused(!isPaused) } });
    useKeymap(action('print', ['p', 'P']));
    return <Rest />;
  }
  const app = await renderTest(<Player />);
  await app.press('p');
  expect(app.text()).toBe('p=resume P=print');
  await app.press('p');
  expect(app.text()).toBe('p=pause P=print');
  expect(log).toEqual([]);
});

describe('chords', () => {
  const view = (
    <>
      <Bound
        actions={[
          action('top', 'g g'),
          action('save', 'ctrl+x ctrl+s'),
          action('quit', 'ctrl+x ctrl+c'),
          action('d', 'd'),
          action('dd', 'd d'),
        ]}
      />
      <Rest />
    </>
  );

  test.each([
    [['g', 'g'], ['top']],
    [
      ['ctrl+x', 'ctrl+s', 'ctrl+x', 'ctrl+c'],
      ['save', 'quit'],
    ],
    [
      ['g', 'x'],
      ['input g', 'input x'],
    ],
    [
      ['d', 'd', 'd', 'g', 'g'],
      ['dd', 'd', 'top'],
    ],
  ])('%j runs %j', async (keys, expected) => {
    const app = await renderTest(view);
    await app.press(...keys);
    expect(log).toEqual(expected);
  });

  test('a key that is also the start of a chord runs after a second', async () => {
    const app = await renderTest(view);
    await app.press('d');
    await app.advance(999);
    expect(log).toEqual([]);
    await app.advance(1);
    expect(log).toEqual(['d']);
  });
});

test('the focus comes before the mode and the mode before the rest, and the help bar follows', async () => {
  function App() {
    const ref = useRef(null);
    const [, setMode] = useKeyMode();
    useKeymap({
      ...action('anywhere', ['a', 'b']),
      ...action('off', 'o', { enabled: false }),
      enter: { keys: 'i', label: 'enter', run: () => setMode('insert') },
    });
    useKeymap(action('inserting', 'a'), { mode: 'insert' });
    useKeymap(action('focused', 'a'), { within: ref });
    return (
      <Box ref={ref}>
        <Box focusable />
        <Rest />
      </Box>
    );
  }
  const app = await renderTest(<App />);
  expect(app.text()).toBe('a/b=anywhere i=enter');
  await app.press('a', 'o', 'i', 'a');
  expect(app.text()).toBe('a=inserting b=anywhere i=enter');
  await app.press('tab', 'a');
  expect(app.text()).toBe('a=focused b=anywhere i=enter');
  expect(log).toEqual(['anywhere', 'input o', 'inserting', 'input ', 'focused']);
});

test('a provider rebinds and unbinds', async () => {
  const app = await renderTest(
    <KeymapProvider keymap={{ next: ['j', 'ctrl+n'], quit: null }}>
      <Bound actions={[action('next', 'down'), action('quit', 'q')]} />
      <Rest />
    </KeymapProvider>,
  );
  await app.press('down', 'q', 'ctrl+n');
  expect([app.text(), log]).toEqual(['j/ctrl+n=next', ['input ', 'input q', 'next']]);
});

test('a bad key is named, with its action', async () => {
  await expect(renderTest(<Bound actions={[action('save', 'ctrl+x ctl+s')]} />)).rejects.toThrow(
    'Cannot bind "save". "ctl+s" is not a key: "ctl" is not one of',
  );
});

test('commands are listed while they are mounted, and run by key or by name unless disabled', async () => {
  let commands;
  function Save({ enabled }) {
    useCommand({
      id: 'file.save',
      label: 'Save',
      category: 'File',
      key: 'ctrl+s',
      enabled,
      run: () => log.push('saved'),
    });
    return null;
  }
  function App({ children }) {
    commands = useCommands();
    return <KeymapProvider keymap={{ 'file.save': 'f2' }}>{children}</KeymapProvider>;
  }
  const app = await renderTest(
    <App>
      <Save />
    </App>,
  );
  expect(commands).toMatchObject([{ id: 'file.save', label: 'Save', category: 'File', keys: ['f2'], enabled: true }]);
  for (const enabled of [true, false]) {
    await app.rerender(
      <App>
        <Save enabled={enabled} />
      </App>,
    );
    await app.press('f2');
    commands[0].run();
  }
  await app.rerender(<App />);
  expect([log, commands]).toEqual([['saved', 'saved'], []]);
});

describe('loadKeymap', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const path = join(folder, 'keys.json');
  afterAll(() => rmSync(folder, { recursive: true }));
  const load = (content) => writeFileSync(path, content) ?? loadKeymap(path);

  test('reads a file as Windows saves it', async () => {
    expect(await load(Buffer.from('\ufeff{\r\n"a": ["Ctrl+S", "é"],\r\n"b": null\r\n}', 'utf16le'))).toEqual({
      a: ['Ctrl+S', 'é'],
      b: null,
    });
  });

  test.each([
    ['{ "save": "ctrl+foo" }', 'Cannot bind "save". "ctrl+foo" is not a key'],
    ['{ "save": 5 }', '"save" must have a key, a list of keys or null, not 5.'],
    ['[]', 'It must hold an object'],
    ['{\n"a": "b",\n}', 'on line 3'],
    [' '.repeat(1_000_001), 'the limit is 1000000'],
  ])('names the file and the fault (%#)', async (content, message) => {
    await expect(load(content)).rejects.toThrow(new RegExp(`^${path}: .*${message.replace(/[+]/g, '\\+')}`));
  });

  test('warns of an encoding that is a guess, and of no other', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    for (const encoding of ['utf8', 'latin1'] as const)
      expect(await load(Buffer.from('{ "a": "é" }', encoding))).toEqual({ a: 'é' });
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining(`${path}: Its encoding is guessed to be windows-1252.`)],
    ]);
    warn.mockRestore();
  });

  test('says that a file is missing', async () => {
    await expect(loadKeymap(join(folder, 'none'))).rejects.toThrow('none: There is no such file.');
  });
});

test('the keys of a chord that comes to nothing each see the state before them', async () => {
  function App() {
    const [text, setText] = useState('');
    useKeymap(action('leave', 'j k'));
    useInput((input) => setText(text + input));
    return <Text>{text}</Text>;
  }
  const app = await renderTest(<App />);
  await app.type('enjoy');
  expect(app.text()).toBe('enjoy');
});

test('a chord ends with its component', async () => {
  const app = await renderTest(
    <>
      <Bound actions={[action('top', 'g g')]} />
      <Rest />
    </>,
  );
  await app.press('g');
  await app.rerender(
    <>
      {null}
      <Rest />
    </>,
  );
  await app.press('g');
  expect(log).toEqual(['input g', 'input g']);
});

test('of two commands with one id the first that is enabled is listed, and each outlives the other', async () => {
  function Save({ label, enabled }: { label: string; enabled?: boolean }) {
    useCommand({ id: 'save', label, enabled, run() {} });
    return null;
  }
  const Listed = () => <Text>{useCommands().map(({ label }) => label)}</Text>;
  const panes = (labels: string[], disabled?: string) => (
    <>
      {labels.map((label) => (
        <Save key={label} label={label} enabled={label !== disabled} />
      ))}
      <Listed />
    </>
  );
  const app = await renderTest(panes(['a', 'b']));
  const seen = [app.text()];
  for (const next of [panes(['a', 'b'], 'a'), panes(['a']), panes([])]) {
    await app.rerender(next);
    seen.push(app.text());
  }
  expect(seen).toEqual(['a', 'b', 'a', '']);
});

test('the active bindings keep those within a ref that a commit empties and fills again', async () => {
  function Child({ label }) {
    useKeymap({ inner: { keys: 'b', label, run() {} } });
    return null;
  }
  function Parent({ label }) {
    const ref = useRef(null);
    useKeymap({ outer: { keys: 'a', label: 'outer', run() {} } }, { within: ref });
    return (
      <Box
        ref={(element) => {
          ref.current = element;
        }}
        focusable
        autoFocus
      >
        <Child label={label} />
      </Box>
    );
  }
  const Labels = () => (
    <Text>
      {useActiveBindings()
        .map(({ label }) => label)
        .join()}
    </Text>
  );
  const view = (label) => (
    <>
      <Parent label={label} />
      <Labels />
    </>
  );
  const app = await renderTest(view('one'));
  await app.rerender(view('two'));
  expect(app.text()).toBe('outer,two');
});

describe('on other layouts, with kitty', () => {
  const [ALT_Ü, CTRL_Ы, CTRL_À] = ['\x1b[252::91;3u', '\x1b[1099::115;5u', '\x1b[224::99;5u'];
  test.each([
    [ALT_Ü, ['alt+[', 'alt+ü'], 'alt+ü'],
    [ALT_Ü, ['alt+['], 'alt+['],
    [CTRL_Ы, ['ctrl+s'], 'ctrl+s'],
    [CTRL_Ы, ['ctrl+s', 'ctrl+ы'], 'ctrl+ы'],
    [CTRL_À, ['ctrl+à'], 'ctrl+à'],
    [`g${ALT_Ü}`, ['g alt+[', 'g alt+ü'], 'g alt+ü'],
    [CTRL_Ы + ALT_Ü, ['ctrl+s alt+['], 'ctrl+s alt+['],
  ])('%j, of the bindings %j, runs %s', async (bytes, keys, expected) => {
    const app = await renderTest(<Bound actions={keys.map((each) => action(each, each))} />);
    await app.send(bytes);
    expect(log).toEqual([expected]);
  });

  test('a handler gets a Latin letter as it is, and the US key for one of another script', async () => {
    function Keys() {
      useInput((input, key) => log.push([input, key.name, key.is('alt+ü') || key.is('ctrl+ы')]));
      return null;
    }
    await (await renderTest(<Keys />)).send(ALT_Ü + CTRL_Ы);
    expect(log).toEqual([
      ['ü', 'ü', true],
      ['s', 's', true],
    ]);
  });
});

test.each([
  ['linux', 'shift+tab'],
  ['xterm', 'alt+tab'],
])('with TERM=%s, ESC Tab is %s', async (TERM, key) => {
  const app = await renderTest(<Bound actions={['shift+tab', 'alt+tab'].map((each) => action(each, each))} />, {
    env: { TERM },
  });
  await app.send('\x1b\t');
  expect(log).toEqual([key]);
});

test('the test kit presses every function key and lock key', async () => {
  const keys = [
    ...Array.from({ length: 35 }, (_, index) => `f${index + 1}`),
    'ctrl+f35',
    'capslock',
    'printscreen',
    'menu',
  ];
  const app = await renderTest(<Bound actions={keys.map((each) => action(each, each))} />);
  await app.press(...keys);
  expect(log).toEqual(keys);
});
