import { createRef, StrictMode, useState } from 'react';
import { Box, KeymapProvider, Text, useInput } from 'tessera-tui';
import { Button, Composer, type ComposerProps, KeyHints, Modal, TextArea, Transcript } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const LOG = Array.from({ length: 40 }, (_, line) => `line ${line}`).join('\n');
const among = (names) => (query) => names.filter((name) => name.includes(query));
const completions = [
  { trigger: '/', search: among(['clear', 'commit', 'help']) },
  { trigger: '@', search: among(['a.ts', 'b.ts']) },
];

async function open(props: ComposerProps = {}, options = {}) {
  const [sent, controls] = [[], createRef()];
  const element = (more = {}) => (
    <StrictMode>
      <Composer
        autoFocus
        menuPlacement="below"
        controlsRef={controls}
        onSubmit={(text) => sent.push(text)}
        {...props}
        {...more}
      />
    </StrictMode>
  );
  const app = await renderTest(element(), { columns: 40, rows: 10, ...options });
  return { app, sent, field: controls.current, change: (more) => app.rerender(element(more)) };
}

describe('submitting', () => {
  test('Enter submits and empties it, but not while it is blank', async () => {
    const { app, sent } = await open();
    await app.type('\n \nhi \n');
    await app.press('ctrl+z');
    expect([sent, app.text()]).toEqual([[' hi '], '»']);
  });

  test('Shift+Enter, Ctrl+J and backslash-Enter add a line', async () => {
    const { app, sent } = await open();
    await app.press('a', 'shift+enter', 'b', 'ctrl+j');
    await app.type('c\\\nd');
    expect(app.text()).toBe('» a\n  b\n  c\n  d');
    await app.press('enter');
    expect(sent).toEqual(['a\nb\nc\nd']);
  });

  test('a backslash that ends a paste or a recalled message is sent', async () => {
    const { app, sent } = await open();
    await app.paste('C:\\src\\');
    await app.press('enter', 'up', 'enter');
    expect(sent).toEqual(['C:\\src\\', 'C:\\src\\']);
  });

  test('without clearOnSubmit the text stays', async () => {
    const { app, sent } = await open({ clearOnSubmit: false });
    await app.type('hi\n');
    expect([sent, app.text()]).toEqual([['hi'], '» hi']);
  });

  test('a controlled value has the whole paste, and what onSubmit sets wins', async () => {
    let seen: string;
    function Owner() {
      const [text, setText] = useState('');
      seen = text;
      return <Composer autoFocus value={text} onChange={setText} onSubmit={() => setText('next')} />;
    }
    const app = await renderTest(<Owner />);
    await app.paste(LOG);
    expect(seen).toBe(LOG);
    expect(app.text()).toContain('[Pasted 40 lines]');
    await app.press('enter');
    expect(app.text()).toBe('» next');
  });

  test('its keys can be rebound, and Escape goes on to the app', async () => {
    const [sent, escapes] = [[], []];
    function App() {
      useInput((_, key) => key.escape && escapes.push(key));
      return (
        <KeymapProvider keymap={{ 'composer.submit': 'ctrl+s' }}>
          <Composer autoFocus completions={completions} onSubmit={(text) => sent.push(text)} />
          <KeyHints />
        </KeymapProvider>
      );
    }
    const app = await renderTest(<App />);
    expect(app.text()).toMatch(/ctrl\+s send/i);
    await app.press('a', 'enter', '/', 'escape');
    expect(escapes).toEqual([]);
    await app.press('escape', 'ctrl+s');
    expect([sent, escapes.length]).toEqual([['a\n/'], 1]);
  });
});

describe('history', () => {
  const history = ['build it', 'two\nrows', 'test it', 'test it'];

  test('Up and Down walk it from the edges, and keep the draft with its caret and chips', async () => {
    const { app, field } = await open({ history });
    await app.paste(LOG);
    await app.press('a', 'b', 'left');
    const seen = [];
    for (const key of ['up', 'up', 'up', 'up', 'up', 'down', 'down']) {
      await app.press(key);
      seen.push(field.text);
    }
    expect(seen).toEqual(['test it', 'two\nrows', 'two\nrows', 'build it', 'build it', 'two\nrows', 'test it']);
    await app.press('down', '-');
    expect([app.text(), field.text]).toEqual(['» [Pasted 40 lines]a-b', `${LOG}a-b`]);
  });

  test('an edit of a message is kept, and a history that changes does not move the walk', async () => {
    const { app, change } = await open({ history: ['a', 'b', 'c'] });
    await app.press('up', '!');
    await change({ history: ['b', 'c', 'd', 'e'] });
    await app.press('up');
    expect(app.text()).toBe('» b');
    await app.press('down');
    expect(app.text()).toBe('» c!');
  });

  test('Ctrl+R searches it, and the draft is one step down', async () => {
    const { app, sent } = await open({ history, defaultValue: 'draft' });
    await app.press('ctrl+r', 'i', 't', 'ctrl+r');
    expect(app.text()).toBe('» draft\nHistory: it\n  test it\n› build it');
    await app.press('enter');
    expect([app.text(), sent]).toEqual(['» build it', []]);
    await app.press('down', 'down', 'down');
    expect(app.text()).toBe('» draft');
  });

  test('a search that finds nothing or is cancelled changes nothing', async () => {
    const { app, sent } = await open({ history, defaultValue: 'draft' });
    await app.press('ctrl+r', '(', 'enter', 'up', 'tab');
    expect(app.text()).toBe('» draft\nHistory: (\n  No matches');
    await app.press('escape', '!');
    expect([app.text(), sent]).toEqual(['» draft!', []]);
  });

  test('a search outlasts a dialog that opens over it', async () => {
    const element = (isOpen) => (
      <>
        <Composer autoFocus history={history} />
        <Modal open={isOpen}>
          <Button>OK</Button>
        </Modal>
      </>
    );
    const app = await renderTest(element(false));
    await app.press('ctrl+r');
    await app.advance(5000);
    await app.rerender(element(true));
    await app.rerender(element(false));
    await app.type('bu\n');
    expect(app.text()).toBe('» build it');
  });

  test('a click takes a message, and a match far into one shows', async () => {
    const { app, field } = await open({ history: [LOG, 'other'] });
    await app.press('ctrl+r', '3', '3');
    await app.click('line 33');
    await app.type('!');
    expect(field.text).toBe(`${LOG}!`);
  });
});

