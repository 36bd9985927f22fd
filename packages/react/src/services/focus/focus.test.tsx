import { createRef, StrictMode, useRef, useState } from 'react';
import {
  Box,
  FocusScope,
  Portal,
  Text,
  useFocus,
  useFocusManager,
  useFocusWithin,
  useInput,
  useKeymap,
  usePreservedState,
} from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

function Field({ name, ...props }) {
  const ref = useRef(null);
  return (
    <Box ref={ref} focusable {...props}>
      <Text>{useFocusWithin(ref) ? `[${name}]` : name}</Text>
    </Box>
  );
}

function InkField({ name, ...options }) {
  return <Text>{useFocus(options).isFocused ? `[${name}]` : name}</Text>;
}

const focused = (app) => /\[(.*)\]/.exec(app.text())?.[1];
const fields = (names, Each = Field) => names.map((name) => <Each key={name} name={name} />);

async function tour(app, ...keys) {
  const stops = [];
  for (const key of keys) {
    await app.press(key);
    stops.push(focused(app));
  }
  return stops.join('');
}

test('Tab follows the tree through both kinds of focusable, and skips what cannot take it', async () => {
  const view = (late) => (
    <>
      {late && <InkField name="a" />}
      <Field name="b" />
      <Box disabled>
        <Field name="x" />
        <InkField name="y" />
      </Box>
      <Box display="none">
        <Field name="z" />
      </Box>
      <InkField name="w" isActive={false} />
      <Field name="v" focusable="click" />
      <InkField name="c" />
    </>
  );
  const app = await renderTest(view(false));
  await app.rerender(view(true));
  expect(await tour(app, 'tab', 'tab', 'tab', 'tab', 'shift+tab')).toBe('abcac');
  await app.click('v');
  expect(focused(app)).toBe('v');
});

test('autoFocus shows in the first frame, and the first claim wins', async () => {
  const app = await renderTest(
    <StrictMode>
      <Field name="a" />
      <Field name="b" autoFocus />
      <Field name="c" autoFocus />
    </StrictMode>,
  );
  expect(app.writes().find((frame) => frame.includes('a'))).toContain('[b]');
});

test('a key goes down to the focused element and up again, then to bindings, useInput and Tab', async () => {
  const log = [];
  const step =
    (name) =>
    (first, key = first) => {
      log.push(name);
      if (key.is(name[0])) key.stopPropagation();
      return false;
    };
  function App() {
    useKeymap({ act: { keys: ['x', 'tab'], run: step('binding') } });
    useInput(step('use'));
    return (
      <Box onKeyDownCapture={step('capture')} onKeyDown={step('outer')}>
        <Field
          name="a"
          autoFocus
          onKeyDown={(key) => (key.is('ctrl+c') ? key.stopPropagation() : step('inner')(key))}
        />
        <Field name="b" />
      </Box>
    );
  }
  const app = await renderTest(<App />);
  const route = async (key) => (await app.press(key)) ?? log.splice(0).join(' ');
  expect([await route('c'), await route('i'), await route('ctrl+c'), await route('tab')]).toEqual([
    'capture',
    'capture inner',
    'capture',
    'capture inner outer binding use',
  ]);
  expect(focused(app)).toBe('b');
});

test('focus, blur and paste events bubble', async () => {
  const log = [];
  const note = (name) => (event) => log.push(`${name} ${event.target.id} ${event.text ?? event.relatedTarget?.id}`);
  const app = await renderTest(
    <Box onFocus={note('focus')} onBlur={note('blur')} onPaste={note('paste')}>
      <Field id="a" name="a" />
      <Field id="b" name="b" />
    </Box>,
  );
  await app.press('tab', 'tab');
  await app.paste('text');
  expect(log).toEqual(['focus a undefined', 'blur a b', 'focus b a', 'paste b text']);
});

test.each([Field, InkField])(
  'when the focused %p goes, the next one takes over, or else the one before',
  async (Each) => {
    const app = await renderTest(fields(['a', 'b', 'c', 'd'], Each));
    await app.press('tab', 'tab');
    await app.rerender(fields(['c', 'd'], Each));
    expect(focused(app)).toBe('c');
    await app.press('tab');
    await app.rerender(fields(['a', 'c'], Each));
    expect(focused(app)).toBe('c');
  },
);

