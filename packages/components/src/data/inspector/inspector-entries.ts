import type { TableRowInfo } from '../table/table-column.js';

/** A line of an `Inspector`. */
export interface InspectorEntry {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly value: unknown;
}

export interface InspectorRow extends InspectorEntry, TableRowInfo {
  readonly id: string;
  readonly isCircular?: boolean;
}

interface FlattenOptions {
  readonly sections: boolean;
  readonly isExpanded: (id: string, depth: number) => boolean;
}

const isBranch = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && ![Date, RegExp, Error, URL].some((leaf) => value instanceof leaf);

function childrenOf(value: object): [string, unknown][] {
  if (value instanceof Map) return [...value].map(([key, child]) => [summarize(key), child]);
  return Object.entries(value instanceof Set ? [...value] : value);
}

function sizeOf(value: object): number {
  if (value instanceof Map || value instanceof Set) return value.size;
  return Array.isArray(value) ? value.length : Object.keys(value).length;
}

/** A value in a few words. What it holds has rows of its own. */
export function summarize(value: unknown): string {
  if (isBranch(value))
    return Array.isArray(value) || value instanceof Set ? `[${sizeOf(value)}]` : `{${sizeOf(value)}}`;
  if (typeof value === 'function') return `ƒ ${value.name}`;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  return value === '' ? '""' : String(value);
}

/** The rows for as much of a value as is expanded. */
export function flatten(data: unknown, { sections, isExpanded }: FlattenOptions): InspectorRow[] {
  if (!isBranch(data)) return data === undefined ? [] : [{ id: '', path: [], value: data }];
  const rows: InspectorRow[] = [];
  const around = new Set<unknown>([data]);

  const add = (value: unknown, path: readonly string[], depth: number, isSection = false): void => {
    const id = JSON.stringify(path);
    const isCircular = around.has(value);
    const children = isBranch(value) && !isCircular && sizeOf(value) > 0 ? value : undefined;
    const expanded = children && (isSection || isExpanded(id, depth));
    if (isSection && rows.length > 0) rows.push({ id, path, value, kind: 'separator' });
    rows.push({ id, path, value, depth, expanded, isCircular, ...(isSection && { kind: 'section', label: path[0] }) });
    if (!children || !expanded) return;
    around.add(value);
    for (const [key, child] of childrenOf(children)) add(child, [...path, key], isSection ? 0 : depth + 1);
    around.delete(value);
  };

  // Plain values come first, or they would seem to belong to the section before them.
  const top = childrenOf(data);
  for (const [key, value] of top) if (!(sections && isBranch(value))) add(value, [key], 0);
  for (const [key, value] of top) if (sections && isBranch(value)) add(value, [key], 0, true);
  return rows;
}
