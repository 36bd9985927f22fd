import { type ReactNode, useLayoutEffect, useState } from 'react';
import { Box, type DOMElement, type Key, Text, useApp, useFocusManager, useInput, useKeymap } from 'tessera-tui';
import { KeyHelp, KeyHints, Splitter, useToast } from 'tessera-tui/components';
import { type Direction, isBeside, type Layout, type Orientation, sessionsOf, splitsAround } from './layout.js';
import { Pane } from './pane.js';
import { Session } from './session.js';
import { useWorkspace } from './use-workspace.js';

/** The least that a pane is given, with its title. */
const LEAST = { horizontal: 12, vertical: 3 };
const ARROWS = ['left', 'right', 'up', 'down'];
const STEP = 0.05;

/** The cells that some panes need in one direction. */
function leastOf(layout: Layout, orientation: Orientation): number {
  if (layout instanceof Session) return LEAST[orientation];
  const [first, second] = layout.parts.map((part) => leastOf(part, orientation));
  return layout.orientation === orientation ? first + 1 + second : Math.max(first, second);
}

interface PanesProps {
  /** Gives the first panes, and that of each split. */
  readonly start: () => Layout;
  readonly open: () => Session;
}

/** Terminals side by side and above each other. Every key goes to the active one, except Ctrl+] and the key after it. */
export function Panes({ start, open }: PanesProps): ReactNode {
  const { exit } = useApp();
  const toast = useToast();
  const { focus } = useFocusManager();
  const { layout, recent, activate, split, resize, close } = useWorkspace(start);
  const [boxes] = useState(() => new WeakMap<Session, DOMElement | null>());
  const [isCommanding, setCommanding] = useState(false);
  const [zoomed, setZoomed] = useState<Session>();
  const [active] = recent;
  const panes = sessionsOf(layout);
  const shown = zoomed && zoomed === active ? zoomed : layout;
  useLayoutEffect(() => {
    if (active && !isCommanding) focus(active.id);
  }, [active, isCommanding, shown]);

  const rectOf = (pane: Session) => boxes.get(pane)?.getBoundingRect() ?? { x: 0, y: 0, width: 0, height: 0 };
  const command = (run: (key: Key) => unknown) => (key: Key) => {
    setCommanding(false);
    setZoomed(undefined);
    run(key);
  };
  const divide = (orientation: Orientation) => (): void => {
    const room = rectOf(active)[orientation === 'horizontal' ? 'width' : 'height'];
    if (room > 2 * LEAST[orientation]) split(orientation, open());
    else toast.push('This pane is too small to split.', { status: 'warning' });
  };
  const move = ({ name }: Key): void =>
    activate(recent.find((pane) => isBeside(rectOf(active), rectOf(pane), name as Direction)) ?? active);
  const nudge = ({ name }: Key): void => {
    const orientation = name === 'left' || name === 'right' ? 'horizontal' : 'vertical';
    const around = splitsAround(layout, active).find((each) => each.orientation === orientation);
    const share = (around?.share ?? 0) + (name === 'left' || name === 'up' ? -STEP : STEP);
    if (around) resize(around, Math.min(1 - STEP, Math.max(STEP, share)));
  };
  const isSplit = panes.length > 1;
  useKeymap(
    {
      'panes.splitRight': {
        keys: ['|', 'v'],
        label: 'split',
        description: 'split side by side',
        run: command(divide('horizontal')),
      },
      'panes.splitDown': {
        keys: ['-', 's'],
        label: 'split',
        description: 'split one above the other',
        run: command(divide('vertical')),
      },
      'panes.close': { keys: 'x', label: 'close', run: command(() => close(active)) },
      'panes.zoom': {
        keys: 'z',
        label: 'zoom',
        enabled: isSplit,
        run: command(() => shown === layout && setZoomed(active)),
      },
      'panes.quit': { keys: 'q', label: 'quit', run: () => exit() },
      'panes.move': { keys: ARROWS, description: 'go to the pane on that side', run: command(move) },
      'panes.next': {
        keys: ['tab', 'o'],
        label: 'next',
        enabled: isSplit,
        run: command(() => activate(panes[(panes.indexOf(active) + 1) % panes.length])),
      },
      'panes.focus': {
        keys: [...'123456789'],
        description: 'go to a pane',
        run: command(({ name }) => activate(panes[Number(name) - 1] ?? active)),
      },
      'panes.resize': { keys: ARROWS.map((arrow) => `shift+${arrow}`), description: 'move the edge', run: nudge },
      'panes.send': {
        keys: 'ctrl+]',
        description: 'send Ctrl+] to the program',
        run: () => {
          setCommanding(false);
          active.write('\x1d');
        },
      },
      'panes.resume': {
        keys: ['escape', 'enter', 'ctrl+c'],
        description: 'go on typing',
        run: () => setCommanding(false),
      },
    },
    { isActive: isCommanding },
  );
  // After a key that means nothing here, the letters that the user types next must not be taken for commands.
  useInput(() => setCommanding(false), { isActive: isCommanding });

  const view = (part: Layout): ReactNode =>
    part instanceof Session ? (
      <Pane
        key={part.id}
        ref={(element) => void boxes.set(part, element)}
        session={part}
        number={panes.indexOf(part) + 1}
        isActive={part === active}
        onFocus={() => {
          setCommanding(false);
          activate(part);
        }}
        onRelease={() => setCommanding(true)}
      />
    ) : (
      <Splitter
        focusable={false}
        orientation={part.orientation}
        sizes={[part.share, 1 - part.share]}
        minSize={part.parts.map((each) => leastOf(each, part.orientation))}
        onSizesChange={([share]) => resize(part, share)}
      >
        {view(part.parts[0])}
        {view(part.parts[1])}
      </Splitter>
    );
  return (
    <Box flexDirection="column" flexGrow={1}>
      {view(shown)}
      <Box height={1} flexShrink={0} gap={2} paddingX={1} backgroundColor="bg.highlight">
        <Text flexShrink={0} bold color={isCommanding ? 'accent.primary' : undefined}>
          {isCommanding ? 'Command' : shown !== layout ? 'Zoomed' : `${panes.length} ${isSplit ? 'panes' : 'pane'}`}
        </Text>
        <KeyHints
          flexGrow={1}
          flexBasis={0}
          hints={
            isCommanding ? undefined : [{ keys: 'ctrl+]', label: 'then | or - to split, x to close, an arrow to move' }]
          }
        />
      </Box>
      {isCommanding && <KeyHelp />}
    </Box>
  );
}
