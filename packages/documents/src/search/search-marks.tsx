import { Text, type TextStyle } from '@tessera/react';
import { createContext, type ReactNode, use } from 'react';

/** What is being searched for in the `DocumentView` around, and how a match looks here. */
export const SearchContext = createContext<{ pattern: RegExp; style: TextStyle } | undefined>(undefined);

/** The props of `SearchMarks`. */
export interface SearchMarksProps {
  readonly text: string;
  /** Shows only the text from this offset on. A match that begins earlier is still marked. @default 0 */
  readonly from?: number;
  /** Shows only the text before this offset. @default its length */
  readonly to?: number;
}

/** Text, inside a `Text`, in which the search of the `DocumentView` around it marks its matches. */
export function SearchMarks({ text, from = 0, to = text.length }: SearchMarksProps): ReactNode {
  const search = use(SearchContext);
  if (!search) return text.slice(from, to);
  const nodes: ReactNode[] = [];
  let at = from;
  for (const { index, 0: found } of text.matchAll(search.pattern)) {
    if (index >= to) break;
    const [start, end] = [Math.max(index, from), Math.min(index + found.length, to)];
    if (start >= end) continue;
    nodes.push(
      text.slice(at, start),
      <Text key={start} {...search.style}>
        {text.slice(start, end)}
      </Text>,
    );
    at = end;
  }
  return [...nodes, text.slice(at, to)];
}
