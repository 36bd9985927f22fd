import type { DOMElement } from '@tessera/react';
import type { RefObject } from 'react';
import {
  type MultiSelectionModel,
  type MultiSelectionProps,
  useMultiSelection,
} from '../../selection/use-multi-selection.js';
import type { TreeModel } from '../tree/use-tree.js';
import type { FileNode } from './file-entry.js';

/** The checked entries, by their absolute paths, so that a check never passes to a file of the same name under another root. */
export function useCheckedFiles(
  props: MultiSelectionProps<string>,
  { outline, selection }: TreeModel<FileNode>,
  within: RefObject<DOMElement | null>,
  isSearching: boolean,
): MultiSelectionModel<string> {
  /** A path that is not UTF-8 has no text that would name its file, and the row that counts the rest has no path. */
  const pathAt = (row: number): string | undefined => {
    const path = outline.at(row).node.entry?.fsPath;
    return typeof path === 'string' ? path : undefined;
  };
  return useMultiSelection(selection, {
    ...props,
    count: outline.count,
    within,
    actions: 'tree',
    itemKeys: { keyOf: (row) => pathAt(row) ?? row },
    isSelectable: (row) => pathAt(row) !== undefined,
    canUncheckAll: !isSearching,
  });
}
