import { createContext, type ReactNode, use, useLayoutEffect } from 'react';
import { Box, type KeyAction, useActiveBindings, useKeymap } from 'tessera-tui';
import { KeyHints } from 'tessera-tui/components';

type Actions = Record<string, KeyAction & { run(): void }>;

/** What a click on a hint runs, by the name of its action. */
export const ClickTargets = createContext(new Map<string, () => void>());

/** Binds keys to actions, which a click on their hint in the help bar also runs. */
export function useActions(actions: Actions): void {
  const targets = use(ClickTargets);
  useKeymap(actions);
  useLayoutEffect(() => {
    for (const [name, { run }] of Object.entries(actions)) targets.set(name, run);
  });
}

/**
 * The keys that work now. With `labels`, only those actions and in those words, as a list's arrows would otherwise take
 * the room of the keys that nobody can guess.
 */
export function HelpBar({
  labels = {},
  children,
}: {
  labels?: Record<string, string>;
  children?: ReactNode;
}): ReactNode {
  const targets = use(ClickTargets);
  const bindings = useActiveBindings();
  const hints = Object.entries(labels).flatMap(([name, label]) =>
    bindings
      .filter(({ action }) => action === name)
      .map(({ keys }) => ({ keys: keys[0], label, onPress: () => targets.get(name)?.() })),
  );
  return (
    <Box paddingX={1} gap={2} flexShrink={0}>
      <KeyHints flexGrow={1} flexBasis={0} hints={hints.length > 0 ? hints : undefined} />
      {children}
    </Box>
  );
}
