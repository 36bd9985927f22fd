import { createElement, type ReactNode } from 'react';
import { Box } from './box.js';

/** Takes up the spare room between its siblings. */
export function Spacer(): ReactNode {
  return createElement(Box, { flexGrow: 1 });
}
