import { type ReactNode, useLayoutEffect, useState } from 'react';
import { Box, Text, useApp, useKeymap, useTitle } from 'tessera-tui';
import { KeyHints, List, TextInput } from 'tessera-tui/components';
import { useSession } from 'tessera-tui/serve';
import { useSignal } from 'tessera-tui/state';
import { type Card, COLUMNS, MAX_CARDS, type SharedBoard, type Visitor } from './shared-board.js';

/** Where one user is. The card is known by its id, as others add and move cards meanwhile. */
interface Place {
  readonly column: number;
  readonly id?: number;
}

function useVisitor(board: SharedBoard): Visitor | undefined {
  const { user } = useSession();
  const [visitor, setVisitor] = useState<Visitor>();
  useLayoutEffect(() => {
    const joined = board.join(user);
    setVisitor(joined);
    return () => board.leave(joined);
  }, [board, user]);
  return visitor;
}

function Visitors({ board, me }: { board: SharedBoard; me: Visitor | undefined }): ReactNode {
  const visitors = useSignal(board.visitors);
  return (
    <Box paddingX={1} gap={2} flexShrink={0}>
      <Box flexGrow={1} flexShrink={0}>
        <Text bold>Board · {visitors.length} here</Text>
      </Box>
      <Text wrap="truncate">
        {visitors.map((visitor) => (
          <Text key={visitor.name} literal>
            <Text color={visitor.color}> ● </Text>
            {visitor === me ? `${visitor.name} (you)` : visitor.name}
          </Text>
        ))}
      </Text>
    </Box>
  );
}

/** One user's view of the board. The cards are shared, and the selection and the draft are each user's own. */
export function Board({ board }: { board: SharedBoard }): ReactNode {
  const { exit } = useApp();
  const me = useVisitor(board);
  const name = me?.name ?? '';
  const cards = useSignal(board.cards);
  const [place, setPlace] = useState<Place>(() => ({ column: 0, id: cards.find(({ column }) => column === 0)?.id }));
  const [isAdding, setIsAdding] = useState(false);
  const columns = COLUMNS.map((_, index) => cards.filter(({ column }) => column === index));
  // If somebody removes the card, none is selected, so that the next key does not hit its neighbour.
  const selected = cards.find(({ id }) => id === place.id);
  const column = selected?.column ?? place.column;
  const row = selected ? columns[column].indexOf(selected) : -1;

  const goTo = (to: number, toRow: number): void => {
    const there: Card[] | undefined = columns[to];
    if (there) setPlace({ column: to, id: there[Math.max(0, Math.min(toRow, there.length - 1))]?.id });
  };
  const move = (to: number): void => {
    if (selected && to in COLUMNS) board.move(selected.id, to, name);
  };
  const remove = (): void => {
    if (selected) board.remove(selected.id);
    setPlace({ column });
  };
  const add = (title: string): void => {
    if (title.trim() !== '') setPlace({ column, id: board.add(column, title.trim(), name) });
    setIsAdding(false);
  };

  useTitle('Board');
  useKeymap(
    isAdding
      ? { 'board.cancel': { keys: 'escape', label: 'cancel', run: () => setIsAdding(false) } }
      : {
          'board.up': { keys: 'up', label: 'card', run: () => goTo(column, row - 1) },
          'board.down': { keys: 'down', label: 'card', run: () => goTo(column, row + 1) },
          'board.left': { keys: 'left', label: 'column', run: () => goTo(column - 1, row) },
          'board.right': { keys: 'right', label: 'column', run: () => goTo(column + 1, row) },
          'board.moveLeft': { keys: ['<', 'shift+left'], label: 'move', run: () => move(column - 1) },
          'board.moveRight': { keys: ['>', 'shift+right'], label: 'move', run: () => move(column + 1) },
          'board.add': { keys: 'a', label: 'add', enabled: cards.length < MAX_CARDS, run: () => setIsAdding(true) },
          'board.remove': { keys: 'x', label: 'remove', run: remove },
          'board.quit': { keys: 'q', label: 'leave', run: () => exit() },
        },
  );

  return (
    <Box flexDirection="column" height="100%">
      <Visitors board={board} me={me} />
      <Box flexGrow={1} flexBasis={0}>
        {COLUMNS.map((title, index) => (
          <List
            key={title}
            items={columns[index]}
            getKey={({ id }) => id}
            describeItem={(card) => ({ label: card.title, hint: card.by })}
            selectedIndex={index === column ? row : -1}
            onSelect={({ id }) => setPlace({ column: index, id })}
            focusable={false}
            empty="No cards"
            flexGrow={1}
            flexBasis={0}
            borderStyle="round"
            borderTitle={`${title} · ${columns[index].length}`}
            borderColor={index === column ? 'border.focused' : 'border.unfocused'}
          />
        ))}
      </Box>
      {isAdding && <TextInput autoFocus prefix="New card" maxLength={200} onSubmit={add} paddingX={1} />}
      <KeyHints paddingX={1} />
    </Box>
  );
}
