import {
  type AppClock,
  type RenderOptions,
  render,
  useApp,
  useBackgroundEffect,
  useClock,
  useInput,
  useLatest,
  useMouse,
  useUnmount,
  useWindowSize,
  type WindowSize,
} from '@tessera/react';
import { createElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { holdProcess } from '../hold-process.js';
import type { Program, ProgramLogic } from './program.js';
import { Runner } from './runner.js';
import type { SourceSupplier } from './subscriptions.js';

/** The options of `useProgram`. */
export interface UseProgramOptions {
  /** Gets the value of `Cmd.quit`. @default ends the app with it */
  readonly onQuit?: (value: unknown) => void;
}

const supplierOn =
  (clock: AppClock, size: () => WindowSize): SourceSupplier =>
  (named) => {
    if (named === 'resize') return ({ emit }) => emit(size());
    if (typeof named === 'string') return undefined;
    if ('interval' in named) return ({ emit }) => clock.setInterval(() => emit(clock.now()), named.interval);
    return ({ emit }) => {
      process.on(named.signal, emit);
      // A listener for a signal does not keep the process by itself.
      const release = holdProcess();
      return () => {
        release();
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
  const latest = useLatest({ program, size, onQuit: options.onQuit ?? exit });
  const reportedSize = useRef(size);

  const [runner] = useState(() => {
    const created: Runner<Model, Message> = new Runner(() => latest.current.program, {
      supply: supplierOn(clock, () => {
        reportedSize.current = latest.current.size;
        return reportedSize.current;
      }),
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

  useUnmount(() => runner.end());
  useBackgroundEffect(() => {
    runner.resume();
    return () => runner.pause();
  }, [runner]);

  const { subscriptions } = runner;
  useInput((_input, key) => subscriptions.emit('keys', key), { isActive: keys.includes('keys') });
  useMouse((event) => subscriptions.emit('mouse', event), { isActive: keys.includes('mouse') });
  useLayoutEffect(() => {
    if (reportedSize.current === size) return;
    reportedSize.current = size;
    subscriptions.emit('resize', size);
  }, [subscriptions, size]);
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
