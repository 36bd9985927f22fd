import { Box, type DOMElement, type Style, Text, useFocusWithin, useKeymap } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { type CheckMarkProps, type CheckPart, checkColumn } from '../../collections/check-column.js';
import { useGutterWidth } from '../../collections/row-parts.js';
import { splitMultiSelectionProps } from '../../selection/use-multi-selection.js';
import { fillParent } from '../../sizing/fill-parent.js';
import { scrollStateOf, useScrollProps } from '../../viewport/use-scroll-props.js';
import { useCollectionStyle } from '../../viewport/use-scroller-style.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { splitTreeProps } from '../tree/split-tree-props.js';
import type { TreePart } from '../tree/tree-row.js';
import { type TreeLookProps, TreeView } from '../tree/tree-view.js';
import { spokenLabel } from '../tree/use-tree.js';
import type { FileKind } from './file-entry.js';
import { FileLabel, type FileLabelPart } from './file-label.js';
import { FileSearchBox, type FileSearchInputProps } from './file-search-box.js';
import { type FileTreeStateProps, useFileTree } from './use-file-tree.js';

/** The props of `FileTree`. */
export interface FileTreeProps
  extends WidgetProps<TreePart | CheckPart | FileLabelPart | 'search'>,
    FileTreeStateProps,
    TreeLookProps,
    CheckMarkProps {
  /** Shows before the entries of each kind. @default none */
  readonly icons?: Partial<Record<FileKind, string>>;
  /** Puts an input for a fuzzy search above the tree. @default false */
  readonly searchable?: boolean;
  /** Props for that input, such as `placeholder`, `prefix` or `borderStyle`. @default none */
  readonly inputProps?: FileSearchInputProps;
}

const SEARCH_FRAME: Style = {
  flexDirection: 'column',
  flexShrink: 0,
  borderStyle: 'single',
  borderColor: 'border.unfocused',
  borderTop: false,
  borderLeft: false,
  borderRight: false,
  borderJoin: true,
};

/** A folder on disk as a tree, which reads each folder when it is opened, with git's status and a search. */
export function FileTree(props: FileTreeProps): ReactNode {
  const { gitStatus, watch, icons, searchable = false, inputProps, autoFocus, focusable = true, ...others } = props;
  const { root: _root, showHidden, maxEntries, reloadKey, defaultExpanded, defaultSelected, ...more } = others;
  const { query: _query, defaultQuery, onQueryChange, onSelect, onHighlight, onActivate, onToggle, ...own } = more;
  const [{ multiple }, { checkMarks, ...shared }] = splitMultiSelectionProps<string, typeof own>(own);
  const { look, rest } = splitTreeProps(shared);
  const tree = useRef<DOMElement>(null);
  const { root, ref, part, isFocused } = useWidget('FileTree', rest, {
    // The root can be focused through its ref, but it is the rows that take the keys.
    focusable: focusable && 'click',
    onFocus: ({ target, currentTarget }) => target === currentTarget && tree.current?.focus(),
  });
  const frame = useCollectionStyle(isFocused, rest, look.scrollbar);
  const input = useRef<DOMElement>(null);
  const files = useFileTree(props, tree);
  const { model, statusOf, top, query, search } = files;
  useScrollProps(props, scrollStateOf(model.rows));
  const gutterOf = useGutterWidth();
  const checks = multiple ? { ...checkColumn(model.multiple, checkMarks, gutterOf, part), part } : undefined;

  const isTyping = useFocusWithin(input);
  const cancel = (): void => {
    files.setQuery('');
    tree.current?.focus();
  };
  useKeymap(
    {
      'fileTree.search': { keys: '/', label: 'search', enabled: !isTyping, run: () => input.current?.focus() },
      'fileTree.cancel': { keys: 'escape', label: 'cancel', enabled: isTyping || query !== '', run: cancel },
    },
    { within: ref, isActive: searchable },
  );

  let { empty = 'Empty folder' } = look;
  if (search.matches) empty = 'No matches';
  else if (top.error) empty = <Text {...part('error', { color: 'error' })}>Cannot open: {top.error.message}</Text>;
  else if (top.value === undefined || files.isSearchingFirst) empty = 'Loading…';

  return (
    <Box
      {...root}
      accessibleName=""
      aria-label={spokenLabel(root['aria-label'], model)}
      defaultStyle={{ ...frame, ...fillParent(rest), ...root.defaultStyle }}
    >
      {searchable && (
        <FileSearchBox
          inputRef={input}
          inputProps={inputProps}
          frame={part('search', SEARCH_FRAME)}
          query={query}
          search={search}
          onChange={files.setQuery}
          onMove={model.selection.move}
          onAccept={() => {
            if (model.current) tree.current?.focus();
            files.accept();
          }}
        />
      )}
      <Box
        ref={tree}
        {...{ autoFocus, focusable }}
        aria-role="tree"
        aria-state={{ multiselectable: multiple }}
        accessibleName={root.accessibleName}
        flexDirection="column"
        flexGrow={1}
      >
        <TreeView
          {...look}
          empty={empty}
          model={model}
          part={part}
          checks={checks}
          hasCheck={(node) => node.entry !== undefined}
          isFocused={isFocused}
          renderItem={(node, state) => <FileLabel {...{ node, state, part, icons, statusOf }} />}
        />
      </Box>
    </Box>
  );
}
