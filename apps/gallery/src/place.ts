import { inspect } from 'node:util';
import type { ColorDepth } from 'tessera-tui';
import type { LogBuffer } from 'tessera-tui/components';
import type { Theme } from 'tessera-tui/theme';
import type { Args, Story } from './stories.js';

/** Where the user is in the gallery, and what they have chosen. It outlasts a showcase or a story in the whole window. */
export interface Place {
  readonly page: 'welcome' | 'stories';
  /** The selected row of the welcome page. */
  readonly entry: number;
  readonly isAnimated: boolean;
  readonly storyId?: string;
  readonly query: string;
  /** The tab below the stage, once the user has chosen one. */
  readonly tab?: string;
  readonly theme: Theme;
  readonly size: string;
  readonly depth: ColorDepth;
  /** What the controls have changed in the story's args. */
  readonly edits: Args;
  readonly log: LogBuffer;
}

export interface PlaceProps {
  readonly place: Place;
  onChange(changes: Partial<Place>): void;
}

const describe = (value: unknown): string =>
  inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 8, maxStringLength: 80 });

/** The edited args, with a callback that logs its calls for each action and each handler. A masked text stays secret. */
export function argsOf(story: Story, edits: Args, log: LogBuffer): Args {
  const args = { ...story.args, ...edits };
  const names = Object.keys({ ...args, ...story.argTypes }).filter(
    (name) => story.argTypes[name]?.action || (/^on[A-Z]/.test(name) && typeof args[name] === 'function'),
  );
  const hide = (value: unknown): unknown => (args.mask && typeof value === 'string' ? '•••' : value);
  const logged =
    (name: string) =>
    (...values: unknown[]): unknown => {
      log.push(`${name}(${values.map(hide).map(describe).join(', ')})`);
      return (args[name] as ((...values: unknown[]) => unknown) | undefined)?.(...values);
    };
  return { ...args, ...Object.fromEntries(names.map((name) => [name, logged(name)])) };
}

/** The keys that lead out of a story, whatever it does with keys. Ctrl+] is hard to type on some layouts. */
export const WAY_BACK = ['ctrl+]', 'f6'];
