import { type AnyValues, isPastEnd, stepsOf, valueAt } from './field-path.js';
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

/** A complaint of the form's rules. `about` names its value, which may lie within that of the field that shows it. */
interface FormError {
  readonly message: string;
  readonly about: string;
}

/** The checks of each field and of the whole form. They go by name, so a result outlives a field that is remounted. */
export class FormChecks {
  readonly #byName = new Map<string, ValidationRunner<FieldFeedback | undefined>>();
  readonly #whole: ValidationRunner<FormValidationResult>;
  #checkedValues: AnyValues = {};
  /** Each field asks for `formErrors` at each render. */
  #placed: { result: unknown; version: number; errors: ReadonlyMap<string, FormError> } | undefined;

  /** `onLate` hears of each result that took time. */
  constructor(
    readonly fields: FieldRegistry,
    readonly rules: { readonly current: FormRules<AnyValues, unknown> },
    readonly onLate: () => void,
  ) {
    this.#whole = new ValidationRunner((message) => ({ errors: [{ path: [''], message }] }), onLate);
  }

  get formResult(): FormValidationResult | undefined {
    return this.#whole.result;
  }

  /** The first complaint of the form's rules for each name. It goes to the nearest field on its path, or else to the key at the top. */
  get formErrors(): ReadonlyMap<string, FormError> {
    const [result, { version }] = [this.formResult, this.fields];
    if (this.#placed && this.#placed.result === result && this.#placed.version === version) return this.#placed.errors;
    const errors = new Map<string, FormError>();
    this.#placed = { result, version, errors };
    for (const { path, message } of result?.errors ?? []) {
      const names = path.map((_, depth) => path.slice(0, depth + 1).join('.'));
      const isField = (name: string, depth: number): boolean =>
        this.fields.has(name) && stepsOf(this.#checkedValues, name).length === depth + 1;
      const name = names.findLast(isField) ?? path[0];
      if (!errors.has(name)) errors.set(name, { message, about: path.join('.') });
    }
    return errors;
  }

  get pending(): Promise<void>[] {
    return [this.#whole, ...this.#byName.values()].flatMap(({ pending }) => pending ?? []);
  }

  /** The names that are refused, by their own rules or the form's. */
  get refused(): string[] {
    const own = [...this.#byName].filter(([, { result }]) => result?.status === 'error').map(([name]) => name);
    return [...own, ...this.formErrors.keys()];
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

  /** The fields around the changed one, and those within it, may have other values too. */
  checkChange(name: string, values: AnyValues, before: AnyValues): void {
    this.#checkField(name, values);
    for (const other of new Set([...this.fields.names, ...this.#byName.keys()])) {
      if (other === name || Object.is(valueAt(values, other), valueAt(before, other))) continue;
      if (isPastEnd(values, other)) this.keepOnly((each) => each !== other);
      else this.#checkField(other, values);
    }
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
      Boolean(whole.result?.errors.length || whole.pending) && whole.isOutdatedBy([schema, validate], steady);
    if (outdated.length === 0 && !isWholeOutdated) return false;

    const describe = (): string =>
      JSON.stringify([outdated.map(([, { result }]) => result), whole.result?.errors ?? [], this.pending.length]);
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
    check.run(validators, (context) => checkValue(valueAt(values, name), validators, context));
  }

  #checkForm(values: AnyValues): void {
    const { schema, validate } = this.rules.current;
    this.#checkedValues = values;
    this.#whole.run([schema, validate], (context) => checkValues(values, { schema, validate }, context));
  }
}
