import type { BoxProps } from '@tessera/react';
import { createContext } from 'react';

/** Gives further props to the cells of the table inside it. Row 0 is the header. */
export const CellContext = createContext<((row: number, column: number) => BoxProps) | undefined>(undefined);
