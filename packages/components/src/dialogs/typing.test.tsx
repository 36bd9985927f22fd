// A key acts only on something that the user could have seen when pressing it.
import fc from 'fast-check';
import { useEffect, useRef, useState } from 'react';
import { Box, Text, useKeymap } from 'tessera-tui';
import { Button, List, Modal, Popover, Select, TextArea, TextInput, useDialog } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../test/support/runs.js';

const PAUSE = 1000;
const REACTION = 400;

async function open({ Field = TextInput, whileAsking = 'stays', alternateScreen = true } = {}) {
  const seen = { text: '', submitted: [], answers: [], blurs: 0, ask: undefined };
  function App() {
    const dialog = useDialog();
    const [text, setText] = useState('');
    const [kind, setKind] = useState();
    seen.text = text;
    const answer = (value) => {
      seen.answers.push(value);
      setKind(undefined);
    };
    seen.ask = (wanted = 'confirm') => {
      setKind(wanted);
      if (wanted === 'select') dialog.select('Sure?', ['a', 'b']).then(answer);
      else if (wanted in dialog) dialog[wanted]('Sure?').then(answer);
    };
    useKeymap({ ask: { keys: 'ctrl+o', run: () => seen.ask() } });
    const Frame = { Modal, Popover, modeless: Popover }[kind];
    return (
      <>
        {!(kind && whileAsking === 'goes') && (
          <Field
            id="field"
            autoFocus
            disabled={Boolean(kind) && whileAsking === 'disabled'}
            value={text}
            onChange={setText}
            onSubmit={(value) => seen.submitted.push(value)}
            onBlur={() => seen.blurs++}
          />
        )}
        <List items={['elsewhere']} />
        {Frame && (
          <Frame
            {...(Frame === Popover && { modal: kind === 'Popover', anchor: { x: 0, y: 2 } })}
            onClose={() => answer(undefined)}
          >
            <Button autoFocus={kind === 'modeless'} onPress={() => answer(true)}>
              Sure?
            </Button>
          </Frame>
        )}
      </>
    );
  }
  const app = await renderTest(<App />, { columns: 40, rows: 8, alternateScreen });
  const ask = (kind) => {
    seen.ask(kind);
    return app.settle();
  };
  return { app, seen, ask };
}

test('under any timing, a dialog has the keys just when the typing has paused or ended, and no letter is lost', async () => {
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.record({ key: fc.constantFrom('y', 'n', 'space', 'backspace', 'enter') }) },
    { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(1, 150, 399, 400, 600, 999, 1000) }) },
    {
      weight: 2,
      arbitrary: fc.record({ kind: fc.constantFrom('confirm', 'alert', 'select', 'Modal', 'Popover', 'modeless') }),
    },
  );
  const setup = fc.record({ Field: fc.constantFrom(TextInput, TextArea), alternateScreen: fc.boolean() });
  const property = fc.asyncProperty(setup, fc.array(step, { maxLength: 25, size: 'max' }), async (options, steps) => {
    const { app, seen, ask } = await open(options);
    let [now, typedAt, text, answers] = [0, -Infinity, '', 0];
    let dialog;
    for (const { key, wait, kind } of steps) {
      if (dialog && now >= Math.max(typedAt + PAUSE, dialog.at + REACTION)) dialog.waits = false;
      if (wait) {
        await app.advance(wait);
        now += wait;
      } else if (kind && !dialog) {
        await ask(kind);
        await app.advance(20);
        expect(app.text()).toContain('Sure?');
        dialog = { kind, at: now, waits: now - typedAt < PAUSE };
        now += 20;
      } else if (key && dialog && !dialog.waits) {
        await app.press('enter');
        answers++;
        [dialog, typedAt] = [undefined, -Infinity];
      } else if (key) {
        await app.press(key);
        typedAt = key === 'enter' ? -Infinity : now;
        if (key === 'enter' && dialog) dialog.waits = false;
        text = key === 'backspace' ? text.slice(0, -1) : text + ({ space: ' ', enter: '' }[key] ?? key);
      }
      expect({ text: seen.text, answers: seen.answers.length }).toEqual({ text, answers });
    }
    await app.unmount();
    expect(app.pendingTimers()).toBe(0);
  });
  await fc.assert(property, runs(25));
});

test('the field keeps the focus while the dialog waits, and shortcuts edit it', async () => {
  const { app, seen, ask } = await open();
  await app.type('please tr');
  await ask();
  await app.press('ctrl+w');
  await app.paste('retr');
  await app.type('y');
  expect(seen).toMatchObject({ text: 'please retry', blurs: 0, answers: [] });
  await app.advance(PAUSE);
  await app.type('y!');
  expect(seen).toMatchObject({ text: 'please retry!', answers: [true] });
});

test('a key that comes before React has drawn the dialog does not make it its own', async () => {
  const { app, seen } = await open();
  await app.type('a');
  seen.ask('Modal');
  await app.type('b c');
  expect(seen).toMatchObject({ text: 'ab c', answers: [] });
});

test.each(['disabled', 'goes'])(
  'what is typed for a field that %s with the dialog comes back to it',
  async (whileAsking) => {
    const { app, seen, ask } = await open({ whileAsking });
    await app.type('tr');
    await ask('Modal');
    await app.type('y againx\x7f');
    await app.advance(PAUSE);
    expect(seen.answers).toEqual([]);
    await app.press('enter');
    expect(seen).toMatchObject({ text: 'try again', answers: [true] });
  },
);