describe('completions', () => {
  test.each(['tab', 'enter'])('%s takes the selected choice, as one undo step', async (key) => {
    const { app, sent, field } = await open({ completions });
    await app.type('do /c');
    await app.press('down');
    expect(app.text()).toBe('» do /c\n  clear\n› commit');
    await app.press(key);
    expect([field.text, app.text(), sent]).toEqual(['do /commit ', '» do /commit', []]);
    await app.press('ctrl+z');
    expect(field.text).toBe('do /c');
  });

  test.each([
    ['@', true],
    ['see (@a', true],
    ['看@a', true],
    ['me@a', false],
    ['@a b', false],
  ])('typing %s opens a menu: %s', async (text, opens) => {
    const { app } = await open({ completions });
    await app.type(text);
    expect(app.text().includes('a.ts')).toBe(opens);
  });

  test('a paste, a recalled message, a reset and a move of the caret open none', async () => {
    const { app, sent, field } = await open({ completions });
    await app.paste('@a');
    await app.press('enter', 'up', 'left', 'right', 'enter');
    field.reset('@b');
    await app.settle();
    await app.press('enter');
    expect(sent).toEqual(['@a', '@a', '@b']);
  });

  test('Escape closes it for the rest of the word, and with no matches Enter submits', async () => {
    const { app, sent } = await open({ completions });
    await app.press('@', 'escape', 'a', 'enter');
    await app.type('/usr\n');
    expect(sent).toEqual(['@a', '/usr']);
  });

  test('a click takes a choice, a disabled one is passed by, and the text after the caret stays', async () => {
    const search = () => [
      { value: 'x', label: 'Ex', disabled: true },
      { value: '/y', label: 'Why', description: 'asks' },
    ];
    const { app, field } = await open({ completions: [{ trigger: '/', search }], defaultValue: ' end' });
    await app.press('home', '/');
    expect(app.text()).toBe('» / end\n  Ex\n› Why  asks');
    await app.click('Ex');
    await app.click('Why');
    await app.type('!');
    expect(field.text).toBe('/y !end');
  });

  test('toText can keep the menu open for a folder, and onlyAtStart keeps it shut further on', async () => {
    const search = (query) => (query === 'src/' ? ['src/a.ts'] : ['src/']);
    const toText = ({ value }) => (value.endsWith('/') ? `@${value}` : `${value} `);
    const { app, sent } = await open({
      completions: [
        { trigger: '@', search, toText },
        { ...completions[0], onlyAtStart: true },
      ],
    });
    await app.press('@', 'tab', 'tab', '/', 'enter');
    expect(sent).toEqual(['src/a.ts /']);
  });

  test('a search that fails says why, and the text can still be sent', async () => {
    const search = () => Promise.reject(new Error('No index'));
    const { app, sent } = await open({ completions: [{ trigger: '@', search }] });
    await app.type('@a');
    await app.waitFor('No index');
    await app.press('tab', 'enter');
    expect(sent).toEqual(['@a']);
  });

  test('a value from outside closes the menu of the old one', async () => {
    const { app, change } = await open({ completions });
    await app.type('@a');
    await change({ value: 'xy' });
    expect(app.text()).toBe('» xy');
  });

  test('at the bottom of the alternate screen the text stays put as a long menu opens and scrolls', async () => {
    const search = () => Array.from({ length: 50_000 }, (_, index) => `file${index}`);
    const app = await renderTest(
      <Box height={8} flexDirection="column" justifyContent="flex-end">
        <Composer autoFocus maxMenuRows={3} completions={[{ trigger: '@', search }]} />
      </Box>,
      { columns: 24, rows: 8, alternateScreen: true },
    );
    const { y } = app.cursor();
    await app.press('@', 'up');
    expect([app.cursor().y, app.find('› file49999').y]).toEqual([y, y - 1]);
  });

  test('a choice without a label shows its value', async () => {
    const search = () => [{ value: 'a.ts', description: 'a file' }];
    const { app } = await open({ completions: [{ trigger: '@', search }] });
    await app.press('@');
    expect(app.lines()[1]).toBe('› a.ts  a file');
  });
});

