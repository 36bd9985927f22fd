import { StringDecoder } from 'node:string_decoder';

/** Replaces some of an object's properties, and returns the function that puts them back. */
export function replace<Target extends object>(target: Target, replacements: Partial<Target>): () => void {
  const originals = Object.keys(replacements).map(
    (name) => [name, Object.getOwnPropertyDescriptor(target, name), Reflect.get(target, name)] as const,
  );
  Object.assign(target, replacements);
  return () => {
    for (const [name, descriptor, value] of originals) {
      if (descriptor?.set) Reflect.set(target, name, value);
      else if (descriptor) Object.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    }
  };
}

/** Hands over all that other code writes to a stream, the console and Node's warnings included. */
export function interceptWrites(stream: NodeJS.WritableStream, onText: (text: string) => void): () => void {
  const decoder = new StringDecoder();
  const original = stream.write;
  let active = true;
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    // Someone may have kept a reference to this function.
    if (!active) return Reflect.apply(original, stream, [chunk, ...rest]);
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    onText(decoder.write(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk));
    const callback = rest.at(-1);
    if (typeof callback === 'function') process.nextTick(callback, null);
    return true;
  };
  const restore = replace(stream, { write });
  return () => {
    active = false;
    if (stream.write === write) restore();
  };
}

/** Whether output only talks to the terminal (a bell, a title, a mode) and shows nothing. A change of screen does show. */
export const isInvisible = (text: string): boolean =>
  /^(?:\x07|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\[\?(?!(?:47|104[79])[hl])[\d;]*[hl]|\x1b\[\d* q)*$/.test(text);
