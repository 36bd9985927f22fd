// A file of the corpus is cut into cases at comments such as `/* case: NAME */`, and each styles the same scene. The
// scene cannot show every property, so a rule `::part(NAME) { … }` on one line is also read back as props.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createElement as h, useRef } from 'react';
import { Box, Canvas, defaultTokens, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { defineTheme, Stylesheet, ThemeProvider, useCustomProperty, usePartStyles } from 'tessera-tui/theme';
import { openInAllEncodings, storedFiles } from './stored-files.mjs';

/** @typedef {import('tessera-tui').DOMElement} DOMElement */

const CASE = /^\/\* case: (.*) \*\/$/m;
const PART_RULE = /^::part\(([\w-]+)\) \{ (.*) \}$/gm;
/** The scene's words, each the text of one element. */
const WORDS = ['title', 'inner', 'deep', 'second', 'off', 'label', 'nested', 'last'];

/** Each token has a colour of its own, so that nothing here depends on the default theme. */
const theme = defineTheme({
  tokens: Object.fromEntries(
    [...Object.keys(defaultTokens), 'own.token'].map((token) => {
      const sum = [...token].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 0xffffff, 0);
      return [token, `#${sum.toString(16).padStart(6, '0')}`];
    }),
  ),
});

/** @type {(props: { parts: string[], seen: { parts?: Record<string, object> } }) => import('react').ReactNode} */
function Scene({ parts, seen }) {
  const ref = useRef(/** @type {DOMElement | null} */ (null));
  seen.parts = usePartStyles(ref, Object.fromEntries(parts.map((part) => [part, {}])));
  const variables = [useCustomProperty('--shown'), useCustomProperty('--shown', ref)];
  return h(
    Box,
    { id: 'app', flexDirection: 'column' },
    h(
      Box,
      { id: 'first', className: 'card wide', focusable: true },
      h(Text, { id: 'title', className: 'heading größe' }, 'title ', h(Text, { className: 'inner' }, 'inner')),
      h(Box, { className: 'body' }, h(Text, null, 'deep')),
    ),
    h(Box, { className: 'card', paddingLeft: 1 }, h(Text, { color: '#abcdef' }, 'second')),
    h(Box, { className: 'card', disabled: true }, h(Text, null, 'off')),
    h(
      Box,
      { ref, widget: 'Meter', className: 'meter', defaultStyle: { paddingLeft: 2 } },
      h(Text, { part: 'label current', defaultStyle: { italic: true } }, 'label'),
      h(Box, { widget: 'Dial', part: 'dial' }, h(Text, { part: 'label' }, 'nested')),
      h(Canvas, { width: 1, height: 1, paint() {} }),
    ),
    h(Text, null, `last ${variables.join(' ')}`),
  );
}

/** @type {(app: import('tessera-tui/testing').TestApp) => Record<string, unknown>} */
function look(app) {
  /** @type {(x: number, y: number) => string} */
  const styleAt = (x, y) => {
    const { color, backgroundColor, ...cell } = app.cell(x, y);
    const flags = /** @type {const} */ ([
      'bold',
      'dimColor',
      'italic',
      'underline',
      'strikethrough',
      'inverse',
      'blink',
    ]);
    return [color ?? 'default', 'on', backgroundColor ?? 'default', ...flags.filter((flag) => cell[flag])].join(' ');
  };
  const words = WORDS.filter((word) => app.text().includes(word)).map((word) => {
    const { x, y } = app.find(word);
    return [word, styleAt(x, y)];
  });
  return { rows: app.text().split('\n'), corner: styleAt(0, 0), ...Object.fromEntries(words) };
}

/**
 * Shows the scene under a stylesheet, in each state that the stylesheet asks about.
 * @param {string} src
 * @param {string} text
 */
async function show(src, text) {
  /** @type {{ parts?: Record<string, object> }} */
  const seen = {};
  /** @type {string[]} */
  const errors = [];
  const parts = [...text.matchAll(PART_RULE)].map(([, part]) => part);
  const onError = (/** @type {Error} */ error) => void errors.push(error.message);
  const sheet = h(Stylesheet, { src, onError }, h(Scene, { parts, seen }));
  const app = await renderTest(h(ThemeProvider, { theme }, sheet), { columns: 40, rows: 20, alternateScreen: true });
  /** @type {Record<string, unknown>} */
  const states = { 'at rest': look(app) };
  /** @type {[string, RegExp, () => Promise<void>][]} */
  const steps = [
    ['hovered', /:hover|:active/i, () => app.mouseMove('title')],
    ['pressed', /:active/i, () => app.mouseDown('title')],
    ['focused', /:focus/i, () => app.press('tab')],
    ['narrow', /@media/i, () => app.resize(39, 20)],
    ['tall', /@media/i, () => app.resize(41, 21)],
    ['short', /@media/i, () => app.resize(40, 19)],
    ['light', /color-scheme/i, () => app.setColorScheme('light')],
  ];
  for (const [state, , enter] of steps.filter(([, cue]) => cue.test(text))) {
    await enter();
    states[state] = look(app);
  }
  await app.unmount();
  if (errors.length > 0) throw new Error(errors[0]);
  return { states, parts: seen.parts ?? {} };
}

/** @type {import('./run.mjs').Probe} What stylesheets do to a scene. */
export default async function probe(context) {
  const { corpus, note, attempt } = context;
  for (const file of storedFiles(corpus, '.css')) {
    const [, ...cases] = file.text.split(CASE);
    await attempt(file.name, async () => {
      const { states, parts } = await openInAllEncodings(file, context, (path) => show(path, file.text));
      if (cases.length === 0) note(file.name, states);
      for (const [, part, declarations] of file.text.matchAll(PART_RULE))
        note(`${file.name} ${declarations}`, parts[part]);
    });
    for (let at = 0; at < cases.length; at += 2) {
      const [name, text] = [`${file.name} ${cases[at]}`, cases[at + 1]];
      writeFileSync('case.css', text);
      await attempt(name, async () => note(name, (await show(resolve('case.css'), text)).states));
    }
  }
}
