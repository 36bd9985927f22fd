import { type AppProps, useApp } from '@tessera/react';
import { useMemo } from 'react';
import type { TextRange } from './position.js';
import type { TextBuffer } from './text-buffer.js';

/** As many as readline keeps. */
const MOST_KILLS = 10;

/** A buffer as a command left it. While its version is the same, the next command comes straight after that one. */
interface Moment {
  readonly buffer: TextBuffer;
  readonly version: number;
}

const now = (buffer: TextBuffer): Moment => ({ buffer, version: buffer.getVersion() });
const isNow = (moment: Moment | undefined, buffer: TextBuffer): boolean =>
  moment?.buffer === buffer && moment.version === buffer.getVersion();

/** What the keys for words and lines have deleted, and what has been copied, for Ctrl+Y to bring back. */
export class KillRing {
  /** The latest is last. */
  readonly #texts: string[] = [];
  #index = 0;
  #lastKill: Moment | undefined;
  #lastYank: (Moment & TextRange) | undefined;

  /** What Ctrl+Y would insert. */
  get current(): string {
    return this.#texts[this.#index] ?? '';
  }

  add(text: string): void {
    if (this.#texts.push(text) > MOST_KILLS) this.#texts.shift();
    this.#index = this.#texts.length - 1;
    this.#lastKill = undefined;
  }

  /** Runs a deletion, which gives what it took from before the caret and from after it. Kills in a row add up. */
  kill(buffer: TextBuffer, erase: () => [before: string, after: string]): void {
    const joins = isNow(this.#lastKill, buffer);
    const [before, after] = erase();
    // As in readline, a kill of nothing ends the row.
    this.#lastKill = undefined;
    if (before + after === '') return;
    this.add(before + (joins ? this.#texts.pop() : '') + after);
    this.#lastKill = now(buffer);
  }

  yank(buffer: TextBuffer, insert: (text: string) => void): void {
    const [{ start }, version] = [buffer.selection, buffer.getVersion()];
    insert(this.current);
    this.#lastYank = version === buffer.getVersion() ? undefined : { ...now(buffer), start, end: buffer.caret };
  }

  /** Straight after a yank, puts the kill before that one in its place. */
  yankEarlier(buffer: TextBuffer, insert: (text: string) => void): void {
    const last = this.#lastYank;
    if (!last || !isNow(last, buffer)) return;
    this.#index = (this.#index + this.#texts.length - 1) % this.#texts.length;
    buffer.select(last.start, last.end);
    this.yank(buffer, insert);
  }
}

const rings = new WeakMap<AppProps, KillRing>();

/** The one ring that all the fields of an app share, or for a secret one of its own, which lasts as long as the mask. */
export function useKillRing(isSecret: boolean): KillRing {
  const own = useMemo(() => (isSecret ? new KillRing() : undefined), [isSecret]);
  const app = useApp();
  const ring = rings.get(app) ?? new KillRing();
  rings.set(app, ring);
  return own ?? ring;
}
