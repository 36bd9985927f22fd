import type { DOMElement, KeyAction } from '@tessera/react';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { useControlled } from '../../widget/use-controlled.js';
import type { TableProps } from './table-props.js';

export interface FilterModel {
  readonly text: string;
  readonly setText: (text: string) => void;
  /** Whether the table has a line in which the filter is typed. */
  readonly isShown: boolean;
  readonly input: RefObject<DOMElement | null>;
  /** The input has gained or lost the focus. */
  readonly setIsTyping: (isTyping: boolean) => void;
  readonly actions: Record<string, KeyAction>;
}

/** The text that a table's rows are filtered by, and the keys that open and clear it. */
export function useTableFilter<Row>(props: TableProps<Row>): FilterModel {
  const { filterable = false } = props;
  const [text, setText] = useControlled(props.filter, props.defaultFilter ?? '', props.onFilterChange);
  const [isTyping, setIsTyping] = useState(false);
  const input = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    if (isTyping) input.current?.focus();
  }, [isTyping]);
  return {
    text,
    setText,
    isShown: filterable && (isTyping || text !== ''),
    input,
    setIsTyping,
    actions: {
      'table.filter': { keys: '/', label: 'filter', enabled: filterable, run: () => setIsTyping(true) },
      'table.clearFilter': {
        keys: 'escape',
        label: 'clear filter',
        enabled: filterable && text !== '',
        run: () => setText(''),
      },
    },
  };
}
