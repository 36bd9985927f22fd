import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Box, useApp, useKeymap, useWindowSize } from 'tessera-tui';
import { KeyHints, SearchPalette } from 'tessera-tui/components';
import type { Line, LineStore } from './read-lines.js';

const HEIGHT = 14;

/** What the app exits with. */
export type Outcome = Line | 'noMatch' | 'cancelled';

/** A search over lines that may still be arriving. It leaves nothing on the screen. */
export function Picker({ store, placeholder }: { store: LineStore; placeholder?: string }): ReactNode {
  const { lines, isComplete } = useSyncExternalStore(store.subscribe, store.get);
  const { exit } = useApp();
  const { rows } = useWindowSize();
  const [decided, decide] = useState<Outcome>();
  useKeymap({ 'picker.cancel': { keys: ['escape', 'ctrl+c'], label: 'cancel', run: () => decide('cancelled') } });

  // The last frame stays in the terminal, so it draws an empty one before it exits.
  const outcome = decided ?? (isComplete && lines.length === 0 ? 'noMatch' : undefined);
  useEffect(() => {
    if (outcome) exit(outcome);
  }, [outcome, exit]);
  if (outcome) return null;

  return (
    <Box flexDirection="column" height={Math.min(HEIGHT, rows)}>
      <SearchPalette
        items={lines}
        loading={!isComplete}
        placeholder={placeholder}
        autoFocus
        flexGrow={1}
        styles={{ label: { wrap: 'truncate-middle' } }}
        onActivate={(line) => decide(line)}
        onNoMatch={() => decide('noMatch')}
      />
      <KeyHints paddingLeft={2} />
    </Box>
  );
}
