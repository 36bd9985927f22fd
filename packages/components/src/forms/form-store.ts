import { AsyncLocalStorage } from 'node:async_hooks';
import { Drafts } from './drafts.js';
import { type AnyValues, isPastEnd, nameAfterMove, stepsOf, valueAt, withValue } from './field-path.js';
import { type FieldEntry, FieldRegistry } from './field-registry.js';
import { FormChecks } from './form-checks.js';
import { errorOf, type FieldFeedback, type FormRules, isPromiseLike, messageOf } from './validation.js';

export interface StoreOptions extends FormRules<AnyValues, unknown> {
  readonly defaultValues: AnyValues;
  readonly onSubmit?: (output: unknown) => unknown;
}

/** One submit. It waits for its checks and for the submit before it, and then calls `onSubmit`. */
interface Submit {
  readonly values: AnyValues;
  /** Resolves when it has ended or been given up. */
  readonly over: Promise<void>;
  readonly end: () => void;
  /** Tells the calls that its `onSubmit` makes, after an `await` too, from those of others. */
  readonly scope: AsyncLocalStorage<true>;
  /** Whether its `onSubmit` has set an error that came too late to be shown. */
  hasLateError?: boolean;
}

function createSubmit(values: AnyValues): Submit {
  let end = (): void => {};
  const over = new Promise<void>((resolve) => {
    end = resolve;
  });
  return { values, over, end, scope: new AsyncLocalStorage() };
}

/** The state of a form, and the order in which it is checked and submitted. It knows nothing of React. */
export class FormStore {
  values: AnyValues;
  initial: AnyValues;
  readonly fields = new FieldRegistry();
  /** The values that the fields and their rules were last rendered for. */
  renderedValues: AnyValues;
  readonly drafts = new Drafts(() => this.#notify());
  readonly steadyRules = new WeakSet<object>();
  readonly #checks: FormChecks;
  #version = 0;
  #hasTriedSubmit = false;
  #failure: string | undefined;
  #waiting: Submit | undefined;
  /** The submit whose `onSubmit` is under way. */
  #sending: Submit | undefined;
  /** All whose `onSubmit` is under way, also those that a reset has cut off. */
  readonly #running = new Set<Submit>();
  #isCallingOnSubmit = false;
  /** Names that were refused while their fields were unmounted. Their errors are kept for the fields to come back to. */
  readonly #away = new Set<string>();
  /** The name whose error the form shows, since no field that was refused could be seen. */
  #unseen: string | undefined;
  #owesFocus = false;
  #haveFieldsChanged = false;
  /** The version that a change of rules has made. Rules that never say the same twice must not make one after another. */
  #refreshedVersion = -1;
  #touched = new Set<string>();
  readonly #manualErrors = new Map<string, string>();
  readonly #listeners = new Set<() => void>();

  /** `render` has the changes that are waiting rendered at once, if it can. */
  constructor(
    readonly options: { readonly current: StoreOptions },
    readonly render: () => void,
  ) {
    this.values = this.initial = this.renderedValues = options.current.defaultValues;
    this.#checks = new FormChecks(this.fields, options, () => this.#notify());
  }

  readonly getVersion = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  get isSubmitting(): boolean {
    return this.#waiting !== undefined || this.#sending !== undefined;
  }

  get isValidating(): boolean {
    return this.#checks.pending.length > 0;
  }

  /** What is wrong that no field shows. */
  get error(): string | undefined {
    const general = this.drafts.error ?? this.#failure;
    if (general !== undefined) return general;
    const expected = this.isSubmitting ? this.fields.names : undefined;
    const name = this.#wrongNames().find(
      (each) => each === this.#unseen || !(expected ? expected.has(each) : this.fields.isMounted(each)),
    );
    const message = name === undefined ? undefined : this.feedbackOf(name)?.message;
    const said = name === undefined ? undefined : this.#checks.formErrors.get(name);
    return name ? `${said && said.message === message ? said.about : name}: ${message}` : message;
  }

