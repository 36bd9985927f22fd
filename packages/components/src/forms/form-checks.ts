import type { FieldRegistry } from './field-registry.js';
import {
  checkValue,
  checkValues,
  errorOf,
  type FieldFeedback,
  type FormRules,
  type FormValidationResult,
} from './validation.js';
import { ValidationRunner } from './validation-runner.js';

export type AnyValues = Readonly<Record<string, unknown>>;

/** The checks of each field and of the whole form. They go by name, so a result outlives a field that is remounted. */
export class FormChecks {
  readonly #byName = new Map<string, ValidationRunner<FieldFeedback | undefined>>();
  readonly #whole: ValidationRunner<FormValidationResult>;

  /** `onLate` hears of each result that took time. */
  constructor(
    readonly fields: FieldRegistry,
    readonly rules: { readonly current: FormRules<AnyValues, unknown> },
    readonly onLate: () => void,
  ) {
    this.#whole = new ValidationRunner((message) => ({ errors: new Map([['', message]]) }), onLate);
  }

  get formResult(): FormValidationResult | undefined {
    return this.#whole.result;
  }

  get pending(): Promise<void>[] {
    return [this.#whole, ...this.#byName.values()].flatMap(({ pending }) => pending ?? []);
  }

  /** The names that are refused, by their own rules or the form's. */
  get refused(): string[] {
    const own = [...this.#byName].filter(([, { result }]) => result?.status === 'error').map(([name]) => name);
    return [...own, ...(this.formResult?.errors.keys() ?? [])];
  }

  isChecking(name: string): boolean {
    return this.#byName.get(name)?.pending !== undefined;
  }

  ownFeedbackOf(name: string): FieldFeedback | undefined {
    return this.#byName.get(name)?.result;
  }

  checkAll(values: AnyValues): void {
    this.clear();
    for (const name of this.fields.names) this.#checkField(name, values);
    this.#checkForm(values);
  }

  checkChange(name: string, values: AnyValues): void {
    this.#checkField(name, values);
    this.#checkForm(values);
  }

  checkOnce(name: string, values: AnyValues): void {
    if (!this.#byName.has(name)) this.#checkField(name, values);
    if (!this.#whole.hasRun) this.#checkForm(values);
  }

  /** Drops the checks of the names that are not wanted, and tells whether there were any. */
  keepOnly(isWanted: (name: string) => boolean): boolean {
    const unwanted = [...this.#byName].filter(([name]) => !isWanted(name));
    for (const [name, check] of unwanted) {
      check.clear();
      this.#byName.delete(name);
    }
    return unwanted.length > 0;
  }

  /** Checks again where something has been said by rules that have changed since, and tells whether it says another thing. */
  refresh(values: AnyValues, steady: WeakSet<object>): boolean {
    const outdated = [...this.#byName].filter(
      ([name, check]) =>
        (check.result || check.pending) &&
        this.fields.isMounted(name) &&
        check.isOutdatedBy(this.fields.validatorsOf(name), steady),
    );
    const { schema, validate } = this.rules.current;
    const whole = this.#whole;
    const isWholeOutdated =
      Boolean(whole.result?.errors.size || whole.pending) && whole.isOutdatedBy([schema, validate], steady);
    if (outdated.length === 0 && !isWholeOutdated) return false;

    const describe = (): string =>
      JSON.stringify([
        outdated.map(([, { result }]) => result),
        [...(whole.result?.errors ?? [])],
        this.pending.length,
      ]);
    const before = describe();
    for (const [name] of outdated) this.#checkField(name, values);
    if (isWholeOutdated) this.#checkForm(values);
    return describe() !== before;
  }

  clear(): void {
    this.keepOnly(() => false);
    this.#whole.clear();
  }

  #checkField(name: string, values: AnyValues): void {
    const validators = this.fields.validatorsOf(name);
    const check = this.#byName.get(name) ?? new ValidationRunner(errorOf, this.onLate);
    this.#byName.set(name, check);
    check.run(validators, (context) => checkValue(values[name], validators, context));
  }

  #checkForm(values: AnyValues): void {
    const { schema, validate } = this.rules.current;
    this.#whole.run([schema, validate], (context) => checkValues(values, { schema, validate }, context));
  }
}
