import { extendBlock, type Growing } from './growing-block.js';
import {
  type Definitions,
  definitionsIn,
  firstOfEach,
  type Outline,
  type Progress,
  parseSection,
} from './parse-section.js';
import { reuse } from './reuse.js';
import { type Section, splitSections } from './split-sections.js';

/** A section with what it holds. `parsed` stays the same object for as long as that is the same. */
export interface Entry extends Growing {
  readonly progress: Progress;
  readonly defines: [string, string][];
}

/** A source as it stood at one time. */
export interface MarkdownDocument {
  readonly source: string;
  readonly isStreaming: boolean;
  readonly entries: readonly Entry[];
  readonly definitions: Definitions;
}

export const EMPTY_DOCUMENT: MarkdownDocument = { source: '', isStreaming: false, entries: [], definitions: new Map() };

const keyOf = ({ start, number, opening, text }: Section): string => `${start === 0} ${number} ${opening}\n${text}`;

/** Whether all the links that an entry asked for are defined, and all that it defines are used. */
export const isResolved = ({ parsed }: Entry): boolean =>
  ![...parsed.references.values()].includes(undefined) && ![...parsed.offers.values()].includes(false);

function holds(entry: Entry, definitions: Definitions, progress: Progress): boolean {
  if (entry.progress !== progress && (entry.progress === 'growing' || progress === 'growing' || !isResolved(entry)))
    return false;
  for (const [label, href] of entry.parsed.references) if (definitions.get(label) !== href) return false;
  return true;
}

const outlineOf = (definitions: Definitions, used?: ReadonlySet<string>): Outline => ({
  definitionOf: (label) => definitions.get(label),
  isUsed: (label) => used?.has(label) ?? true,
});

/** Parses those entries again whose definitions have come into use or gone out of it. */
function settleUses(entries: readonly Entry[], definitions: Definitions): Entry[] {
  // What seems to be a link in text that is still growing may turn out to be code.
  const used = new Set(entries.flatMap(({ parsed, progress }) => (progress === 'growing' ? [] : [...parsed.uses])));
  return entries.map((entry) => {
    if ([...entry.parsed.offers].every(([label, isUsed]) => used.has(label) === isUsed)) return entry;
    return { ...entry, parsed: parseSection(entry.section, outlineOf(definitions, used), entry.progress) };
  });
}

/** The document with more of the block that it ends in, if that is all that has come. */
function extend(old: MarkdownDocument, source: string): MarkdownDocument | undefined {
  const last = old.entries.at(-1);
  const grown = last && extendBlock(last, source.slice(old.source.length), outlineOf(old.definitions));
  return grown && { ...old, source, entries: old.entries.with(-1, { ...last, ...grown }) };
}

/** A document brought up to a new source. Only sections that changed, or whose links did, are parsed. */
export function updateDocument(old: MarkdownDocument, source: string, isStreaming: boolean): MarkdownDocument {
  if (source === old.source && isStreaming === old.isStreaming) return old;
  const hasGrown = source.slice(0, old.source.length) === old.source;
  const extended = hasGrown && isStreaming && old.isStreaming ? extend(old, source) : undefined;
  if (extended) return extended;

  const kept = hasGrown ? countFinished({ ...old, isStreaming: true }) : 0;
  const replaced = old.entries.slice(kept);
  const known = new Map(replaced.map((entry) => [keyOf(entry.section), entry]));
  const settled: Progress = isStreaming ? 'streaming' : 'complete';

  const fresh = [...splitSections(source, kept > 0 ? replaced[0].section : undefined)].map((section, index, all) => {
    const progress: Progress = isStreaming && index === all.length - 1 ? 'growing' : settled;
    const same = known.get(keyOf(section));
    const defines = same?.progress === progress ? same.defines : definitionsIn(section, progress);
    return { section, progress, defines, same };
  });

  let entries = old.entries.slice(0, kept);
  const definedBy = (some: readonly Pick<Entry, 'defines'>[]): string =>
    JSON.stringify(some.flatMap(({ defines }) => defines));
  const isRedefined = definedBy(replaced) !== definedBy(fresh);
  const definitions = isRedefined ? firstOfEach([...entries, ...fresh].map(({ defines }) => defines)) : old.definitions;
  const outline = outlineOf(definitions);
  if (isRedefined || isStreaming !== old.isStreaming) {
    entries = entries.map((entry) =>
      holds(entry, definitions, settled)
        ? entry
        : { ...entry, progress: settled, parsed: parseSection(entry.section, outline, settled) },
    );
  }
  for (const [index, { same, ...entry }] of fresh.entries()) {
    if (same && holds(same, definitions, entry.progress)) entries.push({ ...entry, parsed: same.parsed });
    else {
      const parsed = parseSection(entry.section, outline, entry.progress);
      entries.push({ ...entry, parsed: { ...parsed, blocks: reuse(replaced[index]?.parsed.blocks, parsed.blocks) } });
    }
  }
  const mayChangeUses = !isStreaming || !hasGrown || isRedefined || fresh.length !== replaced.length;
  if (definitions.size > 0 && mayChangeUses) entries = settleUses(entries, definitions);
  return { source, isStreaming, entries, definitions };
}

/** How many entries, from the first on, no later text can change, leaving aside links that are not defined yet. */
export function countFinished({ entries, isStreaming }: MarkdownDocument): number {
  if (!isStreaming) return entries.length;
  // The first line of the last section may have been cut short, and may yet turn out to belong to the one before.
  return Math.max(0, entries.length - (/[\n\r]|^[^\d*+-]|^.{11}/.test(entries.at(-1)?.section.text ?? '') ? 1 : 2));
}
