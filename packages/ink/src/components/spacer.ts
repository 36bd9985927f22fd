import { createElement, type ReactElement } from 'react';
import { Box } from './box.js';

/** Takes up the spare room between its siblings. */
export function Spacer(): ReactElement {
  return createElement(Box, { flexGrow: 1 });
}
