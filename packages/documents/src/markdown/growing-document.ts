import {
  type Definitions,
  definitionsIn,
  firstOfEach,
  type ParsedSection,
  type Progress,
  parseSection,
} from './parse-section.js';
import { type Section, splitSections } from './split-sections.js';

/** A section with what it holds. `parsed` stays the same object for as long as that is the same. */
export interface Entry {
  readonly section: Section;
  readonly progress: Progress;
  readonly defines: [string, string][];
  readonly parsed: ParsedSection;
}

/** A source as it stood at one time. */
export interface MarkdownDocument {
  readonly source: string;
  readonly isStreaming: boolean;
  readonly entries: readonly Entry[];
  readonly definitions: Definitions;
}

export const EMPTY_DOCUMENT: MarkdownDocument = { source: '', isStreaming: false, entries: [], definitions: new Map() };

const keyOf = ({ start, number, fence, text }: Section): string => `${start === 0} ${number} ${fence}\n${text}`;

/** Whether all the links that an entry asked for are defined. */
export const isResolved = ({ parsed }: Entry): boolean => ![...parsed.references.values()].includes(undefined);

function isReusable(entry: Entry, definitions: Definitions, progress: Progress): boolean {
  if (entry.progress !== progress && (entry.progress === 'growing' || progress === 'growing' || !isResolved(entry)))
    return false;
  for (const [label, href] of entry.parsed.references) if (definitions.get(label) !== href) return false;
  return true;
}

/** A document brought up to a new source. Only sections that changed, or whose links did, are parsed. */
export function updateDocument(old: MarkdownDocument, source: string, isStreaming: boolean): MarkdownDocument {
  if (source === old.source && isStreaming === old.isStreaming) return old;
  const hasGrown = source.slice(0, old.source.length) === old.source;
  // The first line of the last section may have been cut short, and may yet turn out to belong to the one before.
  const kept = hasGrown ? Math.max(0, old.entries.length - 2) : 0;
  const replaced = old.entries.slice(kept);
  const known = new Map(replaced.map((entry) => [keyOf(entry.section), entry]));
  const settled: Progress = isStreaming ? 'streaming' : 'complete';

  const fresh = [...splitSections(source, kept > 0 ? replaced[0].section : undefined)].map((section, index, all) => {
    const progress: Progress = isStreaming && index === all.length - 1 ? 'growing' : settled;
    return { section, progress, defines: definitionsIn(section, progress) };
  });

  let entries = old.entries.slice(0, kept);
  const mayRedefine = [...replaced, ...fresh].some(({ defines }) => defines.length > 0);
  const definitions = mayRedefine ? firstOfEach([...entries, ...fresh].map(({ defines }) => defines)) : old.definitions;
  if (mayRedefine || isStreaming !== old.isStreaming) {
    entries = entries.map((entry) =>
      isReusable(entry, definitions, settled)
        ? entry
        : { ...entry, progress: settled, parsed: parseSection(entry.section, definitions, settled) },
    );
  }
  for (const { section, progress, defines } of fresh) {
    const same = known.get(keyOf(section));
    const parsed = same && isReusable(same, definitions, progress) ? same.parsed : undefined;
    entries.push({ section, progress, defines, parsed: parsed ?? parseSection(section, definitions, progress) });
  }
  return { source, isStreaming, entries, definitions };
}

/** How many entries, from the first on, no later text can change, leaving aside links that are not defined yet. */
export function countFinished({ entries, isStreaming }: MarkdownDocument): number {
  if (!isStreaming) return entries.length;
  return Math.max(0, entries.length - (/[\n\r]|^[^\d*+-]|^.{11}/.test(entries.at(-1)?.section.text ?? '') ? 1 : 2));
}
