import { type ReadonlySignal, signal } from 'tessera-tui/state';

export const COLUMNS = ['To do', 'Doing', 'Done'];
export const MAX_CARDS = 500;

export interface Card {
  readonly id: number;
  readonly column: number;
  readonly title: string;
  /** Who last added or moved it. */
  readonly by?: string;
}

export interface Visitor {
  readonly name: string;
  readonly color: string;
}

/** What all users see. It is plain state, which every connection's app follows. */
export interface SharedBoard {
  readonly cards: ReadonlySignal<readonly Card[]>;
  readonly visitors: ReadonlySignal<readonly Visitor[]>;
  join(user: string): Visitor;
  leave(visitor: Visitor): void;
  /** Gives the new card's id, or nothing if the board is full. */
  add(column: number, title: string, by: string): number | undefined;
  move(id: number, column: number, by: string): void;
  remove(id: number): void;
}

const COLORS = ['cyan', 'magenta', 'green', 'yellow', 'blue', 'red'];

export const SAMPLE_CARDS: readonly Omit<Card, 'id'>[] = [
  { column: 0, title: 'Write the release notes' },
  { column: 0, title: 'Try it on a slow line' },
  { column: 0, title: 'Renew the certificate' },
  { column: 1, title: 'Put a proxy in front' },
  { column: 1, title: "Collect the team's keys" },
  { column: 2, title: 'Serve the board' },
];

export function createBoard(start: readonly Omit<Card, 'id'>[]): SharedBoard {
  let lastId = 0;
  let joins = 0;
  const cards = signal<readonly Card[]>(start.map((card) => ({ ...card, id: ++lastId })));
  const visitors = signal<readonly Visitor[]>([]);
  const without = (id: number): Card[] => cards.value.filter((card) => card.id !== id);
  return {
    cards,
    visitors,
    join(user): Visitor {
      const taken = new Set(visitors.value.map(({ name }) => name));
      let name = user;
      for (let count = 2; taken.has(name); count++) name = `${user} ${count}`;
      const visitor = { name, color: COLORS[joins++ % COLORS.length] };
      visitors.value = [...visitors.value, visitor];
      return visitor;
    },
    leave(visitor): void {
      visitors.value = visitors.value.filter((each) => each !== visitor);
    },
    add(column, title, by): number | undefined {
      if (cards.value.length >= MAX_CARDS) return undefined;
      cards.value = [...cards.value, { id: ++lastId, column, title, by }];
      return lastId;
    },
    move(id, column, by): void {
      const card = cards.value.find((each) => each.id === id);
      if (card) cards.value = [...without(id), { ...card, column, by }];
    },
    remove(id): void {
      cards.value = without(id);
    },
  };
}
