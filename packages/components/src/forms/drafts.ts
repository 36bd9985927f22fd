import { type DOMElement, useLatest } from '@tessera/react';
import { createContext, use, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** A widget whose text may be ahead of its value, as a number is while it is typed. */
export interface Draft {
  readonly element: { readonly current: DOMElement | null };
  /** Why the text cannot become the value, if that is so. */
  readonly complaint: string | undefined;
  /** Makes the value what shows. If it cannot, it says why in its own place and returns false. */
  settle(): boolean;
  /** Shows the value again. */
  discard(): void;
}

type Entry = { readonly current: Draft & { readonly name: string | undefined } };

function isShown({ current: { element } }: Entry): boolean {
  const rect = element.current?.getBoundingRect();
  return rect !== undefined && rect.width + rect.height > 0;
}

/** The drafts of a form, shown or hidden. */
export class Drafts {
  readonly #entries = new Set<Entry>();
  #unseen: { readonly entry: Entry; readonly message: string } | undefined;

  constructor(readonly onErrorChange: () => void) {}

  /** The complaint of a draft that has refused a submit where it cannot be seen. */
  get error(): string | undefined {
    return this.#unseen?.message;
  }

  add(entry: Entry): () => void {
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  /** Says whether all could be settled. The first that could not, of those that show, gets the focus. */
  settle(): boolean {
    const refused = [...this.#entries].filter(({ current }) => !current.settle());
    const shown = refused.find(isShown);
    shown?.current.element.current?.focus();
    if (shown || refused.length === 0) this.forgetError();
    else {
      const { name, complaint = 'Was left empty' } = refused[0].current;
      this.#unseen = { entry: refused[0], message: name ? `${name}: ${complaint}` : complaint };
      this.onErrorChange();
    }
    return refused.length === 0;
  }

  discard(): void {
    for (const { current } of this.#entries) current.discard();
  }

  /** With an entry, only if the error is that one's. */
  forgetError(entry?: Entry): void {
    if (!this.#unseen || (entry && entry !== this.#unseen.entry)) return;
    this.#unseen = undefined;
    this.onErrorChange();
  }
}

/** The drafts of the form around a widget, and the name of the field that it is in. */
export const DraftsContext = createContext<{ readonly drafts?: Drafts; readonly name?: string }>({});

/** Has the form around a widget settle its draft before a submit, and discard it at a reset. */
export function useDraft(draft: Draft): void {
  const { drafts, name } = use(DraftsContext);
  const latest = useLatest({ ...draft, name });
  // React leaves only this kind of effect alone while the widget is hidden. It may not update anything itself.
  useInsertionEffect(() => {
    const remove = drafts?.add(latest);
    return () => {
      remove?.();
      queueMicrotask(() => drafts?.forgetError(latest));
    };
  }, [drafts, latest]);
  useLayoutEffect(() => drafts?.forgetError(latest), [drafts, latest, draft.complaint]);
  // The text was typed for another field, though that one's value may be the same.
  const typedFor = useRef(name);
  useLayoutEffect(() => {
    if (typedFor.current !== name) latest.current.discard();
    typedFor.current = name;
  }, [latest, name]);
}
