import { Box, type DOMElement, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import { TextInput } from '../../inputs/text-input/text-input.js';
import type { TableModel } from './use-table.js';

const MUTED = { color: 'text.muted', wrap: 'truncate' } as const;

/** The first use of `toLocaleString` takes longer than a frame. */
const inWords = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

function progressOf<Row>({ order: { pending }, total }: TableModel<Row>): string | undefined {
  if (pending !== 'sort' && pending !== 'filter') return undefined;
  return `${pending === 'sort' ? 'Sorting' : 'Filtering'} ${inWords(total)} rows…`;
}

function FilterLine<Row>({ table }: { table: TableModel<Row> }): ReactNode {
  const { filtering, rows, order, total } = table;
  const ref = useRef<DOMElement>(null);
  const leave = (): void => rows.ref.current?.focus();
  const cancel = (): void => {
    leave();
    filtering.setText('');
  };
  useKeymap(
    {
      'table.keepFilter': { keys: 'enter', label: 'keep filter', run: leave },
      'table.clearFilter': { keys: 'escape', label: 'clear filter', run: cancel },
    },
    { within: ref, beforeInput: true },
  );
  const count = order.filter ? `${inWords(order.count)} of ${inWords(total)}` : inWords(total);
  return (
    <Box ref={ref} {...rows.part('filter', { gap: 1 })} flexShrink={0} selectable={false}>
      <Text color="accent.primary" flexShrink={0} aria-hidden>
        /
      </Text>
      <TextInput
        ref={filtering.input}
        aria-label="Filter"
        placeholder="Filter"
        focusable="click"
        flexGrow={1}
        flexShrink={1}
        value={filtering.text}
        onChange={filtering.setText}
        onFocus={() => filtering.setIsTyping(true)}
        onBlur={() => filtering.setIsTyping(false)}
      />
      <Text aria-role="status" {...rows.part('status', MUTED)} flexShrink={0} maxWidth="60%">
        {progressOf(table) ?? count}
      </Text>
    </Box>
  );
}

/** The lines under the rows: what is wrong with an edit, the filter, and the work that is under way. */
export function TableFooter<Row>({ table }: { table: TableModel<Row> }): ReactNode {
  const { rows, filtering, editing } = table;
  const status = editing.open?.isSaving ? 'Saving…' : filtering.isShown ? undefined : progressOf(table);
  const { error } = editing;
  return (
    <>
      {error && (
        <Text aria-role="alert" {...rows.part('error', { color: 'error' })} flexShrink={0}>
          {STATUS_MARKS.error} {error}
        </Text>
      )}
      {status && (
        <Text aria-role="status" {...rows.part('status', MUTED)} flexShrink={0}>
          {status}
        </Text>
      )}
      {filtering.isShown && <FilterLine table={table} />}
    </>
  );
}
