import type { Cell, Cursor } from './emulator.js';
import { type Drawing, drawRows, svgWindow } from './screenshot.js';
import type { TerminalColors } from './terminal-colors.js';

const LAYERS = ['fills', 'shapes', 'texts'] as const;
/** The least milliseconds between two frames. What changes sooner shows with the earlier one. */
const FRAME = 33;

/** For each element of a layer, the times at which it comes and goes, in turn. */
type Timelines = Map<string, number[]>;

/**
 * Screens in time, as an SVG that plays by CSS alone, so also in an `<img>`. An element is written once however often it
 * shows. Where animations are off, the picture is the last screen.
 */
export class Animation {
  readonly #layers: Record<keyof Drawing, Timelines> = { fills: new Map(), shapes: new Map(), texts: new Map() };
  #shown: Record<keyof Drawing, Set<string>> = { fills: new Set(), shapes: new Set(), texts: new Set() };
  #time = 0;

  constructor(
    public columns: number,
    public rows: number,
    readonly colors: TerminalColors,
  ) {}

  add(time: number, cells: Cell[][], cursor: Cursor): void {
    if (time - this.#time >= FRAME) this.#time = Math.round(time);
    this.columns = Math.max(this.columns, cells[0].length);
    this.rows = Math.max(this.rows, cells.length);
    // Each row is drawn alone, so that its shapes are not written again when another changes.
    const drawings = cells.map((row, y) => drawRows([row], y, undefined, this.colors));
    drawings.push(drawRows([], 0, cursor, this.colors));
    for (const layer of LAYERS) {
      const [before, now] = [this.#shown[layer], new Set(drawings.flatMap((drawing) => drawing[layer]))];
      for (const element of before) if (!now.has(element)) this.#toggle(layer, element);
      for (const element of now) if (!before.has(element)) this.#toggle(layer, element);
      this.#shown[layer] = now;
    }
  }

  /** The file, which starts again after some milliseconds. */
  toSvg(duration: number): string {
    const names = new Map<string, string>();
    const rules = [`.a{animation:${Math.round(duration)}ms step-end infinite}`];
    const nameOf = (times: number[]): string => {
      const known = names.get(times.join());
      if (known) return known;
      const name = `k${names.size}`;
      names.set(times.join(), name);
      const stops = times.map(
        (time, index) =>
          `${Number(((time / duration) * 100).toFixed(4))}%{visibility:${index % 2 ? 'hidden' : 'visible'}}`,
      );
      rules.push(`@keyframes ${name}{${times[0] > 0 ? '0%{visibility:hidden}' : ''}${stops.join('')}}`);
      return name;
    };

    const groups = LAYERS.flatMap((layer) => {
      const alike = new Map<string, string>();
      for (const [element, times] of this.#layers[layer]) {
        let attributes = layer === 'fills' ? ' shape-rendering="crispEdges"' : '';
        if (times.join() !== '0') attributes += ` class="a" style="animation-name:${nameOf(times)}"`;
        if (times.length % 2 === 0) attributes += ' visibility="hidden"';
        alike.set(attributes, (alike.get(attributes) ?? '') + element);
      }
      return [...alike].map(([attributes, elements]) => `<g${attributes}>${elements}</g>`);
    });
    rules.push('@media (prefers-reduced-motion){.a{animation:none!important}}');
    return svgWindow(this.columns, this.rows, this.colors, [`<style>\n${rules.join('\n')}\n</style>`, ...groups]);
  }

  #toggle(layer: keyof Drawing, element: string): void {
    const timelines = this.#layers[layer];
    const times = timelines.get(element) ?? [];
    if (times.at(-1) === this.#time) times.pop();
    else times.push(this.#time);
    if (times.length > 0) timelines.set(element, times);
    else timelines.delete(element);
  }
}