describe.each([false, true])('in a low window (alternate screen: %s)', (alternateScreen) => {
  const names = Array.from({ length: 8 }, (_, index) => `name${index}`);
  const chat = (
    <Box flexDirection="column">
      <Transcript items={names.map(() => 'said')} />
      <Composer
        autoFocus
        borderStyle="round"
        defaultValue={LOG}
        history={names.toReversed()}
        completions={[{ trigger: '@', search: () => names }]}
      />
      <Text>hint</Text>
    </Box>
  );

  test.each([8, 11, 15])('the caret and the selected choice show below a tall draft, in %i rows', async (rows) => {
    const app = await renderTest(chat, { rows, alternateScreen });
    const caretRow = () => (app.cursor().visible ? app.lines()[app.cursor().y] : '');
    expect(caretRow()).toContain('line 39');
    for (const [keys, typed] of [
      [['space', '@'], 'line 39 @'],
      [['escape', 'ctrl+r'], 'History:'],
    ]) {
      await app.press(...keys);
      for (const name of names) {
        expect(app.text()).toContain(`› ${name}`);
        expect(caretRow()).toContain(typed);
        await app.press('down');
      }
    }
  });
});

describe('chips', () => {
  test('a long paste is one character to the keys and one undo step, and is submitted whole', async () => {
    const { app, sent } = await open();
    await app.type('see');
    await app.paste(LOG);
    expect([app.text(), app.cursor().x]).toEqual(['» see[Pasted 40 lines]', 22]);
    for (const key of ['backspace', 'alt+backspace', 'ctrl+z']) {
      await app.press(key);
      expect(app.text()).toBe('» see');
      await app.press(key === 'ctrl+z' ? 'alt+z' : 'ctrl+z');
    }
    await app.press('left', ':', 'enter');
    expect(sent).toEqual([`see:${LOG}`]);
  });

  test('text that reads like a chip stays text', async () => {
    const { app, sent, field } = await open();
    await app.paste('x'.repeat(1200));
    expect(app.text()).toBe('» [Pasted 1,200 characters]');
    await app.type('[Pasted 1,200 characters]');
    field.insert('\udc00');
    await app.press('enter');
    expect(sent).toEqual([`${'x'.repeat(1200)}[Pasted 1,200 characters]\ufffd`]);
  });

  test('the clipboard and other fields get the paste itself', async () => {
    const other = createRef();
    const app = await renderTest(
      <>
        <Composer autoFocus />
        <TextArea controlsRef={other} />
      </>,
    );
    await app.paste(LOG);
    await app.press('alt+a', 'ctrl+c');
    expect(app.clipboard()).toBe(LOG);
    await app.press('end', 'ctrl+u', 'tab', 'ctrl+y');
    expect(other.current.text).toBe(LOG);
  });

  test('foldPastes sets the limits, or turns chips off', async () => {
    const { app, change } = await open({ foldPastes: { lines: 1 } });
    await app.paste('a\nb');
    await change({ foldPastes: false });
    await app.paste('1\n2\n3\n4\n5\n6');
    expect(app.text()).toBe('» [Pasted 2 lines]1\n  2\n  3\n  4\n  5\n  6');
  });
});

test('it is one stop for Tab, and its ref and its border give the focus to the text', async () => {
  const ref = createRef();
  const app = await renderTest(
    <>
      <Button autoFocus>OK</Button>
      <Composer ref={ref} borderStyle="round" />
      <Text>end</Text>
    </>,
  );
  await app.press('tab', 'a', 'shift+tab', 'x');
  ref.current.focus();
  await app.press('b', 'tab', 'x');
  await app.click('╭');
  await app.type('c');
  expect(app.text()).toContain('» abc ');
});

test('read-only, it neither submits nor recalls', async () => {
  const { app, sent } = await open({ readOnly: true, defaultValue: 'a', history: ['b'] });
  await app.press('enter', 'ctrl+j', 'up', 'ctrl+r');
  expect([app.text(), sent]).toEqual(['» a', []]);
});

test('a screen reader hears the label of a chip and the selected choice', async () => {
  const { app } = await open(
    { completions, 'aria-label': 'Message' },
    { isScreenReaderEnabled: true, columns: 80, rows: 30 },
  );
  await app.paste(LOG);
  // Pastes are not marked here, so keys in the same instant would be the rest of this one.
  await app.advance(1000);
  await app.type(' @');
  expect(app.text()).toContain('Message: [Pasted 40 lines] @');
  expect(app.text()).toMatch(/selected.*a\.ts/);
});
