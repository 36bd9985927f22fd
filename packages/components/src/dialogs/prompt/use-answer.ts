import { useUnmount } from '@tessera/react';
import { createContext, use, useState } from 'react';
import { isPromiseLike, type MaybePromise, messageOf } from '../../forms/validation.js';
import { type Answer, complaintAbout, type Question } from './question.js';
import type { TypeAhead } from './type-ahead.js';

/** How the view of a question gives its answer. */
export interface AnswerControls<Value> {
  /**
   * Ends the question with what `find` gives, if that is valid. What it throws shows as the complaint, and if it gives
   * nothing the question just goes on. Keys wait meanwhile, and `awaited` says for what.
   */
  submit(find: (signal: AbortSignal) => MaybePromise<Answer<Value> | undefined>, awaited?: string): void;
  /** Takes the complaint away, as the answer is being changed, or replaces it. */
  complain(complaint?: string): void;
  /** Says whether what shows is behind what has been typed. Typing goes on meanwhile, and other keys wait. */
  setIsBehind(isBehind: boolean): void;
}

export const AnswerContext = createContext<AnswerControls<never> | undefined>(undefined);

export const useAnswer = <Value>(): AnswerControls<Value> => use(AnswerContext) as AnswerControls<Value>;

interface Submission<Value> {
  readonly controls: AnswerControls<Value>;
  readonly complaint: string | undefined;
  /** What the answer waits for, if anything. */
  readonly awaited: string | undefined;
}

/** Takes each answer through the question's validators, and calls `accept` with the first that passes. */
export function useSubmission<Value>(
  { validate }: Question<Value>,
  keys: TypeAhead,
  accept: (answer: Answer<Value>) => void,
): Submission<Value> {
  const [complaint, setComplaint] = useState<string>();
  const [awaited, setAwaited] = useState<string>();
  const [controller] = useState(() => new AbortController());
  useUnmount(() => controller.abort());
  const { signal } = controller;

  const refuse = (why: string | undefined): void => {
    setAwaited(undefined);
    setComplaint(why);
    // The rest of the read that has brought this key has been held back by then.
    queueMicrotask(() => keys.resume());
  };
  // It goes on at once where it can, so that what is not async shows in the frame of the key.
  const when = <Result>(work: () => MaybePromise<Result>, next: (result: Result) => void, label = 'Checking'): void => {
    const fail = (thrown: unknown): void => refuse(messageOf(thrown));
    try {
      const result = work();
      if (!isPromiseLike(result)) {
        next(result);
        return;
      }
      setComplaint(undefined);
      setAwaited(label);
      result.then((value) => signal.aborted || next(value), fail);
    } catch (thrown) {
      fail(thrown);
    }
  };
  const check = (answer: Answer<Value> | undefined): void => {
    if (!answer) {
      refuse(undefined);
      return;
    }
    when(
      () => complaintAbout(answer.value, validate, signal),
      (why) => (why ? refuse(why) : accept(answer)),
    );
  };
  const submit: AnswerControls<Value>['submit'] = (find, label) => {
    keys.pause();
    when(() => find(signal), check, label);
  };
  return { controls: { submit, complain: setComplaint, setIsBehind: keys.setIsBehind }, complaint, awaited };
}