  /** The keys of the values, and the paths into them about which there may be something to say. */
  get names(): Set<string> {
    const others = [...this.fields.names, ...this.#wrongNames()];
    return new Set([...Object.keys(this.values), ...others.filter((name) => stepsOf(this.values, name).length > 1)]);
  }

  isChecking(name: string): boolean {
    return this.#checks.isChecking(name);
  }

  /** An error waits until the user has left the field or tried to submit, so that nobody is scolded in mid-word. */
  feedbackOf(name: string): FieldFeedback | undefined {
    const own = this.#checks.ownFeedbackOf(name);
    const error = own?.status === 'error' ? own : errorOf(this.#checks.formErrors.get(name)?.message);
    const isDue = this.#hasTriedSubmit || this.#touched.has(name);
    return errorOf(this.#manualErrors.get(name)) ?? (error ? (isDue ? error : undefined) : own);
  }

  /** Tells no listener, so it can be called where React allows no update. `reconcile` has to follow. */
  register(entry: FieldEntry): () => void {
    const remove = this.fields.add(entry);
    this.#away.delete(entry.name);
    this.#haveFieldsChanged = true;
    return () => {
      remove();
      this.#haveFieldsChanged = true;
    };
  }

  /** Brings the errors up to date with the fields and rules that there are now. */
  reconcile(): void {
    let hasChanged = this.#haveFieldsChanged && this.#wrongNames().length > 0;
    this.#haveFieldsChanged = false;
    // A submit goes by the rules that it began with.
    if (!this.isSubmitting) {
      const { names } = this.fields;
      if (this.#checks.keepOnly((name) => names.has(name) || this.#away.has(name))) hasChanged = true;
      if (this.#refreshedVersion === this.#version) this.#refreshedVersion = -1;
      else if (this.#checks.refresh(this.values, this.steadyRules)) {
        this.#refreshedVersion = this.#version + 1;
        hasChanged = true;
      }
    }
    if (hasChanged) this.#notify();
  }

  /** Focuses the field that a submit has refused, now that the form shows again as it does when it is not submitting. */
  returnFocus(): void {
    if (!this.#owesFocus || this.isSubmitting) return;
    this.#showFirstError();
    if (this.#unseen !== undefined) this.#notify();
  }

  readonly setValue = (name: string, value: unknown): void => {
    const before = this.values;
    if (Object.is(valueAt(before, name), value)) return;
    this.values = withValue(before, name, value, this.initial);
    this.#giveUpWaiting();
    this.#forgetLastSubmit();
    this.#manualErrors.delete(name);
    this.#followChange(name, before);
    this.#checks.checkChange(name, this.values, before);
    this.#notify();
  };

  touch(name: string): void {
    // The field of a removed item loses the focus as it goes.
    if (isPastEnd(this.values, name)) return;
    this.#touched.add(name);
    this.#checks.checkOnce(name, this.values);
    this.#notify();
  }

  readonly setError = (name: string, message: string | undefined): void => {
    const caller = this.#caller;
    if (caller && caller !== this.#sending) {
      caller.hasLateError ||= Boolean(message);
      return;
    }
    if (message) this.#manualErrors.set(name, message);
    else this.#manualErrors.delete(name);
    this.#notify();
  };

  readonly focus = (name: string): void => {
    this.#owesFocus = false;
    this.fields.firstShown([name])?.focus();
  };

  readonly reset = (values: AnyValues = this.options.current.defaultValues): void => {
    this.abandon();
    this.drafts.discard();
    // An `onSubmit` that empties the form is not taking itself back.
    if (this.#caller !== this.#sending) this.#sending = undefined;
    this.values = this.initial = values;
    this.#hasTriedSubmit = false;
    this.#forgetLastSubmit();
    this.#touched.clear();
    this.#manualErrors.clear();
    this.#notify();
  };

  /** Drops all the checks, and a submit that waits for them. */
  readonly abandon = (): void => {
    this.#giveUpWaiting();
    this.#checks.clear();
  };

  readonly submit = async (): Promise<boolean> => {
    if (this.#isCallingOnSubmit) return false;
    const { rules } = this.fields;
    this.#renderValues();
    if (!this.drafts.settle()) return false;
    this.#renderValues();
    if ((this.#waiting ?? this.#sending)?.values === this.values) return false;
    const submit = createSubmit(this.values);
    this.#waiting = submit;
    this.#hasTriedSubmit = true;
    this.#forgetLastSubmit();
    this.#manualErrors.clear();
    this.fields.freeze(rules);
    this.#checks.checkAll(submit.values);
    this.#notify();

    const awaited = [...this.#checks.pending, ...(this.#sending ? [this.#sending.over] : [])];
    if (awaited.length > 0) await Promise.race([Promise.all(awaited), submit.over]);
    if (this.#waiting !== submit) return false;
    this.#waiting = undefined;
    if (this.#wrongNames().length > 0) return this.#finish(submit, awaited.length > 0, false);

    let hasWaited = awaited.length > 0;
    this.#sending = submit;
    try {
      const outcome = this.#callOnSubmit(submit);
      if (isPromiseLike(outcome)) {
        hasWaited = true;
        await outcome;
      }
      if (this.#sending !== submit) return !submit.hasLateError;
      return this.#finish(submit, hasWaited, this.#manualErrors.size === 0);
    } catch (thrown) {
      if (this.#sending !== submit) return false;
      this.#failure = messageOf(thrown);
      return this.#finish(submit, hasWaited, false);
    } finally {
      this.#running.delete(submit);
      // Node follows every promise of the process for as long as a storage is enabled.
      submit.scope.disable();
    }
  };

  /** The submit whose `onSubmit` the running code belongs to, if any. */
  get #caller(): Submit | undefined {
    // One that another has started is within both, and is the later.
    return [...this.#running].findLast(({ scope }) => scope.getStore());
  }

  /** A value that has just been set may bring other fields, and other rules. */
  #renderValues(): void {
    if (this.renderedValues !== this.values) this.render();
  }

  #callOnSubmit(submit: Submit): unknown {
    this.#running.add(submit);
    this.#isCallingOnSubmit = true;
    try {
      return submit.scope.run(true, () => this.options.current.onSubmit?.(this.#checks.formResult?.output));
    } finally {
      this.#isCallingOnSubmit = false;
    }
  }

  /** A submit that has waited was rendered, perhaps with its inputs disabled or gone, so its focus waits for the next render. */
  #finish(submit: Submit, hasWaited: boolean, hasPassed: boolean): boolean {
    this.#sending = undefined;
    submit.end();
    if (!hasPassed) {
      for (const name of this.#wrongNames()) if (!this.fields.isMounted(name)) this.#away.add(name);
      if (hasWaited) this.#owesFocus = true;
      else this.#showFirstError();
    }
    this.#notify();
    return hasPassed;
  }

  /** What is known of a field moves with its item when an array is rearranged, and an error goes when its value changes. */
  #followChange(changed: string, before: AnyValues): void {
    const renamed = (name: string): string | undefined =>
      name.startsWith(`${changed}.`) ? nameAfterMove(name, before, this.values) : name;
    this.#touched = new Set([...this.#touched].flatMap((name) => renamed(name) ?? []));
    const errors = [...this.#manualErrors];
    this.#manualErrors.clear();
    for (const [name, message] of errors) {
      const now = renamed(name);
      if (now !== undefined && Object.is(valueAt(this.values, now), valueAt(before, name)))
        this.#manualErrors.set(now, message);
    }
  }

  #giveUpWaiting(): void {
    this.#waiting?.end();
    this.#waiting = undefined;
  }

  #forgetLastSubmit(): void {
    this.#failure = this.#unseen = undefined;
    this.#owesFocus = false;
    this.#away.clear();
    this.drafts.forgetError();
  }

  #wrongNames(): string[] {
    return [...this.#manualErrors.keys(), ...(this.#hasTriedSubmit ? this.#checks.refused : [])];
  }

  #showFirstError(): void {
    const wrong = this.#wrongNames();
    const element = this.fields.firstShown(wrong);
    this.#owesFocus = false;
    // A field that is hidden, as in another tab, can neither take the focus nor say why nothing happens.
    this.#unseen = element ? undefined : wrong[0];
    element?.focus();
    element?.scrollIntoView();
  }

  #notify(): void {
    this.#version++;
    for (const listener of [...this.#listeners]) listener();
  }
}
