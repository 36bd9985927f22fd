import { inspect, types } from 'node:util';
import type { Point, Role } from '@tessera/react';
import {
  type AccessibleElement,
  type AccessibleNode,
  describeElement,
  elementsOf,
  outOfReach,
  printTree,
} from './accessibility-tree.js';
import type { FoundElement, NameMatcher, Queries, RoleFilter } from './query-types.js';
import { ROLES } from './roles.js';

interface Subject {
  nodes(): AccessibleNode[];
  text(): string;
  poll(holds: () => unknown, timeout?: number): Promise<boolean>;
}

interface Search {
  readonly wanted: string;
  select(elements: AccessibleElement[]): AccessibleElement[];
}

const STATES = ['focused', 'checked', 'selected', 'expanded', 'disabled', 'invalid', 'busy'] as const;

function testOf(matcher: NameMatcher): (name: string) => boolean {
  if (typeof matcher === 'string') return (name) => name === matcher.replace(/\s+/g, ' ').trim();
  if (types.isRegExp(matcher)) return (name) => name.search(matcher) >= 0;
  if (typeof matcher === 'function') return matcher;
  throw new TypeError(`A name is a text, a RegExp or a function, not ${inspect(matcher)}.`);
}

function byRole(role: Role, filter: RoleFilter = {}): Search {
  // A slip that was ignored would let a test pass that should not.
  if (!Object.hasOwn(ROLES, role))
    throw new TypeError(`There is no role "${role}". There are: ${Object.keys(ROLES).join(', ')}.`);
  const known: string[] = ['name', ...STATES];
  if (typeof filter !== 'object' || types.isRegExp(filter) || Object.keys(filter).some((key) => !known.includes(key)))
    throw new TypeError(`A filter is an object with some of ${known.join(', ')}, not ${inspect(filter)}.`);
  const hasName = filter.name === undefined ? () => true : testOf(filter.name);
  const hasStates = ({ states }: AccessibleElement): boolean =>
    STATES.every((state) => filter[state] === undefined || filter[state] === Boolean(states[state]));
  return {
    wanted: `the role "${role}"${Object.keys(filter).length > 0 ? ` and ${inspect(filter)}` : ''}`,
    select: (elements) => elements.filter((each) => each.role === role && hasName(each.name) && hasStates(each)),
  };
}

function byLabel(label: NameMatcher): Search {
  const test = testOf(label);
  const matches = ({ isLabelled, name }: AccessibleElement): boolean => isLabelled && test(name);
  // A field and its control have one label, and it is the control that is meant.
  const lendsLabel = ({ children, name }: AccessibleElement): boolean =>
    elementsOf(children).some((inner) => inner.isLabelled && inner.name === name);
  return {
    wanted: `the label ${inspect(label)}`,
    select: (elements) => elements.filter((each) => matches(each) && !lendsLabel(each)),
  };
}

export function createQueries(subject: Subject): Queries {
  const all = (): AccessibleElement[] => elementsOf(subject.nodes());
  const failure = (problem: string): Error =>
    new Error(`${problem}. The screen shows:\n${subject.text()}\n\nIts roles are:\n${printTree(subject.nodes())}`);

  function follow(first: AccessibleElement): FoundElement {
    const now = (): AccessibleElement => {
      const element = all().find(({ node }) => node === first.node);
      if (element === undefined) throw failure(`The ${describeElement(first)} has gone`);
      return element;
    };
    const point = (): Point => {
      const cell = now().point();
      if (cell === undefined) throw failure(outOfReach(now()));
      return cell;
    };
    const getter = (get: () => unknown, enumerable = true): PropertyDescriptor => ({ get, enumerable });
    return Object.defineProperties({} as FoundElement, {
      role: { value: first.role, enumerable: true },
      name: getter(() => now().name),
      text: getter(() => now().text()),
      rect: getter(() => now().rect()),
      ...Object.fromEntries(STATES.map((state) => [state, getter(() => Boolean(now().states[state]))])),
      x: getter(() => point().x, false),
      y: getter(() => point().y, false),
      [inspect.custom]: { value: () => `<${describeElement(first)}>` },
    });
  }

  const queryAll = ({ select }: Search): FoundElement[] => select(all()).map(follow);
  function getAll(search: Search): FoundElement[] {
    const found = queryAll(search);
    if (found.length === 0) throw failure(`No element has ${search.wanted}`);
    return found;
  }
  function only(search: Search, found: FoundElement[]): FoundElement {
    if (found.length > 1) throw failure(`${found.length} elements have ${search.wanted}, where one was expected`);
    return found[0];
  }
  const get = (search: Search): FoundElement => only(search, getAll(search));
  const query = (search: Search): FoundElement | null => only(search, queryAll(search)) ?? null;
  async function find(search: Search, timeout?: number): Promise<FoundElement> {
    await subject.poll(() => queryAll(search).length === 1, timeout);
    return get(search);
  }
  async function findAll(search: Search, timeout?: number): Promise<FoundElement[]> {
    await subject.poll(() => queryAll(search).length > 0, timeout);
    return getAll(search);
  }

  return {
    getByRole: (role, filter) => get(byRole(role, filter)),
    getAllByRole: (role, filter) => getAll(byRole(role, filter)),
    queryByRole: (role, filter) => query(byRole(role, filter)),
    queryAllByRole: (role, filter) => queryAll(byRole(role, filter)),
    findByRole: async (role, filter, timeout) => find(byRole(role, filter), timeout),
    findAllByRole: async (role, filter, timeout) => findAll(byRole(role, filter), timeout),
    getByLabel: (label) => get(byLabel(label)),
    getAllByLabel: (label) => getAll(byLabel(label)),
    queryByLabel: (label) => query(byLabel(label)),
    queryAllByLabel: (label) => queryAll(byLabel(label)),
    findByLabel: async (label, timeout) => find(byLabel(label), timeout),
    findAllByLabel: async (label, timeout) => findAll(byLabel(label), timeout),
  };
}
