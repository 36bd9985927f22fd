import { useApp, useFlushUpdates, useLatest, useUnmount } from '@tessera/react';
import { useInsertionEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import type { FieldPath, FieldValue } from './field-path.js';
import { FormStore, type StoreOptions } from './form-store.js';
import { useSteadyRules } from './steady-rules.js';
import { useReconcile } from './use-reconcile.js';
import type { FormErrors, FormRules, PathErrors } from './validation.js';

/** The options of `useForm`. */
export interface UseFormOptions<Values extends object, Output = Values> extends FormRules<NoInfer<Values>, Output> {
  /** The values to start with. They give the form its type. */
  readonly defaultValues: Values;
  /** Gets the values once all checks have passed. It may be async, and the form shows what it throws. */
  readonly onSubmit?: (values: NoInfer<Output>) => unknown;
}

/** A form as of this render. Its functions stay the same from one render to the next. */
export interface FormModel<Values extends object> {
  readonly values: Values;
  /** The errors that show, by field. */
  readonly errors: FormErrors<Values> & PathErrors<Values>;
  /** What is wrong that belongs to no field, such as what `onSubmit` has thrown. */
  readonly error: string | undefined;
  /** Whether any value is another than it started as, by `Object.is`. */
  readonly isDirty: boolean;
  /** Whether an async check is under way. */
  readonly isValidating: boolean;
  /** True from a submit until its checks and `onSubmit` are done. */
  readonly isSubmitting: boolean;
  /** Changes a value and checks it, as if the user had. */
  readonly setValue: {
    <Name extends keyof Values & string>(name: Name, value: Values[Name]): void;
    <Path extends FieldPath<Values>>(name: Path, value: FieldValue<Values, Path>): void;
  };
  /** Shows an error from elsewhere, such as a server, until the value changes or the next submit. */
  readonly setError: (name: FieldPath<Values>, message: string | undefined) => void;
  /** Gives the focus to the widget of a field. */
  readonly focus: (name: FieldPath<Values>) => void;
  /** Starts over, with these values or with `defaultValues`. The errors of a submit that is under way are then not shown. */
  readonly reset: (values?: Values) => void;
  /** Checks everything, then calls `onSubmit` or focuses the first error. It tells which, and never rejects. */
  readonly submit: () => Promise<boolean>;
}

/** A model carries its store under this key, out of the sight of its users. */
const STORE = Symbol('store');

/** The store behind a model. The component renders again when it changes. */
export function useFormStore(form: object): FormStore {
  const store = (form as { [STORE]?: FormStore } | undefined)?.[STORE];
  if (!store) throw new TypeError('The `form` prop must be what useForm() returns.');
  useSyncExternalStore(store.subscribe, store.getVersion);
  return store;
}

/** Tells the store what has been rendered. */
function useCommits(store: FormStore): void {
  const { waitUntilRenderFlush } = useApp();
  const { isSubmitting, values } = store;
  useInsertionEffect(() => {
    store.renderedValues = values;
    if (!isSubmitting && !store.isSubmitting) store.fields.thawShown();
  });
  useLayoutEffect(() => {
    if (isSubmitting || store.isSubmitting) return undefined;
    // Fields further on in the tree do not have their elements yet.
    queueMicrotask(() => store.returnFocus());
    if (!store.fields.isFrozen) return undefined;
    // React renders what an Activity hides when it has nothing else to do. Only then are all the fields up to date.
    let isCurrent = true;
    const version = store.getVersion();
    void waitUntilRenderFlush().then(() => {
      if (!isCurrent || store.getVersion() !== version) return;
      store.fields.thawAll();
      store.reconcile();
    });
    return () => {
      isCurrent = false;
    };
  });
  // This comes before the fields go, so that a submit after the form's end is still checked.
  useInsertionEffect(() => () => store.fields.freeze(), [store]);
  useUnmount(store.abandon);
  useReconcile(store);
}

/** Holds the values of a form and checks them. Give the result to `Form` and to each `Field`. */
export function useForm<Values extends object, Output = Values>(
  options: UseFormOptions<Values, Output>,
): FormModel<Values> {
  // The store goes by names alone. The types are kept at its two doors: here and in `Field`.
  const latest = useLatest(options as unknown as StoreOptions);
  const flushUpdates = useFlushUpdates();
  const [store] = useState(() => new FormStore(latest, flushUpdates));
  useSyncExternalStore(store.subscribe, store.getVersion);
  useCommits(store);

  const { values, initial, error, isValidating, isSubmitting, setValue, setError, focus, reset, submit } = store;
  const errors = [...store.names].flatMap((name) => {
    const feedback = store.feedbackOf(name);
    return feedback?.status === 'error' ? [[name, feedback.message]] : [];
  });
  const model: FormModel<Values> = {
    values: values as Values,
    errors: Object.fromEntries(errors),
    error,
    isDirty: Object.keys(values).some((name) => !Object.is(values[name], initial[name])),
    isValidating,
    isSubmitting,
    setValue,
    setError,
    focus,
    reset: reset as FormModel<Values>['reset'],
    submit,
  };
  useSteadyRules(store, model, [options.schema, options.validate]);
  return Object.assign(model, { [STORE]: store });
}
