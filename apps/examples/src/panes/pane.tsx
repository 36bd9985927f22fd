import type { ReactNode, Ref } from 'react';
import { Box, type DOMElement, Text } from 'tessera-tui';
import { useSignal } from 'tessera-tui/state';
import { Terminal } from 'tessera-tui/terminal';
import type { Session } from './session.js';

interface PaneProps {
  readonly ref: Ref<DOMElement>;
  readonly session: Session;
  readonly number: number;
  readonly isActive: boolean;
  readonly onFocus: () => void;
  readonly onRelease: () => void;
}

/** The view of a session, under a row that names it. */
export function Pane({ ref, session, number, isActive, onFocus, onRelease }: PaneProps): ReactNode {
  const title = useSignal(session.title);
  const failure = useSignal(session.failure);
  return (
    <Box ref={ref} flexDirection="column" flexGrow={1} flexBasis={0} onMouseDown={onFocus}>
      <Box height={1} flexShrink={0} gap={1} overflow="hidden" backgroundColor="bg.panel" selectable={false}>
        <Text flexShrink={0} bold={isActive} inverse={isActive} color={isActive ? 'accent.primary' : 'text.muted'}>
          {` ${number} ${session.program.name} `}
        </Text>
        <Text literal wrap="truncate" color={failure ? 'error' : 'text.muted'}>
          {failure ?? title}
        </Text>
      </Box>
      <Terminal
        id={session.id}
        screen={session.screen}
        flexBasis={0}
        placeholder={failure}
        onInput={(data) => session.write(data)}
        onResize={({ columns, rows }) => session.resize(columns, rows)}
        onTitle={(text) => {
          session.title.value = text;
        }}
        onRelease={onRelease}
      />
    </Box>
  );
}
