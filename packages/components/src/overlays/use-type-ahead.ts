import { type Key, useTimeout } from '@tessera/react';
import { useState } from 'react';
import { canSelect, type ListItem } from '../data/list-item.js';

/** After this many milliseconds without a key, the next one starts a new word. */
const PAUSE = 800;

/** Gives a key handler that selects the item whose label starts with what is typed. A repeated letter steps on. */
export function useTypeAhead(
  items: readonly ListItem[],
  index: number,
  select: (index: number) => void,
): (key: Key) => void {
  const [typed, setTyped] = useState('');
  // The delay differs by a hair for each key, as that is what starts the timeout anew.
  useTimeout(() => setTyped(''), typed === '' ? null : PAUSE + typed.length);
  return (key) => {
    if (key.ctrl || key.meta || key.text.trim() === '') return;
    const letter = key.text.toLowerCase();
    const word = typed + letter;
    setTyped(word);
    const steps = word.replaceAll(letter, '') === '';
    for (let step = 0; step < items.length; step++) {
      const at = (Math.max(0, index) + step + Number(steps)) % items.length;
      if (!canSelect(items[at]) || !items[at].label?.toLowerCase().startsWith(steps ? letter : word)) continue;
      key.stopPropagation();
      select(at);
      return;
    }
  };
}
