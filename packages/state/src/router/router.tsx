import { FocusScope, useUnmount } from '@tessera/react';
import {
  Activity,
  Children,
  createContext,
  isValidElement,
  type JSXElementConstructor,
  type ReactNode,
  use,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { createScreenElement } from './screen-element.js';
import { type Entry, type Screen, ScreenStack } from './stack.js';

export type { Screen };

/** The props of `Route`. */
export interface RouteProps {
  readonly name: string;
  /** The screen, which gets its params as props. */
  readonly component?: JSXElementConstructor<never>;
  /** The screen, in place of `component`. It reads its params with `useRouter`. */
  readonly children?: ReactNode;
}

/** Declares a screen. It must be a direct child of a `Router`. */
export function Route({ name }: RouteProps): ReactNode {
  throw new Error(`<Route name="${name}"> must be a direct child of a <Router>.`);
}

/** What `useRouter` gives. */
export interface RouterControls<Params> {
  /** The name and the params of the screen that the component is in, or outside any, of the one that shows. */
  readonly name: string;
  readonly params: Params;
  /** All the screens, the one that shows last. */
  readonly stack: readonly Screen[];
  /** Opens a screen. It resolves with what that gives to `back`, or with `undefined` if it is closed in another way. */
  readonly push: <Result = unknown>(name: string, params?: object) => Promise<Result | undefined>;
  /** Closes this screen, and says whether it could. The first screen stays. */
  readonly back: (result?: unknown) => boolean;
  /** Puts another screen in the place of the one that shows. */
  readonly replace: (name: string, params?: object) => void;
  /** Closes all screens, and starts from this one. */
  readonly reset: (name: string, params?: object) => void;
}

const RouterContext = createContext<{ stack: ScreenStack; names: string[] } | undefined>(undefined);
const EntryContext = createContext<Entry | undefined>(undefined);

function screenOf(names: string[], name: string, params: object = {}): Screen {
  if (!names.includes(name))
    throw new Error(`There is no <Route name="${name}">. The routes are: ${names.join(', ')}.`);
  return { name, params };
}

/** The props of `Router`. */
export interface RouterProps {
  /** The name of the first screen. @default that of the first route */
  readonly initial?: string;
  /** The params of the first screen. @default none */
  readonly params?: object;
  /** The `Route`s. Other children, such as a header, stay as they are, and the screen shows where the first route stands. */
  readonly children?: ReactNode;
}

/**
 * A stack of screens, of which the last shows. Those below keep their state and their focus, but their effects are
 * stopped until they show again, so they get no keys.
 */
export function Router({ initial, params, children }: RouterProps): ReactNode {
  const all = Children.toArray(children);
  const isRoute = (child: ReactNode): child is React.ReactElement<RouteProps> =>
    isValidElement(child) && child.type === Route;
  const routes = new Map(all.filter(isRoute).map(({ props }) => [props.name, props]));
  const names = [...routes.keys()];
  const [stack] = useState(() => new ScreenStack(screenOf(names, initial ?? names[0], params)));
  const entries = useSyncExternalStore(stack.subscribe, stack.get);
  useUnmount(() => stack.end());
  const context = useMemo(() => ({ stack, names }), [stack, names.join('\n')]);

  const screens = entries.map((entry, index) => {
    const { component, children: content } = routes.get(entry.name) ?? {};
    return (
      <Activity key={entry.key} mode={index === entries.length - 1 ? 'visible' : 'hidden'}>
        <EntryContext value={entry}>
          <FocusScope trap={false} restoreFocus={false}>
            {component ? createScreenElement(component, entry.params) : content}
          </FocusScope>
        </EntryContext>
      </Activity>
    );
  });
  const first = all.findIndex(isRoute);
  return (
    <RouterContext value={context}>
      <EntryContext value={undefined}>
        {all.slice(0, first)}
        {screens}
        {all.slice(first).filter((child) => !isRoute(child))}
      </EntryContext>
    </RouterContext>
  );
}

/** Moves between the screens of the nearest `Router`. */
export function useRouter<Params = Record<string, unknown>>(): RouterControls<Params> {
  const context = use(RouterContext);
  if (context === undefined) throw new Error('useRouter only works inside a <Router>.');
  const { stack, names } = context;
  const own = use(EntryContext);
  const entries = useSyncExternalStore(stack.subscribe, stack.get);
  const controls = useMemo(
    () => ({
      push: <Result,>(name: string, params?: object) =>
        stack.push(screenOf(names, name, params)) as Promise<Result | undefined>,
      back: (result?: unknown) => stack.close(own ?? (stack.get().at(-1) as Entry), result),
      replace: (name: string, params?: object) => stack.replace(screenOf(names, name, params)),
      reset: (name: string, params?: object) => stack.reset(screenOf(names, name, params)),
    }),
    [stack, names, own],
  );
  const { name, params } = own ?? entries[entries.length - 1];
  return { name, params: params as Params, stack: entries, ...controls };
}
