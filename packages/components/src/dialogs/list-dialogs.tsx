import { Box, type DOMElement, Text, useLatest } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { OptionItem } from '../controls/option.js';
import { List } from '../data/list/list.js';
import { STATUS_MARKS } from '../feedback/status.js';
import { TextInput } from '../inputs/text-input/text-input.js';
import type { HighlightProps } from '../selection/use-highlight.js';
import { useDialogResult } from './use-dialog-result.js';
import { type OptionSearch, useSuggestions } from './use-suggestions.js';

/** The options of `select`. */
export interface SelectDialogOptions<Value> extends HighlightProps<OptionItem<Value>> {
  /** The value that is selected at first. @default the first */
  readonly defaultValue?: Value;
  /** The rows that the list may take before it scrolls. @default 10 */
  readonly maxRows?: number;
}

/** The options of `autocomplete`. */
export interface AutocompleteOptions<Value = unknown> extends HighlightProps<OptionItem<Value>> {
  /** The query to start with. @default '' */
  readonly defaultQuery?: string;
  /** Shown while the query is empty. @default 'Type to search' */
  readonly placeholder?: string;
  /** The milliseconds without a key after which it searches. @default 0 */
  readonly delay?: number;
  /** The rows that the list may take before it scrolls. @default 10 */
  readonly maxRows?: number;
}

export function SelectDialog<Value>(
  props: SelectDialogOptions<Value> & { items: readonly OptionItem<Value>[] },
): ReactNode {
  const { items, defaultValue, maxRows = 10 } = props;
  const { resolve } = useDialogResult<OptionItem<Value>>();
  const first = items.findIndex(({ value }) => Object.is(value, defaultValue));
  return (
    <List
      autoFocus
      items={items}
      defaultSelectedIndex={Math.max(0, first)}
      onHighlight={props.onHighlight}
      onActivate={resolve}
      onItemClick={resolve}
      maxHeight={maxRows}
      minHeight={1}
      flexShrink={1}
      empty="No options"
    />
  );
}

export function AutocompleteDialog<Value>(
  props: AutocompleteOptions<Value> & { search: OptionSearch<Value> },
): ReactNode {
  const { search, defaultQuery = '', placeholder = 'Type to search', delay = 0, maxRows = 10 } = props;
  const { resolve } = useDialogResult<OptionItem<Value>>();
  const ref = useRef<DOMElement>(null);
  const [query, setQuery] = useState(defaultQuery);
  const answer = useSuggestions(query, search, delay);
  const isFresh = answer?.query === query;
  // An error takes the place of the list, which then cannot say that nothing is highlighted.
  const report = useLatest(props.onHighlight);
  const hasFailed = Boolean(answer?.error);
  useLayoutEffect(() => void (hasFailed && report.current?.(undefined, -1)), [hasFailed, report]);
  return (
    <Box
      ref={ref}
      flexDirection="column"
      overflow="hidden"
      flexShrink={1}
      minHeight={2}
      aria-state={{ busy: !isFresh }}
    >
      <TextInput
        autoFocus
        value={query}
        onChange={setQuery}
        placeholder={placeholder}
        prefix="/"
        suffix={isFresh ? undefined : '…'}
      />
      {answer?.error ? (
        <Text color="error" aria-role="alert">
          {STATUS_MARKS.error} {answer.error}
        </Text>
      ) : (
        <List
          key={answer?.query}
          keysWithin={ref}
          items={answer?.items}
          onHighlight={props.onHighlight}
          // Enter that is typed ahead of the answer must not choose from the list for an earlier query.
          onActivate={(item) => isFresh && resolve(item)}
          onItemClick={resolve}
          dimColor={!isFresh}
          maxHeight={maxRows}
          empty={isFresh ? 'No matches' : 'Searching…'}
        />
      )}
    </Box>
  );
}
