import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import type { TableRowInfo } from '../table/table-column.js';
import { type Reading, ValueReader } from './value-reader.js';

/** A line of an `Inspector`. */
export interface InspectorEntry {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly value: unknown;
}

export interface InspectorRow extends InspectorEntry, TableRowInfo {
  readonly id: string;
  readonly summary: string;
  /** It stands for the rest of the entries of `value`, and opening it shows the next of them. */
  readonly isRest?: boolean;
}

interface FlattenOptions {
  readonly sections: boolean;
  readonly defaultDepth: number;
  /** What the user has opened and closed, by `id`. */
  readonly toggled: ReadonlyMap<string, boolean>;
}

const PAGE = 10_000;
/** Past these, entries only open when the user opens them. A small graph can unfold into any number of rows. */
const MAX_UNASKED_ROWS = 20_000;
const MAX_UNASKED_DEPTH = 100;
/** For all of a value's getters, traps and `toString`s together, in milliseconds. */
const TIME_FOR_CODE = 400;

function readRows(data: unknown, reader: ValueReader, options: FlattenOptions): InspectorRow[] {
  const { sections, defaultDepth, toggled } = options;
  const rows: InspectorRow[] = [];
  const around = new Set<unknown>();
  let spare = MAX_UNASKED_ROWS;

  const addEntries = ({ value, size = 0 }: Reading, path: readonly string[], id: string, depth: number): void => {
    // A section cannot be closed, so one that there is no room for starts with none of its entries.
    let limit = spare > 0 || toggled.has(id) ? PAGE : 0;
    while (toggled.get(`${id}+${limit}`)) limit += PAGE;
    const entries = reader.entries(value as object, limit + 1);
    const hasRest = entries.length > limit;
    if (hasRest) entries.pop();
    if (!toggled.has(id)) spare -= entries.length;

    const seen = new Map<string, number>();
    const later: (() => void)[] = [];
    around.add(value);
    for (const [key, child] of entries) {
      // The members of a Set are known by themselves, and they or the keys of a Map may look alike.
      const name = (types.isSet(value) && child.size === undefined ? `=${child.summary}` : key).slice(0, 100);
      const repeats = seen.get(name) ?? 0;
      seen.set(name, repeats + 1);
      const childId = `${id}${JSON.stringify(name)}${repeats || ''}`;
      // Plain values come first, or they would seem to belong to the section before them.
      if (sections && path.length === 0 && child.size !== undefined)
        later.push(() => add(child, [key], childId, 0, true));
      else add(child, [...path, key], childId, depth);
    }
    for (const addSection of later) addSection();
    around.delete(value);
    if (!hasRest) return;
    const summary = size > limit ? `${size - limit} more` : 'more';
    rows.push({ id: `${id}+${limit}`, path, value, depth, summary, expanded: false, isRest: true });
  };

  const add = (reading: Reading, path: readonly string[], id: string, depth: number, isSection = false): void => {
    const { value, size } = reading;
    const isCircular = around.has(value);
    const opensUnasked = depth < Math.min(defaultDepth, MAX_UNASKED_DEPTH) && spare > 0;
    const expanded = size && !isCircular ? isSection || (toggled.get(id) ?? opensUnasked) : undefined;
    const summary = isCircular ? '(circular)' : reading.summary;
    if (isSection && rows.length > 0) rows.push({ id: `${id}-`, path, value, summary, kind: 'separator' });
    rows.push({ id, path, value, summary, depth, expanded, ...(isSection && { kind: 'section', label: path[0] }) });
    if (expanded) addEntries(reading, path, id, isSection ? 0 : depth + 1);
  };

  const top = reader.read(data);
  if (top.size !== undefined) addEntries(top, [], '', 0);
  else if (data !== undefined) rows.push({ id: '', path: [], value: data, summary: top.summary });
  return rows;
}

/** The rows for as much of a value as is expanded. If its own code takes too long, they are what is known without it. */
export function flatten(data: unknown, options: FlattenOptions): InspectorRow[] {
  const reader = new ValueReader(false);
  const rows = readRows(data, reader, options);
  if (!reader.hasSkipped) return rows;
  const read = (): InspectorRow[] => readRows(data, new ValueReader(true, reader.keys), options);
  try {
    // Nothing else can stop a function that does not return.
    return runInNewContext('read()', { read }, { timeout: TIME_FOR_CODE });
  } catch {
    return rows;
  }
}
