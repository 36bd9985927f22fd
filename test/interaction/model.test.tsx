// What the user sees is what the app gets, and it stays in place: every collection, reader and input under random keys,
// clicks, wheel turns, resizes and changes of data. The screen is the judge.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../support/runs.js';
import { Data, pick, scenario } from './steps.js';
import { COLLECTIONS } from './subjects/collections.js';
import { idsIn } from './subjects/ids.js';
import { INPUTS, splitter } from './subjects/inputs.js';
import { READERS } from './subjects/readers.js';

const WINDOW = { columns: 32, rows: 10, alternateScreen: true };
const USER_STEPS = ['key', 'click', 'enter', 'wheel'];
const REORDERS = ['move', 'reverse'];
const TIMEOUT = 3_600_000;

/** Runs the steps on a widget, and has `check` compare what it saw before and after each. */
async function play(subject, { length, steps }, callbacks, look, check) {
  const { most = Number.POSITIVE_INFINITY, least = 0 } = subject;
  const data = new Data(Math.max(least, Math.min(length, most)));
  const kept = await subject.start?.(data.ids);
  const app = await renderTest(subject.render(data.ids, callbacks, kept), WINDOW);
  const settle = async () => {
    while (subject.isBusy?.()) await app.settle();
    await app.advance(20);
  };
  const see = () => ({ ...look(app), ids: subject.order ? subject.order(data.ids) : data.ids, screen: app.text() });
  try {
    await settle();
    await app.press(...(subject.opens ?? []));
    let before = see();
    check({ kind: 'start' }, before, before);
    for (const step of steps) {
      const target = pick(before.shown, step.place ?? 0.5);
      const cell = subject.pointer && { x: Math.floor((step.place ?? 0.2) * 20), y: 0 };
      const at = target === undefined ? cell : placeOf(app, target);
      if (step.kind === 'key') await app.press(pick(subject.keys, step.place));
      else if (step.kind === 'resize') await app.resize(step.columns, step.rows);
      else if (step.kind === 'enter') {
        if (subject.enter === false) continue;
        await app.press(subject.enter ?? 'enter');
      } else if (step.kind === 'wheel' || step.kind === 'click') {
        if (!at) continue;
        await (step.kind === 'wheel' ? app.wheel(at, step.notches || 1) : app.click(at));
      } else {
        const { ids } = data;
        if (subject.isFixed) continue;
        data.change(step, before.highlighted);
        data.ids = data.ids.length < least ? ids.slice(0, 1) : data.ids.slice(0, most);
        data.removed = data.removed.filter((id) => !data.ids.includes(id));
        await app.rerender(subject.render(data.ids, callbacks, kept));
      }
      if (subject.isBusy || subject.start) await settle();
      const after = see();
      try {
        if (check({ ...step, target }, before, after) === 'over') break;
      } catch (error) {
        error.message += `\nafter ${JSON.stringify(step)} from\n${before.screen}\nto\n${after.screen}`;
        throw error;
      }
      before = after;
    }
  } finally {
    await app.unmount();
    subject.end?.(kept);
  }
}

function placeOf(app, id) {
  const lines = app.lines().map((line) => line.search(new RegExp(`#${id}(?!\\d)`)));
  const y = lines.findIndex((x) => x >= 0);
  return { x: lines[y], y };
}

