import type { FieldPath } from './field-path.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard-schema.js';

/** What is said about a value. Only an error keeps a form from being submitted. */
export interface FieldFeedback {
  readonly status: 'error' | 'warning' | 'success' | 'info';
  readonly message: string;
}

export type MaybePromise<Value> = Value | PromiseLike<Value>;

/** What a validator is given beside the value. */
export interface ValidationContext {
  /** Aborts when the answer is no longer wanted, because the value has changed or the form has gone. */
  readonly signal: AbortSignal;
}

/** Checks one value: a schema, or a function that gives an error message, other feedback, or nothing. */
export type FieldValidator<Value> =
  StandardSchema | ((value: Value, context: ValidationContext) => MaybePromise<string | FieldFeedback | undefined>);

/** One validator, or several. A gap in the list, as from `isStrict && check`, is skipped. */
export type FieldValidators<Value> =
  FieldValidator<Value> | readonly (FieldValidator<Value> | false | null | undefined)[];

/** Error messages by the name of their field. */
export type FormErrors<Values> = { readonly [Name in keyof Values]?: string | undefined };

/** Error messages by any name that a field can have, paths included. */
export type PathErrors<Values> = { readonly [Name in FieldPath<Values>]?: string | undefined };

/** The checks of a whole form. */
export interface FormRules<Values, Output> {
  /** Checks all the values. `onSubmit` gets its output, with whatever it transforms. @default none */
  readonly schema?: StandardSchema<Output>;
  /** Checks the values against each other, and gives messages by field. @default none */
  readonly validate?: (
    values: Values,
    context: ValidationContext,
  ) => MaybePromise<FormErrors<Values> | PathErrors<Values> | undefined>;
}

export interface FormValidationResult {
  /** Each with the keys that lead to its value. One about no field has the one key `''`. */
  readonly errors: readonly { readonly path: readonly string[]; readonly message: string }[];
  readonly output?: unknown;
}

export const isPromiseLike = <Value>(result: MaybePromise<Value>): result is PromiseLike<Value> =>
  typeof (result as PromiseLike<Value> | undefined)?.then === 'function';

/** Goes on at once if the value is there, so that checks that are not async show in the frame of the key. */
const andThen = <From, To>(result: MaybePromise<From>, next: (value: From) => MaybePromise<To>): MaybePromise<To> =>
  isPromiseLike(result) ? result.then(next) : next(result);

export const messageOf = (thrown: unknown): string =>
  String((thrown as Error | undefined)?.message ?? thrown ?? '') || 'Something went wrong';

export const errorOf = (message: string | undefined): FieldFeedback | undefined =>
  message ? { status: 'error', message } : undefined;

const STATUSES: readonly unknown[] = ['error', 'warning', 'success', 'info'];

/** An answer that the types do not allow, such as an `Error` or a list of messages, must not let a value through. */
function toFeedback(said: unknown): FieldFeedback | undefined {
  if (!said) return undefined;
  if (typeof said === 'string') return errorOf(said);
  if (Array.isArray(said)) return toFeedback(said.find(Boolean));
  const { status, message } = said as Partial<FieldFeedback>;
  if (STATUSES.includes(status)) return said as FieldFeedback;
  return errorOf(message || 'A validator must give a message, { status, message } or nothing');
}

/** Runs validators in turn, up to the first error. Without one, the first other feedback counts. */
export function checkValue<Value>(
  value: Value,
  [first, ...rest]: readonly FieldValidator<Value>[],
  context: ValidationContext,
): MaybePromise<FieldFeedback | undefined> {
  if (first === undefined || context.signal.aborted) return undefined;
  // Some libraries' schemas are functions too.
  const result =
    '~standard' in first
      ? andThen(first['~standard'].validate(value), ({ issues }) => issues && (issues[0]?.message || 'Not valid'))
      : first(value, context);
  return andThen(result, (said) => {
    const feedback = toFeedback(said);
    if (feedback?.status === 'error') return feedback;
    return andThen(checkValue(value, rest, context), (later) =>
      later?.status === 'error' ? later : (feedback ?? later),
    );
  });
}

const pathOf = ({ path }: SchemaIssue): string[] =>
  path?.length ? Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)) : [''];

export function checkValues<Values>(
  values: Values,
  { schema, validate }: FormRules<Values, unknown>,
  context: ValidationContext,
): MaybePromise<FormValidationResult> {
  const parsing: MaybePromise<SchemaResult<unknown>> = schema
    ? schema['~standard'].validate(values)
    : { value: values };
  return andThen(parsing, (parsed) =>
    andThen(context.signal.aborted ? undefined : validate?.(values, context), (own): FormValidationResult => {
      const errors: FormValidationResult['errors'][number][] = [];
      const add = (path: string[], message: unknown): unknown =>
        message && errors.push({ path, message: String(message) });
      for (const issue of parsed.issues ?? []) add(pathOf(issue), issue.message || 'Not valid');
      if (parsed.issues?.length === 0) add([''], 'Not valid');
      for (const [name, message] of Object.entries(own ?? {})) add([name], message);
      return { errors, output: parsed.issues ? undefined : parsed.value };
    }),
  );
}
