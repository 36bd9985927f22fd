// The public side of queries. It is apart because the declarations that users get must not reach the engine's types.
import type { Point, Rect, Role } from '@tessera/react';

/** A whole name, a pattern to find in it, or a test of it. */
export type NameMatcher = string | RegExp | ((name: string) => boolean);

/** What an element must have besides its role. What is left out does not count. */
export interface RoleFilter {
  readonly name?: NameMatcher;
  readonly focused?: boolean;
  readonly checked?: boolean;
  readonly selected?: boolean;
  readonly expanded?: boolean;
  readonly disabled?: boolean;
  readonly invalid?: boolean;
  readonly busy?: boolean;
}

/** What a query finds. It follows its element as that changes, and as a point it is where to click it. */
export interface FoundElement extends Point, Required<Omit<RoleFilter, 'name'>> {
  readonly role: Role;
  readonly name: string;
  /** The value of a field, or else the text in the element, without marks and frames. */
  readonly text: string;
  /** Where it is on the screen, as `cell` counts. */
  readonly rect: Rect;
}

/**
 * Finds elements as Testing Library does. `get` throws if there is none, `query` does not, and `find` waits for up to
 * `timeout` (5,000 ms). The forms without `All` throw if there are several.
 */
export interface Queries {
  getByRole(role: Role, filter?: RoleFilter): FoundElement;
  getAllByRole(role: Role, filter?: RoleFilter): FoundElement[];
  queryByRole(role: Role, filter?: RoleFilter): FoundElement | null;
  queryAllByRole(role: Role, filter?: RoleFilter): FoundElement[];
  findByRole(role: Role, filter?: RoleFilter, timeout?: number): Promise<FoundElement>;
  findAllByRole(role: Role, filter?: RoleFilter, timeout?: number): Promise<FoundElement[]>;
  getByLabel(label: NameMatcher): FoundElement;
  getAllByLabel(label: NameMatcher): FoundElement[];
  queryByLabel(label: NameMatcher): FoundElement | null;
  queryAllByLabel(label: NameMatcher): FoundElement[];
  findByLabel(label: NameMatcher, timeout?: number): Promise<FoundElement>;
  findAllByLabel(label: NameMatcher, timeout?: number): Promise<FoundElement[]>;
}
