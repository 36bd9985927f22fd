import fc from 'fast-check';
import { createRef, useState } from 'react';
import { Composer } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';

// The model is a list of atoms: characters as a person sees them, and whole pastes.
const PASTES = new Map([
  [`<a\n${'\t界 \\\n'.repeat(5)}a>`, '[Pasted 7 lines]'],
  [`<b $& $1 ${'👍🏽'.repeat(200)}>`, '[Pasted 810 characters]'],
  [`<c\n${'@c /c\n'.repeat(8)}`, '[Pasted 9 lines]'],
]);
const LETTERS = ['x', 'y', ' ', '界', '😀', '[', '\u{100000}'];
const EARLIER = [['x'], ['y', '\n', 'y']];
const KEYS =
  'left right shift+left shift+right home end alt+a backspace delete ctrl+j ctrl+k ctrl+u ctrl+x copy ctrl+y ctrl+z ctrl+z alt+z older newer enter';
const step = fc.oneof(
  fc.constantFrom(...LETTERS).map((letter) => ({ letter })),
  fc.constantFrom(...PASTES.keys()).map((paste) => ({ paste })),
  { weight: 2, arbitrary: fc.constantFrom(...KEYS.split(' ')).map((key) => ({ key })) },
);
/** Keys that only do something together would seldom meet by chance. */
const PHRASES = [
  'shift+left copy ctrl+y',
  'alt+a ctrl+x ctrl+y',
  'home ctrl+k ctrl+k ctrl+y',
  'ctrl+u ctrl+z',
  'enter older',
  'home older newer',
];
const phrase = fc.constantFrom(...PHRASES).map((keys) => keys.split(' ').map((key) => ({ key })));
const script = fc
  .array(fc.oneof({ weight: 3, arbitrary: step }, phrase), { minLength: 10, maxLength: 24 })
  .map((steps) => steps.flat());

class Model {
  atoms = [];
  caret = 0;
  anchor = 0;
  killed = [];
  isKilling = false;
  /** What undo may lead to, by its text. */
  seen = new Map([['', []]]);
  history = [...EARLIER];
  /** The history and the draft, with their edits. */
  stops = [...EARLIER, []];
  at = EARLIER.length;
  draftSelection = [0, 0];

  get text() {
    return this.atoms.join('');
  }
  get range() {
    return [Math.min(this.anchor, this.caret), Math.max(this.anchor, this.caret)];
  }
  get line() {
    const end = this.atoms.indexOf('\n', this.caret);
    return [this.atoms.slice(0, this.caret).lastIndexOf('\n') + 1, end < 0 ? this.atoms.length : end];
  }
  move(to, extend = false) {
    this.caret = Math.max(0, Math.min(to, this.atoms.length));
    if (!extend) this.anchor = this.caret;
  }
  put(atoms, [start, end] = this.range) {
    const removed = this.atoms.slice(start, end);
    if (removed.length + atoms.length === 0) return removed;
    this.atoms = this.atoms.toSpliced(start, end - start, ...atoms);
    this.move(start + atoms.length);
    this.seen.set(this.text, this.atoms);
    return removed;
  }
  startOver(atoms) {
    this.atoms = atoms;
    this.move(atoms.length);
    this.seen = new Map([[this.text, atoms]]);
  }
  placeOf(index) {
    const lines = this.atoms.slice(0, index).join('').split('\n');
    return { line: lines.length - 1, column: lines.at(-1).length };
  }
  indexOf({ line, column }) {
    const places = [0, ...this.atoms].map((_, index) => this.placeOf(index));
    return places.findIndex((place) => place.line === line && place.column === column);
  }
}

function Owner({ isControlled, ...props }) {
  const [value, onChange] = useState('');
  const [selection, onSelectionChange] = useState();
  return <Composer {...props} {...(isControlled && { value, onChange, selection, onSelectionChange })} />;
}

