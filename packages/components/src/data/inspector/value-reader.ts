import { types } from 'node:util';

/** Stands for a value that could not be read, and says why. */
class Unread {
  constructor(readonly reason: string) {}
}

/** What an `Inspector` shows of one value. */
export interface Reading {
  readonly value: unknown;
  /** The value in a few words. What it holds has rows of its own. */
  readonly summary: string;
  /** How many entries it has, if it is of a kind that has any. An array's holes count. */
  readonly size?: number;
}

const MAX_TEXT = 10_000;
const MAX_BIGINT = 1n << 33_216n;
/** Listing all the keys of an array is cheap if it is short or mostly holes, and stepping through it is otherwise. */
const SHORT_ARRAY = 1000;
const HOLES_PER_ITEM = 100;

const cut = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, '')}…` : text;

function hasProxy(value: object): boolean {
  for (let at = value; at !== null; at = Object.getPrototypeOf(at)) if (types.isProxy(at)) return true;
  return false;
}

function summarizePrimitive(value: unknown): string {
  if (typeof value === 'bigint' && (value > MAX_BIGINT || value < -MAX_BIGINT)) return '(a very long number)';
  if (Object.is(value, -0)) return '-0';
  return value === '' ? '""' : cut(String(value));
}

const isDate = (value: object): value is Date => types.isDate(value) || value instanceof Date;
const isMap = (value: object): value is Map<unknown, unknown> => types.isMap(value) || value instanceof Map;
const isSet = (value: object): value is Set<unknown> => types.isSet(value) || value instanceof Set;
const isList = (value: object): value is unknown[] => Array.isArray(value) || types.isTypedArray(value);
const isText = (value: object): boolean =>
  types.isNativeError(value) ||
  types.isBoxedPrimitive(value) ||
  types.isRegExp(value) ||
  value instanceof Error ||
  value instanceof URL;

/** The name that a built-in class gives itself, such as `Promise`. A getter for it is not run. */
function tagOf(value: object): string | undefined {
  for (let at = value; at !== null && !types.isProxy(at); at = Object.getPrototypeOf(at)) {
    const tag = Object.getOwnPropertyDescriptor(at, Symbol.toStringTag)?.value;
    if (typeof tag === 'string') return tag;
  }
  return undefined;
}

/** These go by their tag, as naming `Headers` would load all of `fetch`. */
const isPairs = (value: object): value is Iterable<[unknown, unknown]> =>
  ['Headers', 'URLSearchParams', 'FormData'].includes(tagOf(value) ?? '');

/** Reads values at a cost that goes by what is asked for, and never throws. */
export class ValueReader {
  /** Whether something was left unread because that takes the value's own code: a getter, a trap, a `toString`. */
  hasSkipped = false;

  /** @param keys Those of the objects seen so far. JavaScript can only list them all at once, so it is done once. */
  constructor(
    readonly mayRunCode: boolean,
    readonly keys = new Map<object, string[]>(),
  ) {}

  read(given: unknown): Reading {
    if (Object(given) !== given) return { value: given, summary: summarizePrimitive(given) };
    const value = given as object;
    const found = hasProxy(value)
      ? this.#run('proxy', () => this.#describe(value))
      : this.#try(() => (value instanceof Unread ? value : this.#describe(value)));
    if (!(found instanceof Unread)) return { value, ...found };
    return { value: found === value ? undefined : value, summary: `(${found.reason})` };
  }

  /** The first entries of a value that has a `size`. */
  entries(value: object, limit: number): [string, Reading][] {
    const entries: [string, Reading][] = [];
    const failure = this.#try(() => {
      for (const [key, child] of this.#entries(value)) if (entries.push([cut(key), this.read(child)]) >= limit) break;
    });
    if (failure) entries.push(['…', this.read(failure)]);
    return entries;
  }

  *#entries(value: object): Generator<[string, unknown]> {
    if (isMap(value)) {
      const entries = this.mayRunCode ? value : Map.prototype.entries.call(value);
      for (const [key, child] of entries) yield [this.read(key).summary, child];
    } else if (isPairs(value)) {
      for (const [key, child] of value) yield [this.read(key).summary, child];
    } else if (isSet(value)) {
      let index = 0;
      for (const child of this.mayRunCode ? value : Set.prototype.values.call(value)) yield [String(index++), child];
    } else {
      const keys = isList(value) ? this.#indexes(value) : this.#keysOf(value);
      for (const key of keys) yield [key, this.#property(value, key)];
    }
  }

  *#indexes(list: unknown[]): Generator<string> {
    const length = this.#sizeOf(list, 'length');
    let found = 0;
    if (length > SHORT_ARRAY) {
      for (let index = 0; index < SHORT_ARRAY + found * HOLES_PER_ITEM; index++) {
        if (index === length) return;
        if (!Object.hasOwn(list, index)) continue;
        found++;
        yield String(index);
      }
    }
    const keys = this.#keysOf(list);
    for (; found < keys.length; found++) yield keys[found];
  }

  #keysOf(value: object): string[] {
    const keys = this.keys.get(value) ?? Object.keys(value);
    this.keys.set(value, keys);
    return keys;
  }

  #property(owner: object, key: string): unknown {
    const get = (): unknown => Reflect.get(owner, key);
    return types.isProxy(owner) || Object.getOwnPropertyDescriptor(owner, key)?.get ? this.#run('getter', get) : get();
  }

  /** The size as the built-in class has it. A subclass's getter is code of the value's. */
  #sizeOf(value: object, name: 'size' | 'length'): number {
    if (Array.isArray(value)) return Number(value.length);
    const builtIn = types.isTypedArray(value) ? Uint8Array : types.isMap(value) ? Map : types.isSet(value) && Set;
    const size = builtIn ? Reflect.get(builtIn.prototype, name, value) : this.#run('', () => Reflect.get(value, name));
    return typeof size === 'number' ? size : 0;
  }

  #describe(value: object): Omit<Reading, 'value'> | Unread {
    if (typeof value === 'function') {
      const name = this.#property(value, 'name');
      return { summary: `ƒ ${typeof name === 'string' ? cut(name) : ''}` };
    }
    if (isDate(value)) {
      const time = Date.prototype.getTime.call(value);
      return { summary: Number.isNaN(time) ? 'Invalid Date' : new Date(time).toISOString() };
    }
    if (isText(value)) return this.#run('object', () => ({ summary: cut(String(value)) }));
    if (isList(value) || isSet(value)) {
      const size = this.#sizeOf(value, isSet(value) ? 'size' : 'length');
      return { summary: `[${size}]`, size };
    }
    if (isPairs(value)) {
      const size = this.#run('object', () => [...value].length);
      return size instanceof Unread ? size : { summary: `{${size}}`, size };
    }
    const size = isMap(value) ? this.#sizeOf(value, 'size') : this.#keysOf(value).length;
    // A promise or a buffer has no keys, and yet is not empty.
    const tag = size === 0 && !isMap(value) ? tagOf(value) : undefined;
    return tag ? { summary: cut(tag) } : { summary: `{${size}}`, size };
  }

  #run<Result>(kind: string, code: () => Result): Result | Unread {
    if (this.mayRunCode) return this.#try(code);
    this.hasSkipped = true;
    return new Unread(`${kind}, not read`);
  }

  #try<Result>(code: () => Result): Result | Unread {
    try {
      return code();
    } catch (error) {
      const message = types.isNativeError(error) ? Object.getOwnPropertyDescriptor(error, 'message')?.value : error;
      return new Unread(typeof message === 'string' ? `threw: ${cut(message)}` : 'threw');
    }
  }
}
