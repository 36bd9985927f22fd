import type { DOMElement, Style } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useImperativeHandle, useMemo, useRef, useState } from 'react';
import { Table } from '../table/table.js';
import type { TableColumn } from '../table/table-column.js';
import type { TableProps } from '../table/table-props.js';
import { flatten, type InspectorEntry, type InspectorRow } from './inspector-entries.js';

type OwnedProps = 'columns' | 'rows' | 'count' | 'getItem' | 'header' | 'describeRow' | 'onToggle' | 'onEdit';
type SortProps = 'sortable' | 'sort' | 'defaultSort' | 'onSortChange';

/** The props of `Inspector`. The rest are those of `Table`. */
export interface InspectorProps extends Omit<TableProps<InspectorEntry>, OwnedProps | SortProps> {
  /** An object, array, `Map` or `Set`, nested to any depth. */
  readonly data: unknown;
  /** Shows each object at the top level as a titled section. @default false */
  readonly sections?: boolean;
  /** How many levels start expanded. @default 1 */
  readonly defaultDepth?: number;
  /** The text of a value. Return `undefined` for the usual one. @default none */
  readonly format?: (entry: InspectorEntry) => string | undefined;
  /** Styles by part: those of `Table`, and the two columns. Values are coloured by their type. */
  readonly styles?: TableProps<InspectorEntry>['styles'] & { readonly key?: Style; readonly value?: Style };
}

const PARTS = { key: {}, value: {} };
const COLORS: Partial<Record<string, string>> = {
  string: 'code.string',
  number: 'code.number',
  bigint: 'code.number',
  boolean: 'code.keyword',
};

/** The keys and values of an object, with sections and nesting. */
export function Inspector(props: InspectorProps): ReactNode {
  const { data, sections = false, defaultDepth = 1, format, ref: outerRef, ...rest } = props;
  const ref = useRef<DOMElement>(null);
  useImperativeHandle(outerRef, () => ref.current as DOMElement, []);
  const parts = usePartStyles(ref, PARTS, props.styles);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const rows = useMemo(
    () => flatten(data, { sections, defaultDepth, toggled }),
    [data, sections, defaultDepth, toggled],
  );
  const columns: TableColumn<InspectorRow>[] = [
    { key: 'key', value: ({ path, isRest }) => (isRest ? '…' : path.at(-1)), maxWidth: 40, style: parts.key },
    {
      key: 'value',
      width: 'fill',
      align: 'left',
      format: (row) => (row.isRest ? undefined : format?.(row)) ?? row.summary,
      style: ({ value }) => ({ color: COLORS[typeof value] ?? 'text.muted', ...parts.value }),
    },
  ];
  return (
    <Table<InspectorRow>
      widget="Inspector"
      empty="No entries"
      getKey={({ id }) => id}
      {...rest}
      ref={ref}
      columns={columns}
      rows={rows}
      header={false}
      describeRow={(row) => row}
      onToggle={({ id }, _, expanded) => setToggled(new Map(toggled).set(id, expanded))}
    />
  );
}
