import type { Runtime } from '../core.js';

interface Stop {
  readonly id: string;
  isActive: boolean;
}

/**
 * Ink's focus: components in the order of mounting, and nothing in the place of one that goes. Widgets have the root
 * entry point's focus. Only one of the two holds anything at a time, and Tab leads from each into the other.
 */
export class FocusRing {
  /** Hears of every request, so that React renders as often as it does under Ink. */
  onChange: (id: string | undefined) => void = () => {};
  #stops: Stop[] = [];
  #activeId: string | undefined;
  #isEnabled = true;

  constructor(readonly widgets: Runtime['focus']) {
    widgets.version.subscribe(() => {
      if (widgets.current !== undefined && this.#activeId !== undefined) this.#set(undefined);
    });
  }

  get takesTab(): boolean {
    return this.#isEnabled && this.#stops.length > 0 && !this.widgets.trap;
  }

  add(id: string, autoFocus: boolean): void {
    this.#stops.push({ id, isActive: true });
    if (autoFocus && this.#isEnabled) this.#set(this.#activeId ?? id);
  }

  remove(id: string): void {
    this.#release(id);
    this.#stops = this.#stops.filter((stop) => stop.id !== id);
  }

  setActive(id: string, isActive: boolean): void {
    if (!isActive) this.#release(id);
    for (const stop of this.#stops) if (stop.id === id) stop.isActive = isActive;
  }

  escape(): void {
    if (this.#isEnabled) this.#set(undefined);
  }

  readonly enableFocus = (): void => {
    this.#isEnabled = true;
  };

  readonly disableFocus = (): void => {
    this.#isEnabled = false;
    this.#set(undefined);
  };

  readonly focus = (id: string): void => {
    if (this.#stops.some((stop) => stop.id === id && stop.isActive)) this.#set(id);
    else this.widgets.focusId(id);
  };

  readonly focusNext = (): void => this.#move(1);
  readonly focusPrevious = (): void => this.#move(-1);

  #move(step: 1 | -1): void {
    const { widgets } = this;
    // Components that share an id are one stop.
    const stops = this.#stops.filter(({ id }, index, all) => all.findIndex((each) => each.id === id) === index);
    if (step < 0) stops.reverse();
    const from = stops.findIndex(({ id }) => id === this.#activeId);
    const [first, next] = [stops, stops.slice(from + 1)].map((some) => some.find((stop) => stop.isActive)?.id);
    const others = widgets.tabStops();
    const isAtTheirEnd = widgets.current === others.at(step < 0 ? 0 : -1);
    const goesToWidget = widgets.current ? !isAtTheirEnd || first === undefined : next === undefined;
    if (others.length > 0 && goesToWidget) widgets.move(step);
    else this.#set(next ?? first);
  }

  #release(id: string): void {
    this.#set(this.#activeId === id ? undefined : this.#activeId);
  }

  #set(id: string | undefined): void {
    if (id !== undefined && id !== this.#activeId) this.widgets.blur();
    this.#activeId = id;
    this.onChange(id);
  }
}
