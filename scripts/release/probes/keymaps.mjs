import { createElement } from 'react';
import { KeymapProvider, loadKeymap, parseKey, useKeymap } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { isSprite, openInAllEncodings, storedFiles } from './stored-files.mjs';

const OWN_KEY = 'f12';
/** Longer than a chord waits for its next key. */
const PAUSE = 10_000;
/** The released testing kit has no bytes for these, so they are only loaded. */
const UNPRESSABLE = /f2[1-9]|f3\d|lock|printscreen/;

/** @type {import('./run.mjs').Probe} Which actions the keys in a key map run. */
export default async function probe(context) {
  const { corpus, note, attempt } = context;
  for (const file of storedFiles(corpus, '.json').filter((each) => !isSprite(each))) {
    await attempt(file.name, async () => {
      const keymap = await openInAllEncodings(file, context, loadKeymap);
      note(file.name, keymap);
      /** @type {Record<string, string | string[] | null>} */
      const written = JSON.parse(file.text.trim() || '{}');
      /** @type {string[]} */
      const ran = [];
      const actions = Object.keys(written).map((name) => [name, { keys: OWN_KEY, run: () => ran.push(name) }]);
      const Actions = () => {
        useKeymap(Object.fromEntries(actions));
        return null;
      };
      const app = await renderTest(createElement(KeymapProvider, { keymap }, createElement(Actions)));
      for (const chord of [OWN_KEY, ...Object.values(written).flatMap((keys) => keys ?? [])]) {
        const keys = chord.match(/\S+/g) ?? [chord];
        if (!UNPRESSABLE.test(chord)) await app.press(...keys);
        await app.advance(PAUSE);
        // The testing kit reads names as the key map does, so a name that had changed its meaning would still run.
        const meaning = keys.map(parseKey).map(({ name, modifiers }) => ({ name, modifiers }));
        note(`${file.name} key ${JSON.stringify(chord)}`, { meaning, runs: ran.splice(0) });
      }
      await app.unmount();
    });
  }
}
