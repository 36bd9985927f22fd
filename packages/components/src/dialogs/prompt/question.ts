import type { ReactNode } from 'react';
import {
  checkValue,
  type FieldValidator,
  type FieldValidators,
  isPromiseLike,
  type MaybePromise,
  messageOf,
} from '../../forms/validation.js';

/** A value, and the words that stand for it in the line that a question leaves. */
export interface Answer<Value> {
  readonly value: Value;
  readonly text: string;
}

/** Gives the next line of a pipe, or nothing if there is none. `subject` names what it is for, if not the whole question. */
export type NextLine = (subject?: string) => Promise<string | undefined>;

/** All that one kind of prompt differs in from the others. */
export interface Question<Value> {
  /** An old answer is only filled in for a question of the same kind. */
  readonly kind: 'element' | 'confirm' | 'form' | (string & {});
  readonly message?: ReactNode;
  /** What stands below the message in a terminal. It answers through `useAnswer`. */
  readonly view: (earlier: Answer<Value> | undefined) => ReactNode;
  /** Finds the answer without a terminal, or throws the cause. Nothing means that there is no line and no default. */
  readonly fromPipe?: (nextLine: NextLine, signal: AbortSignal) => Promise<Answer<Value> | undefined>;
  readonly validate?: FieldValidators<Value>;
  readonly defaultValue?: unknown;
}

/** How a question has ended. */
export type Outcome<Value> =
  | { readonly kind: 'answered'; readonly answer: Answer<Value>; readonly receipt?: Receipt }
  | { readonly kind: 'cancelled'; readonly isInterrupt?: boolean }
  | { readonly kind: 'back' };

/** The rows that an answer has left in the terminal. */
export interface Receipt {
  /** Erases them, if they are still the last thing there. */
  erase(): void;
}

/** What a flow tells one of its questions. */
export interface PlaceInFlow<Value> {
  readonly earlier?: Answer<Value>;
  readonly canGoBack?: boolean;
}

/** Other libraries take one object with a `message` in it, which React would refuse in its own words. */
export function checkMessage(message: unknown): void {
  if (typeof message === 'object' && message !== null && 'message' in message)
    throw new TypeError(`The message comes first and by itself, as in prompt('Name?', { defaultValue: 'api' }).`);
}

/** Asks for one line. An empty one, or none, stands for the default. */
export function oneLine<Value>(
  read: (line: string, signal: AbortSignal) => MaybePromise<Answer<Value>>,
  fallback: (() => MaybePromise<Answer<Value>>) | false,
): NonNullable<Question<Value>['fromPipe']> {
  return async (nextLine, signal) => {
    const line = await nextLine();
    if (!line && fallback) return fallback();
    return line === undefined ? undefined : read(line, signal);
  };
}

/** What is wrong with a value, if anything. A validator that throws has refused it. */
export function complaintAbout<Value>(
  value: Value,
  validate: FieldValidators<Value> | undefined,
  signal: AbortSignal,
): MaybePromise<string | undefined> {
  const validators = [validate].flat().filter(Boolean) as FieldValidator<Value>[];
  const errorIn = (feedback: Awaited<ReturnType<typeof checkValue>>): string | undefined =>
    feedback?.status === 'error' ? feedback.message : undefined;
  try {
    const result = checkValue(value, validators, { signal });
    return isPromiseLike(result) ? result.then(errorIn, messageOf) : errorIn(result);
  } catch (thrown) {
    return messageOf(thrown);
  }
}
