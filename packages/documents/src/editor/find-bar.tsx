import { type PartProps, TextInput } from '@tessera/components';
import { Box, type DOMElement, Text, useKeymap } from '@tessera/react';
import { type ReactNode, type RefObject, useRef } from 'react';
import type { Find } from './use-find.js';

interface FindBarProps {
  readonly find: Find;
  readonly within: RefObject<DOMElement | null>;
  readonly part: (name: 'searchBar' | 'searchLabel', defaultStyle?: PartProps['defaultStyle']) => PartProps;
}

/** The rows under an editor in which to type what to find, and what to replace it with. */
export function FindBar({ find, within, part }: FindBarProps): ReactNode {
  const replacement = useRef<DOMElement>(null);
  const isReplacing = find.mode === 'replace';
  useKeymap({ 'searchBar.replace': { keys: 'enter', label: 'replace', run: find.replace } }, { within: replacement });
  useKeymap(
    {
      'searchBar.next': { keys: ['enter', 'down'], label: 'next', run: () => find.step(1) },
      'searchBar.previous': { keys: ['up', 'shift+enter'], description: 'previous', run: () => find.step(-1) },
      'searchBar.replaceAll': { keys: 'alt+enter', label: 'replace all', enabled: isReplacing, run: find.replaceAll },
    },
    { within },
  );
  const muted = part('searchLabel', { color: 'text.muted', flexShrink: 0 });
  return (
    <Box {...part('searchBar', { flexDirection: 'column', flexShrink: 0 })}>
      <TextInput
        // Asking again brings the focus back.
        key={find.openings}
        autoFocus
        aria-label="Find"
        prefix={<Text {...muted}>{isReplacing ? 'Find   ' : 'Find'}</Text>}
        suffix={find.status}
        value={find.query}
        onChange={find.setQuery}
      />
      {isReplacing && (
        <TextInput
          ref={replacement}
          aria-label="Replace with"
          prefix={<Text {...muted}>Replace</Text>}
          value={find.replacement}
          onChange={find.setReplacement}
        />
      )}
    </Box>
  );
}
