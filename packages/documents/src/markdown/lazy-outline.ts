import {
  type Definitions,
  definitionsIn,
  firstOfEach,
  normaliseLabel,
  type Outline,
  parseSection,
} from './parse-section.js';
import { type Section, splitSections } from './split-sections.js';

/** The sections in which each label stands in brackets. */
function findMentions(source: string): Map<string, Section[]> {
  const mentions = new Map<string, Section[]>();
  for (const section of splitSections(source)) {
    for (const [, written] of section.text.matchAll(/\[((?:\\.|[^[\]\\])+)\]/gs)) {
      const label = normaliseLabel(written.replace(/\n[ \t>]*/g, ' '));
      const sections = mentions.get(label) ?? [];
      if (sections.at(-1) !== section) sections.push(section);
      mentions.set(label, sections);
    }
  }
  return mentions;
}

/** The outline of a source that is shown in parts. Each answer takes a pass over all of it, so that waits for a question. */
export function lazyOutline(source: string): Outline {
  let definitions: Definitions | undefined;
  let mentions: Map<string, Section[]> | undefined;
  const uses = new Map<Section, ReadonlySet<string>>();

  function definitionOf(label: string): string | undefined {
    if (label[0] !== '\0' && !definitions && !source.includes(']:')) return undefined;
    definitions ??= firstOfEach(Array.from(splitSections(source), (section) => definitionsIn(section)));
    return definitions.get(label);
  }
  function isUsed(label: string): boolean {
    mentions ??= findMentions(source);
    return (mentions.get(label) ?? []).some((section) => {
      if (!uses.has(section)) uses.set(section, parseSection(section, { definitionOf, isUsed: () => true }).uses);
      return uses.get(section)?.has(label);
    });
  }
  return { definitionOf, isUsed };
}
