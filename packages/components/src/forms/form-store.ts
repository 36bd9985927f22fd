import type { DOMElement } from '@tessera/react';
import {
  checkValue,
  checkValues,
  errorOf,
  type FieldFeedback,
  type FieldValidator,
  type FormRules,
  type FormValidationResult,
  isPromiseLike,
  messageOf,
} from './validation.js';
import { ValidationRunner } from './validation-runner.js';

export type AnyValues = Readonly<Record<string, unknown>>;

export interface StoreOptions extends FormRules<AnyValues, unknown> {
  readonly defaultValues: AnyValues;
  readonly onSubmit?: (output: unknown) => unknown;
}

/** What a mounted `Field` tells its form. */
export interface FieldEntry {
  readonly validators: () => readonly FieldValidator<unknown>[];
  readonly element: DOMElement;
}

/** The state of a form, and the order in which it is checked and submitted. It knows nothing of React. */
export class FormStore {
  values: AnyValues;
  initial: AnyValues;
  isSubmitting = false;
  #version = 0;
  #hasTriedSubmit = false;
  #failure: string | undefined;
  /** Grows whenever a submit that is still being checked has to be given up. */
  #submitId = 0;
  readonly #touched = new Set<string>();
  readonly #manualErrors = new Map<string, string>();
  readonly #fields = new Map<string, FieldEntry & { check: ValidationRunner<FieldFeedback | undefined> }>();
  readonly #listeners = new Set<() => void>();
  readonly #formValidation = new ValidationRunner<FormValidationResult>(
    (message) => ({ errors: new Map([['', message]]) }),
    () => this.#notify(),
  );

  constructor(readonly options: { readonly current: StoreOptions }) {
    this.values = this.initial = options.current.defaultValues;
  }

  readonly getVersion = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** What is wrong that no field shows. */
  get error(): string | undefined {
    const errors = [...this.#manualErrors, ...((this.#hasTriedSubmit && this.#formValidation.result?.errors) || [])];
    const [name, message] = errors.find(([each]) => !this.#fields.has(each)) ?? [];
    return this.#failure ?? (name ? `${name}: ${message}` : message);
  }

  get isValidating(): boolean {
    return this.#pending().length > 0;
  }

  isChecking(name: string): boolean {
    return this.#fields.get(name)?.check.pending !== undefined;
  }

  /** An error waits until the user has left the field or tried to submit, so that nobody is scolded in mid-word. */
  feedbackOf(name: string): FieldFeedback | undefined {
    const own = this.#fields.get(name)?.check.result;
    const error = own?.status === 'error' ? own : errorOf(this.#formValidation.result?.errors.get(name));
    const isDue = this.#hasTriedSubmit || this.#touched.has(name);
    return errorOf(this.#manualErrors.get(name)) ?? (error ? (isDue ? error : undefined) : own);
  }

  register(name: string, entry: FieldEntry): () => void {
    const field = { ...entry, check: new ValidationRunner(errorOf, () => this.#notify()) };
    this.#fields.set(name, field);
    if (this.#hasTriedSubmit) this.#notify();
    return () => {
      field.check.clear();
      if (this.#fields.get(name) === field) this.#fields.delete(name);
      this.#notify();
    };
  }

  readonly setValue = (name: string, value: unknown): void => {
    if (Object.is(this.values[name], value)) return;
    this.values = { ...this.values, [name]: value };
    this.#submitId++;
    this.#failure = undefined;
    this.#manualErrors.delete(name);
    this.#checkField(name);
    this.#checkForm();
    this.#notify();
  };

  touch(name: string): void {
    this.#touched.add(name);
    if (!this.#fields.get(name)?.check.hasRun) this.#checkField(name);
    if (!this.#formValidation.hasRun) this.#checkForm();
    this.#notify();
  }

  readonly setError = (name: string, message: string | undefined): void => {
    if (message) this.#manualErrors.set(name, message);
    else this.#manualErrors.delete(name);
    this.#notify();
  };

  readonly focus = (name: string): void => this.#fields.get(name)?.element.focus();

  readonly reset = (values: AnyValues = this.options.current.defaultValues): void => {
    this.abandon();
    this.values = this.initial = values;
    this.#hasTriedSubmit = false;
    this.#failure = undefined;
    this.#touched.clear();
    this.#manualErrors.clear();
    this.#notify();
  };

  /** Drops all the checks, and a submit that waits for them. */
  readonly abandon = (): void => {
    this.#submitId++;
    for (const check of this.#checks()) check.clear();
  };

  readonly submit = async (): Promise<boolean> => {
    if (this.isSubmitting) return false;
    const epoch = this.#submitId;
    this.isSubmitting = this.#hasTriedSubmit = true;
    this.#failure = undefined;
    this.#manualErrors.clear();
    try {
      for (const name of this.#fields.keys()) this.#checkField(name);
      this.#checkForm();
      this.#notify();
      if (this.isValidating) await Promise.all(this.#pending());
      if (epoch !== this.#submitId || this.#showFirstError()) return false;
      const outcome = this.options.current.onSubmit?.(this.#formValidation.result?.output);
      if (isPromiseLike(outcome)) await outcome;
      return this.#manualErrors.size === 0 || !this.#showFirstError();
    } catch (thrown) {
      this.#failure = messageOf(thrown);
      return false;
    } finally {
      this.isSubmitting = false;
      this.#notify();
    }
  };

  /** Focuses the field with an error that comes first on the screen, and tells whether there is any error. */
  #showFirstError(): boolean {
    const wrong = [...this.#fields]
      .filter(([name]) => this.feedbackOf(name)?.status === 'error')
      .map(([name, { element }]) => ({ name, element, ...element.getBoundingRect() }));
    const [first] = wrong.filter(({ width, height }) => width + height > 0).sort((a, b) => a.y - b.y || a.x - b.x);
    // A field that is hidden, as in another tab, can neither take the focus nor say why nothing happens.
    if (!first && wrong[0]) this.#failure = `${wrong[0].name}: ${this.feedbackOf(wrong[0].name)?.message}`;
    first?.element.focus();
    first?.element.scrollIntoView();
    return first !== undefined || this.error !== undefined;
  }

  #checkField(name: string): void {
    const field = this.#fields.get(name);
    field?.check.run((context) => checkValue(this.values[name], field.validators(), context));
  }

  #checkForm(): void {
    this.#formValidation.run((context) => checkValues(this.values, this.options.current, context));
  }

  #checks(): Pick<ValidationRunner<unknown>, 'pending' | 'clear'>[] {
    return [this.#formValidation, ...[...this.#fields.values()].map(({ check }) => check)];
  }

  #pending(): Promise<void>[] {
    return this.#checks().flatMap(({ pending }) => pending ?? []);
  }

  #notify(): void {
    this.#version++;
    for (const listener of [...this.#listeners]) listener();
  }
}