test('a click answers a waiting dialog, and so does Escape once it could have been seen', async () => {
  const { app, seen, ask } = await open();
  await app.type('a');
  await ask();
  await app.advance(20);
  await app.click('No');
  await app.type('b');
  await ask();
  await app.advance(REACTION);
  await app.press('escape');
  await app.type('c');
  await ask();
  await app.press('escape');
  expect(seen).toMatchObject({ text: 'abc', answers: [false, undefined] });
});

test("a dialog that the user's key opened answers at once, also through an effect", async () => {
  const { app, seen } = await open();
  await app.type('a\x0fy');
  expect(seen).toMatchObject({ text: 'a', answers: [true] });

  function Mention() {
    const [text, setText] = useState('');
    const [isOpen, setOpen] = useState(false);
    useEffect(() => setOpen(text.endsWith('@')), [text]);
    return (
      <>
        <TextInput autoFocus value={text} onChange={setText} />
        <Modal open={isOpen}>
          <List items={['ada']} onActivate={(name) => setText(text + name)} />
        </Modal>
      </>
    );
  }
  const mention = await renderTest(<Mention />);
  await mention.type('hi @\n');
  expect(mention.text()).toBe('hi @ada');
});

test.each([
  [['a\r\nb\r\nc'], 'a\nb\nc', []],
  [['\ta\rb\r', '\n'], '\ta\nb\n', []],
  [[`${'a'.repeat(300)}\rb`, 'c\r', 'd\r'], `${'a'.repeat(300)}\nbc\nd\n`, []],
  [['a\rb', '\r'], 'a\nb', ['a\nb']],
  [['hello\r'], 'hello', ['hello']],
])('reads without paste markers, case %#', async (reads, text, submitted) => {
  const { app, seen } = await open({ Field: TextArea });
  for (const read of reads) await app.send(read);
  expect(seen).toMatchObject({ text, submitted });
});

test('lines that are typed, or that reach a field of one line, are keys', async () => {
  const area = await open({ Field: TextArea });
  await area.app.type('a\nb\nc');
  const line = await open();
  await line.app.send('a\rb\rc');
  expect([area.seen.submitted, line.seen.submitted]).toEqual([
    ['a', 'ab'],
    ['a', 'ab'],
  ]);
});

test('the focus returns to where it was, in whatever order overlays close', async () => {
  const closings = fc.array(fc.subarray([0, 1, 2], { minLength: 1 }), { maxLength: 3 });
  const property = fc.asyncProperty(fc.boolean(), closings, async (isNested, groups) => {
    const chosen = [];
    const list = (name) => <List items={[name]} onActivate={(item) => chosen.push(item)} />;
    const screen = (shown) => (
      <>
        {list('first')}
        {list('origin')}
        {list('last')}
        {[0, 1, 2].reduceRight((inner, level) => {
          const modal = (
            <Modal open={shown.includes(level)}>
              {list(`level ${level}`)}
              {isNested && inner}
            </Modal>
          );
          return (
            <>
              {modal}
              {!isNested && inner}
            </>
          );
        }, null)}
      </>
    );
    const app = await renderTest(screen([]), { columns: 40, rows: 8, alternateScreen: true });
    await app.press('tab', 'tab');
    let shown = [];
    for (const level of [0, 1, 2]) {
      shown = [...shown, level];
      await app.rerender(screen(shown));
      await app.advance(20);
    }
    for (const group of [...groups, [0, 1, 2]]) {
      shown = shown.filter((level) => (isNested ? level < group[0] : !group.includes(level)));
      await app.rerender(screen(shown));
      await app.press('enter');
      expect(chosen.at(-1)).toBe(shown.length > 0 ? `level ${shown.at(-1)}` : 'origin');
    }
    await app.unmount();
  });
  await fc.assert(property, runs(15));
});

describe.each([TextInput, TextArea])('keysWithin', (Field) => {
  test.each(['input', 'box'])(
    `the %s of a ${Field.name} gives the list its keys while it has items`,
    async (target) => {
      const heard = [];
      function App({ items }) {
        const refs = { input: useRef(null), box: useRef(null) };
        return (
          <Box ref={refs.box} flexDirection="column">
            <Field ref={refs.input} autoFocus defaultValue={'a\nb'} onSubmit={() => heard.push('submit')} />
            <List keysWithin={refs[target]} items={items} onActivate={(item) => heard.push(item)} />
            <Button onPress={() => heard.push('button')}>
              <Text>Go</Text>
            </Button>
          </Box>
        );
      }
      const app = await renderTest(<App items={['x', 'y', 'z']} />);
      await app.press('down', 'down', 'up', 'enter', 'tab', 'enter', 'tab');
      await app.rerender(<App items={[]} />);
      await app.press('enter');
      expect(heard).toEqual(['y', 'button', 'submit']);
    },
  );
});

test('typing the start of an option holds a dialog back too', async () => {
  const { app, seen } = await open({ Field: () => <Select autoFocus options={['Germany', 'Kenya', 'Kerala']} /> });
  await app.press('enter');
  await app.type('ke');
  seen.ask();
  await app.settle();
  await app.type('nya');
  expect(seen.answers).toEqual([]);
  await app.advance(PAUSE);
  await app.press('y');
  expect(seen.answers).toEqual([true]);
});
