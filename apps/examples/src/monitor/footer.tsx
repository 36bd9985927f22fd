import type { ReactNode } from 'react';
import { Text, useActiveBindings, useCommands } from 'tessera-tui';
import { type KeyHint, KeyHints, StatusBar } from 'tessera-tui/components';

const IN_VIEW = ['monitor.freeze', 'monitor.theme', 'commandPalette.open', 'monitor.quit'];

/** The keys of what has the focus, above the source of the figures and the app's own keys. */
export function Footer({ note, error }: { note: string; error: string | undefined }): ReactNode {
  const bindings = useActiveBindings();
  const commands = new Map(useCommands().map(({ id, run }) => [id, run]));
  const hintsFor = (actions: readonly string[]): KeyHint[] =>
    actions.flatMap((action) => {
      const { keys = [], label } = bindings.find((binding) => binding.action === action) ?? {};
      return label ? { keys: keys[0], label: label.toLowerCase(), onPress: commands.get(action) } : [];
    });
  const local = bindings.map(({ action }) => action).filter((id) => !commands.has(id) && !IN_VIEW.includes(id));
  return (
    <>
      <KeyHints paddingX={1} hints={hintsFor(local)} />
      <StatusBar
        left={
          <Text color={error ? 'error' : 'text.muted'} wrap="truncate">
            {error ?? note}
          </Text>
        }
        right={<KeyHints hints={hintsFor(IN_VIEW)} />}
      />
    </>
  );
}
