import { Box, type DOMElement, useKeymap } from '@tessera/react';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { TextInput, type TextInputProps } from '../../inputs/text-input/text-input.js';
import type { PartProps } from '../../widget/use-widget.js';
import type { FileSearch } from './use-file-search.js';

/** What may be set on a `FileTree`'s search input. */
export type FileSearchInputProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange' | 'onSubmit' | 'ref'>;

interface FileSearchBoxProps {
  readonly inputRef: RefObject<DOMElement | null>;
  readonly inputProps: FileSearchInputProps | undefined;
  readonly frame: PartProps;
  readonly query: string;
  readonly search: FileSearch;
  readonly onChange: (query: string) => void;
  readonly onMove: (step: number) => void;
  readonly onAccept: () => void;
}

function countOf({ matches, isPending }: FileSearch): string {
  if (isPending) return '…';
  if (matches === undefined) return '';
  const total = matches.total.toLocaleString('en') + (matches.isPartial ? '+' : '');
  return matches.shown < matches.total ? `${matches.shown} of ${total}` : total;
}

/** The input above a `FileTree`, from which the selection can be moved. */
export function FileSearchBox(props: FileSearchBoxProps): ReactNode {
  const { inputRef, query, search, onMove, onAccept } = props;
  // Enter may come before the matches do. It then waits for them, and never takes one of an earlier query.
  const [submitted, setSubmitted] = useState<string>();
  useEffect(() => {
    if (submitted === undefined || (submitted === query && search.isPending)) return;
    setSubmitted(undefined);
    if (submitted === query) onAccept();
  });
  useKeymap(
    {
      'fileTree.next': { keys: ['down', 'ctrl+n'], label: 'next', run: () => onMove(1) },
      'fileTree.previous': { keys: ['up', 'ctrl+p'], label: 'previous', run: () => onMove(-1) },
      'fileTree.accept': {
        keys: 'enter',
        label: 'go to',
        run: () => (search.isPending ? setSubmitted(query) : onAccept()),
      },
    },
    { within: inputRef },
  );
  return (
    <Box {...props.frame}>
      <TextInput
        aria-label="Search files"
        prefix="/"
        placeholder="Search"
        suffix={countOf(search)}
        {...props.inputProps}
        ref={inputRef}
        value={query}
        onChange={props.onChange}
      />
    </Box>
  );
}
