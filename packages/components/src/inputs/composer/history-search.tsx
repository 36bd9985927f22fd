import { Box, type DOMElement, useKeymap } from '@tessera/react';
import { literalPattern } from '@tessera/support';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { TextInput } from '../text-input/text-input.js';
import { type Choice, ChoiceMenu, type MenuProps } from './choice-menu.js';
import { Notice } from './notice.js';

interface HistorySearchProps extends MenuProps {
  readonly history: readonly string[];
  readonly onTake: (text: string) => void;
  readonly onCancel: () => void;
}

/** The characters that show before a match that is far into a message, and the most that a row could show. */
const LEAD = 20;
const LONGEST_ROW = 500;

/** A message in one row, from near its match on. */
function preview(text: string, pattern: RegExp): Choice {
  const [{ index, 0: match }] = text.matchAll(pattern);
  const from = index > 2 * LEAD ? index - LEAD : 0;
  const head = from > 0 ? `…${text.slice(from, index).replace(/^\p{Cs}/u, '')}` : text.slice(0, index);
  return {
    label: (head + text.slice(index, index + LONGEST_ROW)).replaceAll('\n', '↵'),
    ranges: [[head.length, head.length + match.length]],
  };
}

/** A query, and the earlier messages that contain it, the latest first. It takes the focus. */
export function HistorySearch({ history, onTake, onCancel, ...menu }: HistorySearchProps): ReactNode {
  const input = useRef<DOMElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  // A message that is added meanwhile must not move the others under the user's eyes.
  const [messages] = useState(() => [...new Set(history.toReversed())].filter(Boolean));
  const [query, setQuery] = useState('');
  const pattern = useMemo(() => literalPattern(query), [query]);
  const matches = useMemo(() => messages.filter((text) => text.search(pattern) >= 0), [messages, pattern]);
  useKeymap(
    {
      'composer.closeMenu': { keys: 'escape', label: 'close', run: onCancel },
      'composer.choose': {
        keys: ['tab', 'enter'],
        enabled: matches.length === 0,
        description: 'choose',
        run: () => {},
      },
    },
    { within: input },
  );
  return (
    <Box flexDirection="column" focusable="click" onFocus={() => input.current?.focus()}>
      <TextInput
        ref={input}
        prefix="History:"
        aria-label="Search the history"
        placeholder="type to search"
        flexShrink={0}
        onChange={setQuery}
      />
      {matches.length === 0 ? (
        <Notice part={menu.part}>No matches</Notice>
      ) : (
        <ChoiceMenu
          {...menu}
          key={query}
          within={input}
          count={matches.length}
          getChoice={(index) => preview(matches[index], pattern)}
          onTake={(index) => onTake(matches[index])}
          moreActions={({ move }) => ({
            'composer.searchHistory': { keys: 'ctrl+r', description: 'search the history', run: () => move(1) },
          })}
        />
      )}
    </Box>
  );
}
