import { type DOMElement, type KeyAction, useLatest } from '@tessera/react';
import { type RefObject, useLayoutEffect, useReducer, useRef, useState } from 'react';
import { isPromiseLike, messageOf } from '../../forms/validation.js';
import { textOfValue, valueOfText } from './cell-values.js';
import { cellValue, type MeasuredRow, type TableColumn, type TableEdit } from './table-column.js';
import type { TableProps } from './table-props.js';
import type { ColumnCursor } from './use-column-cursor.js';

/** The cell that is being edited, which is in the selected row. */
export interface OpenCell {
  readonly rowKey: unknown;
  readonly columnKey: string;
  /** The text that it started with. */
  readonly first: string;
  readonly text: string;
  readonly error?: string;
  readonly isSaving?: boolean;
}

export interface CellEditing {
  readonly open: OpenCell | undefined;
  /** What is wrong with the open cell, or why a save has failed after its cell had closed. */
  readonly error: string | undefined;
  /** Goes on the editor's input. */
  readonly input: RefObject<DOMElement | null>;
  /** Opens the current cell, and tells whether it can be edited. */
  readonly start: () => boolean;
  readonly setText: (text: string) => void;
  /** Hands the text to the app, and tells whether the editor has closed. A key gives a step, by which it goes on along the row. */
  readonly save: (step?: 1 | 0 | -1) => boolean;
  readonly cancel: () => void;
  /** Gives the focus back to the editor, if a cell is open. */
  readonly refocus: () => void;
  readonly enter: () => void;
  /** The editor of a cell has lost the focus, which saves it. */
  readonly leave: (cell: OpenCell) => void;
  /** A press on a cell makes its column the current one, unless an edit is being refused. It holds for later renders too. */
  readonly pointAt: (columnKey: string) => void;
  readonly actions: Record<string, KeyAction>;
}

interface EditingOptions<Row> {
  /** The selected row and its key. */
  readonly line: MeasuredRow<Row> | undefined;
  readonly rowKey: unknown;
  readonly cursor: ColumnCursor;
  /** A value of a column, which tells its type for a cell that is empty. */
  readonly exampleOf: (column: TableColumn<Row>) => unknown;
  readonly table: RefObject<DOMElement | null>;
  readonly onOpen: () => void;
}

export const hasEditableColumns = <Row>({ columns, onEdit }: TableProps<Row>): boolean =>
  onEdit !== undefined && columns.some(({ editable }) => editable);

/** Edits one cell at a time. The table changes no data: the app is told of a text once it has passed its checks. */
export function useCellEditing<Row>(props: TableProps<Row>, options: EditingOptions<Row>): CellEditing {
  const { columns, onEdit } = props;
  const { line, rowKey, cursor } = options;
  // One click may end the edit twice, by taking the focus and by selecting a row, so this cannot wait for a render.
  const state = useRef<OpenCell>(undefined);
  const [, redraw] = useReducer((version: number) => version + 1, 0);
  const input = useRef<DOMElement>(null);
  const hasFocus = useRef(false);
  const [failure, setFailure] = useState<string>();
  const set = (next: OpenCell | undefined): void => {
    state.current = next;
    if (!next && hasFocus.current) options.table.current?.focus();
    redraw();
  };

  const canEdit = (column: TableColumn<Row> | undefined): column is TableColumn<Row> => {
    if (!column || !line || !onEdit || props.disabled) return false;
    const { editable = false } = column;
    return typeof editable === 'function' ? editable(line.row, line.index) : editable;
  };
  const column = columns.find(({ key }) => key === state.current?.columnKey);
  // An edit ends with its row or its column, and never moves to the one that takes their place.
  const open = state.current && Object.is(state.current.rowKey, rowKey) && canEdit(column) ? state.current : undefined;
  const isLost = state.current !== undefined && !open;
  const hadFocus = isLost && hasFocus.current;
  useLayoutEffect(() => {
    if (!isLost) return;
    state.current = undefined;
    if (hadFocus) options.table.current?.focus();
  });

  const startAt = (target: TableColumn<Row> | undefined): boolean => {
    if (!line || !canEdit(target)) return false;
    const first = textOfValue(cellValue(target, line.row, line.index));
    cursor.moveTo(target.key);
    options.onOpen();
    setFailure(undefined);
    set({ rowKey, columnKey: target.key, first, text: first });
    return true;
  };
  const start = (): boolean => state.current !== undefined || startAt(columns.find(({ key }) => key === cursor.key));

  const editOf = (edited: TableColumn<Row>, { row, index }: MeasuredRow<Row>, text: string): TableEdit<Row> => {
    const like = cellValue(edited, row, index) ?? options.exampleOf(edited);
    const value = edited.parse ? edited.parse(text, row) : valueOfText(text, like);
    const edit = { row, index, key: edited.key, text, value };
    const complaint = edited.validate?.(edit);
    if (complaint) throw new Error(complaint);
    return edit;
  };
  const save = (step?: 1 | 0 | -1): boolean => {
    const cell = state.current;
    if (!cell || !open || !column || !line) return true;
    // A text that has been refused is only tried again when the user asks.
    if (cell.isSaving || (cell.error && step === undefined)) return false;
    const close = (): void => {
      const at = columns.indexOf(column);
      const further = step === 1 ? columns.slice(at + 1) : step === -1 ? columns.slice(0, at).reverse() : [];
      if (!startAt(further.find(canEdit))) set(undefined);
    };
    const refuse = (thrown: unknown): void => set({ ...cell, error: messageOf(thrown) });
    try {
      const outcome = cell.text === cell.first ? undefined : onEdit?.(editOf(column, line, cell.text));
      if (!isPromiseLike(outcome)) {
        close();
        return true;
      }
      const saving = { ...cell, error: undefined, isSaving: true };
      set(saving);
      outcome.then(
        () => state.current === saving && close(),
        (thrown) => (state.current === saving ? refuse(thrown) : setFailure(`${cell.text}: ${messageOf(thrown)}`)),
      );
    } catch (thrown) {
      refuse(thrown);
    }
    return false;
  };
  const latestSave = useLatest(save);

  return {
    open,
    error: open?.error ?? failure,
    input,
    start,
    setText: (text) => state.current && set({ ...state.current, text, error: undefined }),
    save,
    refocus: () => state.current && input.current?.focus(),
    enter(): void {
      hasFocus.current = true;
    },
    leave(cell): void {
      hasFocus.current = false;
      if (cell.columnKey === state.current?.columnKey) save();
    },
    pointAt: (columnKey) => latestSave.current() && cursor.moveTo(columnKey),
    cancel: () => set(undefined),
    actions: {
      'table.edit': {
        keys: props.onActivate ? ['e', 'f2'] : ['enter', 'e', 'f2'],
        label: 'edit',
        enabled: !open && canEdit(columns.find(({ key }) => key === cursor.key)),
        run: start,
      },
    },
  };
}
