import { createRef, useState } from 'react';
import { Composer, TextArea, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const at = (column, line = 0) => ({ line, column });

describe.each(Object.entries({ TextInput, TextArea, Composer }))('%s', (_, Field) => {
  async function open(props = {}) {
    const [controls, ref] = [createRef(), createRef()];
    const app = await renderTest(<Field autoFocus prefix="" ref={ref} controlsRef={controls} {...props} />);
    return { app, field: controls.current, element: ref.current };
  }

  test('an insert at the caret is an undo step of its own, and ref stays the element', async () => {
    const changes = [];
    const { app, field, element } = await open({ onChange: (text) => changes.push(text) });
    await app.type('ab');
    field.insert('-');
    await app.type('c');
    await app.press('ctrl+z', 'ctrl+z');
    expect(changes).toEqual(['a', 'ab', 'ab-', 'ab-c', 'ab-', 'ab']);
    expect(element.getBoundingRect().height).toBe(1);
  });

  test('the selection is read, set and replaced', async () => {
    const selections = [];
    const { app, field } = await open({ defaultValue: 'one two', onSelectionChange: (each) => selections.push(each) });
    await app.press('shift+left');
    field.select(at(3), at(0));
    expect(field.read()).toBe('one');
    field.insert('1');
    await app.settle();
    expect([app.text(), app.cursor().x]).toEqual(['1 two', 1]);
    expect(selections.map(({ anchor, caret }) => [anchor.column, caret.column])).toEqual([
      [7, 6],
      [3, 0],
      [1, 1],
    ]);
  });

  test('a place that is out of range or inside a character goes to the nearest that exists', async () => {
    const { field } = await open({ defaultValue: 'a👨‍👩‍👧b' });
    const columns = [-1, Number.NaN, 2, 3, 4, 7, 9, 99].map((column) => {
      field.select(at(column, 5));
      return field.caret.column;
    });
    expect(columns).toEqual([0, 0, 9, 9, 9, 9, 9, 10]);
  });

  test('a controlled selection moves only when its owner agrees, and comes with a new value', async () => {
    let load: () => void;
    function Owner() {
      const [value, setValue] = useState('$ ');
      const [selection, setSelection] = useState({ anchor: at(2), caret: at(2) });
      load = () => {
        setValue('$ ls NAME -l');
        setSelection({ anchor: at(5), caret: at(9) });
      };
      const onSelectionChange = (next) => next.caret.column >= 2 && setSelection(next);
      return <Field autoFocus prefix="" onChange={setValue} {...{ value, selection, onSelectionChange }} />;
    }
    const app = await renderTest(<Owner />);
    await app.press('b', 'left', 'left', 'a');
    expect(app.text()).toBe('$ ab');
    load();
    await app.settle();
    await app.type('src');
    expect(app.text()).toBe('$ ls src -l');
  });
});

describe('with chips', () => {
  const PASTE = 'one\ntwo\nthree\nfour\nfive\nsix';
  async function open(props = {}) {
    const controls = createRef();
    const app = await renderTest(<TextArea autoFocus foldPastes controlsRef={controls} {...props} />);
    await app.paste(PASTE);
    return { app, field: controls.current };
  }

  test('places are those of the whole text, and a range that cuts a chip opens it', async () => {
    const { app, field } = await open();
    field.select(at(1, 1), at(2, 1));
    expect([field.anchor, field.caret]).toEqual([at(0), at(3, 5)]);
    field.replace({ start: at(0, 1), end: at(4, 3) }, '…');
    await app.type('!');
    expect(app.text()).toBe('one\n…!\nfive\nsix');
    await app.press('ctrl+z', 'ctrl+z');
    expect(app.text()).toBe('[Pasted 6 lines]');
  });

  test('maxLength and a value that is rewritten see the whole text', async () => {
    const { app, field } = await open({ maxLength: PASTE.length + 1 });
    await app.type('ab');
    expect(field.text).toBe(`${PASTE}a`);
    await app.rerender(<TextArea autoFocus foldPastes value={`> ${PASTE}`} />);
    expect(app.text()).toBe('> [Pasted 6 lines]');
  });
});