/** A name that the edge of the screen or a mark may have cut is not read. */
const shownIn = (app) => [
  ...new Set(
    idsIn(
      app
        .lines()
        .map((line) => line.replace(/#\d*…|^…\d*/g, ''))
        .join('\n'),
    ),
  ),
];

/** Whether all that has changed lies above the view, which the view must then not show at all. */
function isChangeAbove(before, after) {
  const [from, to] = [before, after].map(({ ids }) => ids.indexOf(before.shown[0]));
  return from > 0 && to >= 0 && before.ids.slice(from).join() === after.ids.slice(to).join();
}

function checkCollection(subject, heard) {
  let hasMoved = false;
  let choice;
  return ({ kind, target }, before, after) => {
    const selected = heard.selected.splice(0);
    const activated = heard.activated.splice(0);
    const { highlighted, marked, shown, ids } = after;
    if (kind === 'enter')
      assert.deepEqual(
        activated,
        before.highlighted === undefined ? [] : [before.highlighted],
        'Enter gives the highlighted item',
      );
    if (kind === 'click')
      assert(
        activated.every((id) => id === target),
        'a click chooses what it is on',
      );
    for (const [id, isChecked] of after.boxes)
      assert.equal(isChecked, heard.checked.includes(id), 'the app knows the checked items');
    if (kind !== 'key') assert.equal(after.checked, before.checked, 'nothing else checks an item');
    if (subject.closes && activated.length > 0) return 'over';

    if (marked !== undefined || shown.includes(highlighted))
      assert.equal(highlighted, marked, 'the app knows the marked item');
    if (ids)
      assert(ids.length === 0 ? highlighted === undefined : ids.includes(highlighted), 'the highlighted item exists');
    if (kind === 'click') assert.equal(highlighted, target, 'a click highlights what it is on');
    if (kind === 'key' || kind === 'click') {
      if (highlighted !== before.highlighted) assert.equal(marked, highlighted, 'a move shows');
      if (selected.length > 0) assert.equal(selected.at(-1), highlighted, 'onSelect gives the highlighted item');
      hasMoved ||= highlighted !== before.highlighted;
      choice = selected.at(-1) ?? choice;
      return undefined;
    }

    assert.deepEqual(selected, [], 'onSelect is for the user alone');
    // Scrolling a log to its end follows it again.
    if (subject.follows && highlighted === ids.at(-1)) return undefined;
    const survives = (id) => heard.ids().includes(id);
    const isKept = survives(before.highlighted) && (!subject.isRanked || hasMoved);
    if (subject.returnsToChoice && survives(choice))
      assert.equal(highlighted, choice, 'the chosen item is highlighted');
    else if (isKept) assert.equal(highlighted, before.highlighted, 'the highlight stays on its item');
    else if (subject.isRanked === true && highlighted !== undefined)
      hasMoved &&= survives(before.highlighted) || before.highlighted === undefined;
    if (USER_STEPS.includes(kind)) return undefined;

    if (before.marked !== undefined && highlighted !== undefined)
      assert.equal(marked, highlighted, 'a highlight that was in view stays in view');
    if (subject.scrolls === false || REORDERS.includes(kind)) return undefined;
    // A palette goes back to its first item when the highlighted one goes.
    if (subject.isRanked && highlighted !== before.highlighted) return undefined;
    if (!subject.isGrid && kind !== 'resize' && isChangeAbove(before, after) && shown[0] !== ids[0])
      assert.deepEqual(shown.slice(-before.shown.length), before.shown, 'a change above the view leaves it alone');
    const left = before.shown.filter(survives);
    if (before.marked === undefined && left.length > 0)
      assert(
        left.some((id) => shown.includes(id)),
        'the view has not jumped',
      );
    if (before.marked === undefined && kind === 'resize' && left.length > 0)
      assert(shown.includes(left[0]), 'the first item stays in view');
    return undefined;
  };
}

function playCollection(subject, given) {
  let ids;
  const heard = { selected: [], activated: [], checked: [], highlighted: undefined, ids: () => ids };
  const callbacks = {
    onHighlight: (id) => void Object.assign(heard, { highlighted: id }),
    onCheck: (checked) => void Object.assign(heard, { checked }),
    onSelect: (id) => void heard.selected.push(id),
    onActivate: (id) => void (id !== undefined && heard.activated.push(id)),
  };
  const render = (now, ...rest) => {
    ids = now;
    return subject.render(now, ...rest);
  };
  const look = (app) => ({
    shown: shownIn(app),
    marked: idsIn(/[›▌][^#\n]*#\d+/.exec(app.text())?.[0] ?? '')[0],
    highlighted: heard.highlighted,
    checked: heard.checked,
    boxes: subject.keys.includes('ctrl+a')
      ? [...app.text().matchAll(/\[(.)\] #(\d+)/g)].map(([, mark, id]) => [Number(id), mark === '✓'])
      : [],
  });
  return play({ ...subject, render }, given, callbacks, look, checkCollection(subject, heard));
}

function playReader(subject, given) {
  const look = (app) => ({
    shown: idsIn(
      app
        .lines()
        .map((line) => / ?#\d+(?= )|^\s*#\d+$/.exec(line)?.[0] ?? '')
        .join(),
    ),
    hasCaret: app.cursor().visible,
  });
  return play({ ...subject, enter: false }, given, {}, look, ({ kind }, before, after) => {
    const [top] = before.shown;
    if (USER_STEPS.includes(kind) || REORDERS.includes(kind) || top === undefined || top === before.ids[0]) return;
    const isAtEnd = ({ shown, ids }) => shown.includes(ids.at(-1));
    // A view that follows its end stays there, and lets its top go.
    if (subject.follows && isAtEnd(before) && isAtEnd(after)) return;
    if (before.hasCaret) assert(after.hasCaret, 'a caret that was in view stays in view');
    else if (kind === 'resize') {
      // A terminal follows its end, and lets the last scrap of a line go.
      if (subject.isTerminal && (isAtEnd(before) || after.shown[0] === before.shown[1])) return;
      assert(after.shown[0] === top || (isAtEnd(after) && after.shown.includes(top)), 'the top stays at the top');
    } else if (isChangeAbove(before, after))
      assert.deepEqual(after.shown, before.shown, 'a change above the view leaves it alone');
    // A text has no keys, so its place is only known while the words that follow it are the same.
    else if (!subject.isText && after.ids.includes(top)) assert(after.shown.includes(top), 'the top stays in view');
  });
}

function playInput(subject, given) {
  const heard = { value: subject.first, submitted: [] };
  const callbacks = {
    onChange: (value) => void Object.assign(heard, { value }),
    onSubmit: (value) => void heard.submitted.push(value),
  };
  // Any cell of its row will do for the mouse, and new data is a render with the same props.
  const render = () => subject.render(callbacks);
  const look = (app) => ({ shown: [], value: subject.read(app.text()) });
  return play({ ...subject, render, pointer: true }, given, callbacks, look, ({ kind }, before, after) => {
    if (after.value !== undefined) assert.equal(heard.value, after.value, 'the app has the value that shows');
    for (const value of heard.submitted.splice(0))
      if (after.value !== undefined) assert.equal(value, after.value, 'Enter gives the value that shows');
    if (!USER_STEPS.includes(kind)) assert.equal(after.value, before.value, 'only the user changes the value');
  });
}

function playSplitter(_, given) {
  const subject = { keys: ['left', 'right', 'shift+right'], most: 3, least: 1, enter: false, render: splitter };
  const look = (app) => ({
    shown: [],
    widths: app
      .lines()[0]
      .split(/[│┃]/)
      .map(({ length }) => length),
  });
  return play(subject, given, {}, look, ({ kind }, before, after) => {
    if (USER_STEPS.includes(kind)) return;
    const widthOf = ({ ids, widths }, id) => widths[ids.indexOf(id)];
    const left = before.ids.filter((id) => after.ids.includes(id));
    for (const one of left)
      for (const other of left)
        if (widthOf(before, one) > widthOf(before, other) + 1)
          assert(widthOf(after, one) >= widthOf(after, other), 'the wider pane stays the wider');
  });
}

const SUBJECTS = [
  ...Object.entries(COLLECTIONS).map(([name, subject]) => [name, subject, playCollection]),
  ...Object.entries(READERS).map(([name, subject]) => [`reading in ${name}`, subject, playReader]),
  ...Object.entries(INPUTS).map(([name, subject]) => [`the value of ${name}`, subject, playInput]),
  ['Splitter', undefined, playSplitter],
];

/** What long runs have found, and a short one would miss. */
const EXAMPLES = {
  GridSelector: [
    [
      {
        length: 28,
        steps: [
          { kind: 'wheel', notches: 2 },
          { kind: 'filter', place: 0 },
        ],
      },
    ],
  ],
  'reading in Box': [
    [
      {
        length: 25,
        steps: [
          { kind: 'resize', columns: 24, rows: 9 },
          { kind: 'wheel', notches: 4 },
          { kind: 'remove', place: 0.12, amount: 5 },
          { kind: 'resize', columns: 44, rows: 9 },
        ],
      },
    ],
    [
      {
        length: 17,
        steps: [{ kind: 'wheel', notches: 6 }, { kind: 'reverse' }, { kind: 'resize', columns: 24, rows: 9 }],
      },
    ],
  ],
};

// The runs are shared among the widgets.
const { seed, numRuns } = runs(4 * SUBJECTS.length);

test.each(SUBJECTS)(
  '%s',
  (name, subject, run) =>
    fc.assert(
      fc.asyncProperty(scenario, (given) => run(subject, given)),
      {
        seed: seed + 1000 * SUBJECTS.findIndex(([each]) => each === name),
        numRuns: Math.ceil(numRuns / SUBJECTS.length),
        examples: EXAMPLES[name] ?? [],
        includeErrorInReport: true,
      },
    ),
  TIMEOUT,
);
