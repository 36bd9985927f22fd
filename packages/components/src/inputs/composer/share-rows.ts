import type { ComposerProps } from './composer-props.js';

/** The rows of the window that are left to the rest of the app, such as a status line and the hints of keys. */
const ROWS_AROUND = 3;

/** What is open beside the text. A search of the history has a row for its query. */
export type OpenMenu = 'completions' | 'history' | undefined;

const atLeastOne = (rows: number): number => Math.max(1, Math.floor(rows) || 1);

/** The most rows for the text and for the choices, so that both fit in the window. The text gives way first. */
export function shareRows(props: ComposerProps, windowRows: number, open: OpenMenu): { text: number; menu: number } {
  const { maxRows = 10, maxMenuRows = 6, borderStyle } = props;
  const border = borderStyle ? 2 : 0;
  const rule = borderStyle && open ? 1 : 0;
  const room = windowRows - ROWS_AROUND - border - rule - (open === 'history' ? 1 : 0);
  const menu = open ? atLeastOne(Math.min(maxMenuRows, room - 1)) : 0;
  return { text: atLeastOne(Math.min(maxRows, room - menu)), menu };
}