async function edit(steps, isControlled) {
  const [model, sent, controls] = [new Model(), [], createRef()];
  const element = () => (
    <Owner
      autoFocus
      isControlled={isControlled}
      prefix=""
      maxRows={40}
      controlsRef={controls}
      history={model.history.map((atoms) => atoms.join(''))}
      onSubmit={(text) => sent.push(text)}
    />
  );
  const app = await renderTest(element(), { columns: 400, rows: 24 });
  const field = controls.current;
  for (const { letter, paste, key } of [...steps, { key: 'enter' }]) {
    const { caret, range, line, isKilling } = model;
    const hasSelection = range[0] < range[1];
    const or = (other) => (hasSelection ? range : other);
    const kill = (span) => {
      const removed = model.put([], span);
      const before = key === 'ctrl+u' ? caret - span[0] : 0;
      if (removed.length === 0) return;
      model.killed = removed.toSpliced(before, 0, ...(isKilling ? model.killed : []));
      model.isKilling = true;
    };
    const version = [field.text, field.caret, field.anchor];
    if (key === 'copy' && !hasSelection) continue;
    const direction = { older: -1, newer: 1 }[key];
    // Up and Down are only the history's at the edges.
    if (direction && (hasSelection || (direction < 0 ? line[0] > 0 : line[1] < model.atoms.length))) continue;
    // A key that does nothing may or may not end a row of kills.
    if (isKilling && !['ctrl+k', 'ctrl+u'].includes(key))
      await app.press('left', 'right').then(() => field.select(version[2], version[1]));
    model.isKilling = false;

    if (letter) await app.type(letter);
    else if (paste) await app.paste(paste);
    else await app.press({ copy: 'ctrl+c', older: 'up', newer: 'down' }[key] ?? key);

    if (!key) model.put([letter ?? paste]);
    else if (key === 'left') model.move(hasSelection ? range[0] : caret - 1);
    else if (key === 'right') model.move(hasSelection ? range[1] : caret + 1);
    else if (key.startsWith('shift+')) model.move(caret + (key === 'shift+left' ? -1 : 1), true);
    else if (key === 'home' || key === 'end') model.move(line[key === 'home' ? 0 : 1]);
    else if (key === 'alt+a') Object.assign(model, { anchor: 0, caret: model.atoms.length });
    else if (key === 'backspace') model.put([], or([Math.max(0, caret - 1), caret]));
    else if (key === 'delete') model.put([], or([caret, caret + 1]));
    else if (key === 'ctrl+j') model.put(['\n']);
    else if (key === 'ctrl+k') kill(or([caret, Math.max(line[1], caret + 1)]));
    else if (key === 'ctrl+u') kill(line);
    else if (key === 'ctrl+y' && model.killed.length > 0) model.put(model.killed);
    else if ((key === 'copy' || key === 'ctrl+x') && hasSelection) {
      model.killed = key === 'copy' ? model.atoms.slice(...range) : model.put([]);
      expect(app.clipboard()).toBe(model.killed.join(''));
    } else if (key === 'ctrl+z' || key === 'alt+z') {
      expect([...model.seen.keys()]).toContain(field.text);
      model.atoms = model.seen.get(field.text);
      Object.assign(model, { anchor: model.indexOf(field.anchor), caret: model.indexOf(field.caret) });
    } else if (direction && model.stops[model.at + direction]) {
      const isDraft = () => model.at === model.history.length;
      if (isDraft()) model.draftSelection = [model.anchor, caret];
      model.stops[model.at] = model.atoms;
      model.at += direction;
      model.startOver(model.stops[model.at]);
      if (isDraft()) [model.anchor, model.caret] = model.draftSelection;
    } else if (key === 'enter' && model.text.trim() !== '') {
      expect(sent.splice(0)).toEqual([model.text]);
      model.history = [...model.history.filter((atoms) => atoms.join('') !== model.text), model.atoms];
      Object.assign(model, { stops: [...model.history, []], at: model.history.length });
      model.startOver([]);
      await app.rerender(element());
    }

    expect([field.text, field.anchor, field.caret, sent]).toEqual([
      model.text,
      model.placeOf(model.anchor),
      model.placeOf(model.caret),
      [],
    ]);
    const shown = model.atoms.map((atom) => PASTES.get(atom) ?? atom).join('');
    expect(app.text().replace(/\s/g, '')).toBe(shown.replace(/\s/g, ''));
  }
  await app.unmount();
}

test('what is submitted, copied and shown is what was typed and pasted', async () => {
  await fc.assert(fc.asyncProperty(script, fc.boolean(), edit), runs(10));
}, 600_000);

const searchStep = fc.oneof(
  fc.constantFrom('a', 'b', '@', '#', 'space', 'backspace', 'left', 'down', 'escape', 'tab', 'tab', 'enter'),
  fc.record({ back: fc.nat(2), fails: fc.constantFrom(false, false, true) }),
);

async function searchWith(steps) {
  const [calls, sent, controls] = [[], [], createRef()];
  const completions = ['@', '#'].map((trigger) => ({
    trigger,
    search: (query, { signal }) =>
      new Promise((resolve, reject) => calls.push({ word: trigger + query, signal, resolve, reject })),
  }));
  const app = await renderTest(
    <Composer
      autoFocus
      prefix=""
      history={[]}
      completions={completions}
      controlsRef={controls}
      onSubmit={(text) => sent.push(text)}
    />,
    { columns: 120, rows: 5 },
  );
  const field = controls.current;
  const menu = () => app.lines().slice(1).join('\n');
  for (const step of ['@', ...steps]) {
    const [{ text, caret }, screen] = [field, app.text()];
    const [, number, which] = /› choice(\d+)(.)/.exec(menu()) ?? [];
    const hadChoices = menu().includes('choice');
    if (typeof step === 'string') await app.press(step);
    else {
      const index = calls.length - 1 - step.back;
      const call = calls[index];
      if (step.fails) call?.reject(new Error(`failure${index}`));
      else call?.resolve([`choice${index}x`, `choice${index}y`]);
      await app.settle();
      expect(field.text).toBe(text);
      if (call?.signal.aborted) expect(app.text()).toBe(screen);
    }

    if (step === 'tab' || step === 'enter') {
      const [before, after] = [text.slice(0, caret.column), text.slice(caret.column)];
      if (number) {
        const { word } = calls[number];
        expect(before.split(' ').at(-1)).toBe(word);
        expect(field.text).toBe(
          `${before.slice(0, 1 - word.length || undefined)}choice${number}${which} ${after.replace(/^ /, '')}`,
        );
      } else if (step === 'enter' && !hadChoices && text.trim()) expect(sent.splice(0)).toEqual([text]);
      else expect(field.text).toBe(text);
    }
    expect(sent).toEqual([]);
    const word = field.text.slice(0, field.caret.column).split(' ').at(-1);
    const [, offered] = /(?:› choice|failure)(\d+)/.exec(menu()) ?? [];
    if (offered) expect(calls[offered].word).toBe(word);
    expect(calls.filter(({ signal }) => !signal.aborted).map((call) => call.word)).toEqual(menu().trim() ? [word] : []);
  }
  await app.unmount();
  expect(calls.every(({ signal }) => signal.aborted)).toBe(true);
}

test('a search that is stale or has failed never acts', async () => {
  await fc.assert(fc.asyncProperty(fc.array(searchStep, { minLength: 4, maxLength: 14 }), searchWith), runs(30));
}, 600_000);
