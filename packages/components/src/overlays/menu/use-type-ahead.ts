import { type Key, useClock } from '@tessera/react';
import { useRef } from 'react';
import { canSelect, type ListItem } from '../../data/list/list-item.js';

/** After this many milliseconds without a key, the next one starts a new word. */
const PAUSE = 800;

export const isLetter = (key: Key): boolean => !key.ctrl && !key.meta && key.text.trim() !== '';

/** Gives a key handler that selects the item whose label starts with what is typed. A repeated letter steps on. */
export function useTypeAhead(
  items: readonly ListItem[],
  index: number,
  select: (index: number) => void,
): (key: Key) => void {
  const clock = useClock();
  const typed = useRef({ word: '', at: 0 });
  return (key) => {
    if (!isLetter(key)) return;
    const letter = key.text.toLowerCase();
    const now = clock.now();
    const word = (now - typed.current.at < PAUSE ? typed.current.word : '') + letter;
    typed.current = { word, at: now };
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
