import { basename } from 'node:path';
import { createContext, createElement, type JSXElementConstructor, type ReactNode, use } from 'react';
import type { WindowSize } from 'tessera-tui';
import type { ArgType, Meta, StoryObj, StoryParameters } from 'tessera-tui/testing';

export type Args = Record<string, unknown>;

/** A `*.stories.tsx` file: its exports, or the error that loading it gave. */
export interface StoryFile {
  readonly path: string;
  readonly source: string;
  readonly exports?: Record<string, unknown>;
  readonly error?: unknown;
}

/** Story files that may change, in the form that `useSyncExternalStore` takes. */
export interface StorySource {
  readonly get: () => readonly StoryFile[];
  readonly subscribe: (listener: () => void) => () => void;
  /** For Tessera's own stories, the folder of its package, which holds the manual and the showcases. */
  readonly root?: string;
}

export interface Story {
  /** As in Storybook: `input-button--primary`. */
  readonly id: string;
  readonly title: string;
  readonly name: string;
  readonly path: string;
  readonly source: string;
  /** The line of `source` on which it is exported, from 1. */
  readonly line: number;
  readonly args: Args;
  readonly argTypes: Partial<Record<string, ArgType>>;
  readonly parameters: StoryParameters & Required<Pick<StoryParameters, 'columns' | 'rows'>>;
  /** The size that its parameters name. A side that they leave out is 0. */
  readonly wantedSize: WindowSize;
  readonly View: (props: { args: Args }) => ReactNode;
}

const toWords = (name: string): string => name.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2').replaceAll('_', ' ');
export const toKebab = (name: string): string =>
  toWords(name)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join('-') ?? '';

/** `Button`, of the title `Input/Button`. */
export const subjectOf = ({ title }: Story): string => title.slice(title.lastIndexOf('/') + 1);
/** `Input`, of the title `Input/Button`. */
export const sectionOf = ({ title }: Story): string => title.slice(0, Math.max(0, title.lastIndexOf('/')));

/** The file, without its other stories. */
function sourceOf(source: string, name: string, others: string[]): string {
  const isOther = (piece: string): boolean =>
    others.some(
      (other) =>
        other !== name && new RegExp(`^export (const|function) ${other.replaceAll('$', '\\$')}\\b`).test(piece),
    );
  return source
    .split(/^(?=(?:export|const|function|\/\*\*) )/m)
    .filter((piece) => !isOther(piece))
    .join('')
    .trimEnd();
}

function viewOf(meta: Meta, story: StoryObj): Story['View'] {
  const Inner = (story.render ?? meta.render ?? meta.component) as JSXElementConstructor<Args> | undefined;
  const ArgsContext = createContext<Args>({});
  let Outer = (): ReactNode => {
    if (Inner === undefined) throw new Error('The story has no `render`, and its file no `component`.');
    return createElement(Inner, use(ArgsContext));
  };
  for (const decorate of [...(story.decorators ?? []), ...(meta.decorators ?? [])]) {
    const Decorated = Outer;
    Outer = () => decorate(Decorated);
  }
  return ({ args }) => createElement(ArgsContext, { value: args }, createElement(Outer));
}

function failing(error: unknown): StoryObj {
  return {
    render(): never {
      throw error;
    },
  };
}

function storiesIn({ path, source, exports, error }: StoryFile): Story[] {
  const { default: given = {}, ...named } = exports ?? { Error: failing(error) };
  const meta = given as Meta;
  const title = meta.title ?? basename(path).replace(/\.stories\.\w+$/, '');
  const keys = Object.keys(named).filter(
    (key) => typeof named[key] === 'function' || (typeof named[key] === 'object' && named[key] !== null),
  );
  // A module lists its exports by alphabet, not as they were written.
  const place = (key: string, text = source): number =>
    text.search(new RegExp(`export \\w+ ${key.replaceAll('$', '\\$')}\\b`));
  return keys
    .sort((a, b) => place(a) - place(b))
    .map((key) => {
      const value = named[key];
      const story = (typeof value === 'function' ? { ...value, render: value } : value) as StoryObj;
      const own = sourceOf(source, key, keys);
      const parameters = { ...meta.parameters, ...story.parameters };
      return {
        id: `${toKebab(title)}--${toKebab(key)}`,
        title,
        name: story.name ?? toWords(key).replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2'),
        path,
        source: own,
        line: own.slice(0, Math.max(0, place(key, own))).split('\n').length,
        args: { ...meta.args, ...story.args },
        argTypes: { ...meta.argTypes, ...story.argTypes },
        parameters: { columns: 60, rows: 12, ...parameters },
        wantedSize: { columns: parameters.columns ?? 0, rows: parameters.rows ?? 0 },
        View: viewOf(meta, story),
      };
    });
}

const read = new WeakMap<StoryFile, Story[]>();

/** The stories of files in Component Story Format, by title. A file that has failed is one story, which throws. */
export function collectStories(files: readonly StoryFile[]): Story[] {
  for (const file of files) if (!read.has(file)) read.set(file, storiesIn(file));
  return files.flatMap((file) => read.get(file) ?? []).sort((a, b) => a.title.localeCompare(b.title, 'en'));
}
