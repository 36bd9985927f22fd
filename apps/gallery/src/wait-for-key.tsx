import type { ReactNode } from 'react';
import { render, Text, useApp, useInput } from 'tessera-tui';

function Pause({ reason }: { reason: string }): ReactNode {
  const { exit } = useApp();
  useInput(() => exit());
  return (
    <Text marginTop={1}>
      {reason} <Text color="text.muted">Press any key to return to the gallery.</Text>
    </Text>
  );
}

/** Lets the user read what a program has left on the screen, before the gallery covers it. */
export async function waitForKey(reason: string): Promise<void> {
  await render(<Pause reason={reason} />).waitUntilExit();
}
