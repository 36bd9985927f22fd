import {
  type AppClock,
  type RenderOptions,
  render,
  useApp,
  useClock,
  useInput,
  useLatest,
  useMouse,
  useWindowSize,
} from '@tessera/react';
import { MAX_TIMER_DELAY } from '@tessera/support';
import { createElement, type ReactNode, useInsertionEffect, useLayoutEffect, useState } from 'react';
import type { Program, ProgramLogic } from './program.js';
import { Runner } from './runner.js';
import type { SourceSupplier } from './subscriptions.js';

/** The options of `useProgram`. */
export interface UseProgramOptions {
  /** Gets the value of `Cmd.quit`. @default ends the app with it */
  readonly onQuit?: (value: unknown) => void;
}

const supplierOn =
  (clock: AppClock): SourceSupplier =>
  (named) => {
    if (typeof named === 'string') return undefined;
    if ('interval' in named) return ({ emit }) => clock.setInterval(() => emit(clock.now()), named.interval);
    return ({ emit }) => {
      process.on(named.signal, emit);
      // A listener for a signal does not keep the process by itself.
      const timer = setInterval(() => {}, MAX_TIMER_DELAY);
      return () => {
        clearInterval(timer);
        process.off(named.signal, emit);
      };
    };
  };

/** Runs a program's logic inside a component, and gives its model and the function that sends it a message. */
export function useProgram<Model, Message>(
  program: ProgramLogic<Model, Message>,
  options: UseProgramOptions = {},
): [model: Model, dispatch: (message: Message) => void] {
  const { exit } = useApp();
  const clock = useClock();
  const size = useWindowSize();
  const latest = useLatest({ program, onQuit: options.onQuit ?? exit });

  const [runner] = useState(() => {
    const created: Runner<Model, Message> = new Runner(() => latest.current.program, {
      supply: supplierOn(clock),
      changed: () =>
        setShown((old) =>
          old.model === created.model && old.keys.join() === created.subscriptions.keys.join()
            ? old
            : { model: created.model, keys: created.subscriptions.keys },
        ),
      quit: (value) => latest.current.onQuit(value),
      crashed: (error) =>
        setShown(() => {
          throw error;
        }),
    });
    return created;
  });
  const [{ model, keys }, setShown] = useState({ model: runner.model, keys: [] as string[] });

  useLayoutEffect(() => {
    runner.resume();
    return () => runner.pause();
  }, [runner]);
  // Only this kind of effect is left alone by StrictMode and by an Activity that hides, and so marks the real end.
  useInsertionEffect(() => () => runner.end(), [runner]);

  const { subscriptions } = runner;
  const wantsSize = keys.includes('resize');
  useInput((_input, key) => subscriptions.emit('keys', key), { isActive: keys.includes('keys') });
  useMouse((event) => subscriptions.emit('mouse', event), { isActive: keys.includes('mouse') });
  useLayoutEffect(() => (wantsSize ? subscriptions.emit('resize', size) : undefined), [subscriptions, wantsSize, size]);
  return [model, runner.dispatch];
}

/** Runs a program as an app of its own. It resolves with the value of `Cmd.quit`, or with `undefined` if it ends in another way. */
export function runProgram<Model, Message>(
  program: Program<Model, Message>,
  options?: RenderOptions,
): Promise<unknown> {
  return render(createElement(ProgramView<Model, Message>, { program }), options).waitUntilExit();
}

function ProgramView<Model, Message>({ program }: { program: Program<Model, Message> }): ReactNode {
  return program.view(...useProgram(program));
}