test('the focus moves on when its element is disabled', async () => {
  const view = (disabled) => (
    <>
      <Field name="a" autoFocus disabled={disabled} />
      <Field name="b" />
    </>
  );
  const app = await renderTest(view(false));
  await app.rerender(view(true));
  expect(focused(app)).toBe('b');
});

test('the focus follows an id into a new subtree, and so does preserved state', async () => {
  function Input() {
    const [text, setText] = usePreservedState('draft', '');
    return <Field id="input" name={`>${text}`} onKeyDown={(key) => setText((old) => old + key.text)} />;
  }
  const app = await renderTest(
    <Box key="narrow">
      <Input />
      <Field name="other" />
    </Box>,
  );
  await app.press('tab', 'h');
  await app.rerender(
    <Box key="wide">
      <Field name="first" autoFocus />
      <Box>
        <Input />
      </Box>
    </Box>,
  );
  await app.press('i');
  expect(focused(app)).toBe('>hi');
});

test('the focused element scrolls into view, through nested boxes', async () => {
  const scroller = (height, children) => (
    <Box flexDirection="column" height={height} flexShrink={0} overflow="scroll">
      {children}
    </Box>
  );
  const app = await renderTest(
    scroller(3, [...fields(['a', 'b', 'c']), <Box key="inner">{scroller(2, fields(['d', 'e', 'f'], InkField))}</Box>]),
  );
  await app.press('shift+tab');
  expect(app.text()).toBe('c\ne\n[f]');
  await app.press('tab');
  expect(app.text()).toBe('[a]\nb\nc');
});

test("Ink's focus manager, a ref and Escape move the focus", async () => {
  let manager;
  const ref = createRef();
  function App() {
    manager = useFocusManager();
    return (
      <>
        <InkField id="a" name="a" />
        <InkField id="b" name="b" autoFocus />
        <Box ref={ref} id="c" focusable />
      </>
    );
  }
  const app = await renderTest(<App />);
  const ids = [manager.activeId];
  const actions = [
    () => manager.focusPrevious(),
    () => app.press('escape'),
    () => ref.current.focus(),
    () => manager.focus('nobody'),
    () => manager.focus('b'),
    () => manager.disableFocus(),
    () => app.press('tab'),
    () => manager.enableFocus(),
    () => app.press('tab'),
  ];
  for (const action of actions) {
    await action();
    await app.settle();
    ids.push(manager.activeId);
  }
  expect(ids).toEqual(['b', 'a', undefined, 'c', 'c', 'b', undefined, undefined, undefined, 'a']);
});

describe('FocusScope', () => {
  const log = [];
  function Dialog({ names, onClose }) {
    const [isNested, setNested] = useState(false);
    useInput((input, key) => (key.escape ? onClose() : input === 'o' && setNested(true)));
    return (
      <Box paddingLeft={5} flexDirection="column">
        {fields(names)}
        {isNested && (
          <FocusScope>
            <Dialog names={['m', 'n']} onClose={() => setNested(false)} />
          </FocusScope>
        )}
      </Box>
    );
  }
  function App() {
    const [isOpen, setOpen] = useState(false);
    useInput((input) => (input === 'o' ? setOpen(true) : log.push(`outside ${input}`)));
    useInput((input) => input === 'g' && log.push('global'), { global: true });
    useKeymap({ act: { keys: 'g', run: () => log.push('binding') } });
    return (
      <>
        {fields(['a', 'b'])}
        {isOpen && (
          <Portal>
            <FocusScope>
              <Dialog names={['x', 'y']} onClose={() => setOpen(false)} />
            </FocusScope>
          </Portal>
        )}
      </>
    );
  }

  test.each([StrictMode, Box])('traps, stacks, silences what is outside, and restores (in %p)', async (Around) => {
    const app = await renderTest(
      <Around>
        <App />
      </Around>,
    );
    await app.press('tab', 'tab');
    log.length = 0;
    expect(await tour(app, 'o', 'tab', 'tab', 'tab', 'o', 'tab', 'tab', 'g', 'escape')).toBe('xyxymnmmy');
    await app.click('a');
    expect(await tour(app, 'z', 'escape')).toBe('yb');
    expect(log).toEqual(['global']);
  });
});
