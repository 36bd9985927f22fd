// A name such as `servers.0.host` leads into the values. Keys may have dots of their own, so the values decide how it is cut.

/** What is edited as a whole. */
type Leaf =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferView
  | ((...args: never[]) => unknown)
  | string
  | number;

/** The count ends the descent into a type that contains itself. */
type PathsIn<Value, Depth extends unknown[]> = Depth['length'] extends 6
  ? never
  : Value extends Leaf
    ? never
    : Value extends readonly (infer Item)[]
      ? number extends Value['length']
        ? PathsThrough<number, Item, Depth>
        : { [At in keyof Value]-?: PathsThrough<At, Value[At], Depth> }[number]
      : Value extends object
        ? { [Key in keyof Value]-?: PathsThrough<Key, Value[Key], Depth> }[keyof Value]
        : never;

type PathsThrough<Key, Value, Depth extends unknown[]> = Key extends string | number
  ? `${Key}` | `${Key}.${PathsIn<Value, [...Depth, 0]> & string}`
  : never;

/** A key that may be absent has none, since a name that starts with no key of the values is a key itself. */
type NestedPath<Values> = {
  [Key in keyof Values & string]: object extends Pick<Values, Key>
    ? never
    : `${Key}.${PathsIn<Values[Key], []> & string}`;
}[keyof Values & string];

/** The names that the fields of a form can have: the keys of its values, and paths into them such as `servers.0.host`. */
export type FieldPath<Values> = (keyof Values & string) | (NestedPath<Values> & string);

type ValueIn<Value, Path extends string> = Value extends null | undefined
  ? undefined
  : Value extends object
    ? FieldValue<Value, Path>
    : undefined;

type ValueBelow<Values, Path extends string, Head extends string = ''> = Path extends `${infer Step}.${infer Rest}`
  ? [ValueBelow<Values, Rest, `${Head}${Step}.`>] extends [never]
    ? [Child<Values, `${Head}${Step}`>] extends [never]
      ? never
      : ValueIn<Child<Values, `${Head}${Step}`>, Rest>
    : ValueBelow<Values, Rest, `${Head}${Step}.`>
  : never;

type Child<Values, Key extends string> = Key extends keyof Values
  ? Values[Key]
  : Key extends `${string}.${string}`
    ? never
    : Key extends `${number}`
      ? Values[Extract<keyof Values, number | (Key extends `${infer At extends number}` ? At : never)>]
      : never;

/** The type of the value at a `FieldPath`. It includes `undefined` if something on the way may be missing. */
export type FieldValue<Values, Path extends string> = Path extends unknown
  ? string extends keyof Values
    ? Path extends `${string}.${infer Rest}`
      ? Values[keyof Values] extends object
        ? ValueIn<Values[keyof Values], Rest>
        : Values[keyof Values]
      : Values[keyof Values]
    : [Child<Values, Path>] extends [never]
      ? ValueBelow<Values, Path>
      : Child<Values, Path>
  : never;

export type AnyValues = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is AnyValues => typeof value === 'object' && value !== null;
const isIndex = (step: string): boolean => /^(?:0|[1-9]\d*)$/.test(step);

/** What all objects inherit, such as `constructor`, is no value. */
const childOf = (parent: unknown, step: string): unknown =>
  isObject(parent) && (Object.hasOwn(parent, step) || !(step in Object.prototype)) ? parent[step] : undefined;

function stepsIn(parent: unknown, name: string): string[] | undefined {
  if (!isObject(parent)) return undefined;
  if (Object.hasOwn(parent, name)) return [name];
  for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
    const [head, rest] = [name.slice(0, dot), name.slice(dot + 1)];
    if (!Object.hasOwn(parent, head) || !isObject(parent[head] ?? {})) continue;
    const steps = rest.split('.');
    // A text or a number is never replaced by an object to put something in.
    const isBlocked = !isObject(childOf(parent[head], steps[0]) ?? {});
    return [head, ...(stepsIn(parent[head], rest) ?? (isBlocked ? [rest] : steps))];
  }
  return undefined;
}

/** The keys that a name leads through. At each level the longest that exists wins, and with none the name is one key. */
export const stepsOf = (values: AnyValues, name: string): string[] => stepsIn(values, name) ?? [name];

export const valueAt = (values: AnyValues, name: string): unknown =>
  stepsOf(values, name).reduce<unknown>(childOf, values);

/** Whether a name leads through an item that its array does not have, as that of a row which has just been removed. */
export function isPastEnd(values: AnyValues, name: string): boolean {
  let parent: unknown = values;
  return stepsOf(values, name).some((step) => {
    const isPast = Array.isArray(parent) && Number(step) >= parent.length;
    parent = childOf(parent, step);
    return isPast;
  });
}

const haveSameEntries = (one: AnyValues, other: AnyValues): boolean =>
  Object.keys(one).length === Object.keys(other).length &&
  Object.keys(one).every((key) => Object.hasOwn(other, key) && Object.is(one[key], other[key]));

function write(parent: unknown, [step, ...rest]: readonly string[], value: unknown, initial: unknown): unknown {
  if (step === undefined) return value;
  const old = isObject(parent) ? parent : isIndex(step) ? [] : {};
  const copy = Array.isArray(old) ? [...old] : Object.setPrototypeOf({ ...old }, Object.getPrototypeOf(old));
  const child = write(childOf(old, step), rest, value, childOf(initial, step));
  // An assignment to `__proto__` would not make a key.
  Object.defineProperty(copy, step, { value: child, writable: true, enumerable: true, configurable: true });
  return isObject(initial) && haveSameEntries(copy, initial) ? initial : copy;
}

/** A copy with one value changed. A nested object that is again as it started is that very object, and so is not dirty. */
export function withValue(values: AnyValues, name: string, value: unknown, initial: AnyValues): AnyValues {
  const [head, ...rest] = stepsOf(values, name);
  return { ...values, [head]: write(values[head], rest, value, initial[head]) };
}

/** What a field is called once the items of the arrays on its way have moved, or `undefined` if its item has gone. */
export function nameAfterMove(name: string, before: AnyValues, after: AnyValues): string | undefined {
  const steps = stepsOf(before, name);
  let [old, now]: unknown[] = [before, after];
  for (const [depth, step] of steps.entries()) {
    const item = childOf(old, step);
    if (Array.isArray(old) && Array.isArray(now) && !Object.is(childOf(now, step), item)) {
      const at = now.indexOf(item);
      // In an array of the same length, an item that is not found has been edited.
      if (at < 0 && now.length < old.length) return undefined;
      if (at >= 0 && (isObject(item) || now.length !== old.length)) steps[depth] = String(at);
    }
    [old, now] = [item, childOf(now, steps[depth])];
  }
  return steps.join('.');
}
