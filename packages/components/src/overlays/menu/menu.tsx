import {
  Box,
  type BoxProps,
  type DOMElement,
  type TextWidth,
  useKeymap,
  useLatest,
  useTextWidth,
} from '@tessera/react';
import { type ReactNode, type RefObject, useLayoutEffect, useMemo, useReducer, useRef } from 'react';
import { idOf, type KeyOf, plainFields } from '../../collections/item-keys.js';
import { List, type ListProps } from '../../data/list/list.js';
import { canSelect, type ListItem } from '../../data/list/list-item.js';
import { useTrackedIndex } from '../../selection/tracked-index.js';
import { useHighlight } from '../../selection/use-highlight.js';
import { Floating, type FloatingProps } from '../floating.js';
import { ACTIVE_FRAME } from '../frame-style.js';
import { isLetter, useTypeAhead } from './use-type-ahead.js';

/** What the widgets that open a list of choices take for it. */
export interface MenuListProps {
  /** The rows that the open list may take before it scrolls. @default 10 */
  readonly maxRows?: number;
  /** Props for the `List` inside, such as `styles`, `mark` and `renderItem`. @default none */
  readonly listProps?: Pick<
    ListProps<ListItem>,
    'styles' | 'mark' | 'renderItem' | 'itemHeight' | 'scrollbar' | 'empty' | 'wrapAround' | 'hover'
  >;
}

interface ChoicesOptions {
  readonly items: readonly ListItem[];
  readonly keyOf: KeyOf;
  /** Tell namesakes apart, where the keys are only labels. */
  readonly likenesses?: readonly KeyOf[];
  readonly defaultIndex?: number;
}

/** The items of an open menu, and which is highlighted. */
interface ChoicesModel extends ChoicesOptions {
  readonly ref: RefObject<DOMElement | null>;
  readonly index: number;
  readonly moves: number;
  readonly select: (index: number) => void;
  /** What `useHighlight` knows an item by. */
  readonly highlightKey: KeyOf;
}

interface ChoicesProps extends MenuListProps {
  /** Space and a click, and also Enter unless `onDone` takes that. */
  readonly onChoose: (index: number) => void;
  readonly onDone?: () => void;
  /** Takes Space from `onChoose`. */
  readonly onToggle?: (index: number) => void;
  readonly onClose: () => void;
  readonly frame: BoxProps;
  readonly ownListProps?: Pick<ListProps<ListItem>, 'itemProps' | 'aria-role'>;
}

interface MenuProps extends ChoicesOptions, ChoicesProps {
  /** It gets -1 when the menu closes. */
  readonly onHighlight?: (index: number) => void;
}

/** The column of the mark takes the place of the padding, so that the selected row is a bar from side to side. */
export const MENU_STYLE = { ...ACTIVE_FRAME, flexDirection: 'row', paddingX: 0, overflow: 'hidden' } as const;
/** Measuring a label is cheap, but a list may be very long. Later labels that are wider are cut. */
const MAX_MEASURED = 500;
/** The mark and its space, then a space and the scrollbar. */
const ITEM_PADDING = 4;

/** The columns that the widest of some items asks for. */
export function widestOf(items: readonly ListItem[], measure: TextWidth): number {
  const widthOf = (text: string | undefined, around = 0): number => (text ? measure(text) + around : 0);
  const widths = items.slice(0, MAX_MEASURED).map(({ label, description, prefix, hint, active }) => {
    const tick = active === undefined ? 0 : 2;
    const width = widthOf(prefix, 1) + Math.max(widthOf(label) + tick, widthOf(description)) + widthOf(hint, 3);
    // A list gives a hint half of the row at most.
    return Math.max(width, 2 * widthOf(hint) + 2 - ITEM_PADDING);
  });
  return Math.max(0, ...widths);
}

export function useChoices(options: ChoicesOptions): ChoicesModel {
  const { items, defaultIndex = -1, keyOf, likenesses } = options;
  const ref = useRef<DOMElement>(null);
  const { index, setIndex } = useTrackedIndex({
    count: items.length,
    itemKeys: { keyOf },
    likenesses,
    defaultIndex: items[defaultIndex] && canSelect(items[defaultIndex]) ? defaultIndex : 0,
    resolve(wanted): number {
      for (let at = wanted; at < items.length; at++) if (canSelect(items[at])) return at;
      return items.findLastIndex(canSelect);
    },
  });
  const [moves, countMove] = useReducer((count: number) => count + 1, 0);
  const select = (to: number): void => {
    if (to >= 0) setIndex(to);
    countMove();
  };
  const highlightKey = likenesses ? (at: number) => plainFields(items[at]) : keyOf;
  return { items, keyOf, likenesses, ref, index, moves, select, highlightKey };
}

/** The framed list of an open menu, with its keys. Its width stays the same as it scrolls. */
export function Choices({ model, frame, ...props }: ChoicesProps & { model: ChoicesModel }): ReactNode {
  const { items, keyOf, likenesses, ref, index, moves, select } = model;
  const { onChoose, onDone, onToggle = onDone && onChoose, onClose, maxRows = 10, listProps, ownListProps } = props;
  const onKeyDown = useTypeAhead(items, index, select);
  const choose = (): void => (index < 0 ? undefined : onChoose(index));
  useKeymap(
    {
      'menu.toggle': {
        keys: 'space',
        label: 'toggle',
        enabled: Boolean(onToggle),
        run: () => void (index >= 0 && onToggle?.(index)),
      },
      'menu.choose': { keys: ['enter', 'space'], label: 'choose', enabled: !onDone, run: choose },
      'menu.done': { keys: 'enter', label: 'done', enabled: Boolean(onDone), run: () => onDone?.() },
      'menu.first': { keys: 'home', description: 'first', run: () => select(items.findIndex(canSelect)) },
      'menu.last': { keys: 'end', description: 'last', run: () => select(items.findLastIndex(canSelect)) },
      'menu.leave': { keys: ['tab', 'shift+tab'], description: 'close the menu', run: onClose },
    },
    // Typing the start of a label is typing too, which a dialog that opens by itself has to wait for.
    { within: ref, consumes: isLetter },
  );
  const widthOf = useTextWidth();
  const width = useMemo(
    () => (items.length > 0 ? widestOf(items, widthOf) + ITEM_PADDING : undefined),
    [items, widthOf],
  );
  return (
    <Box {...frame} ref={ref} autoFocus onKeyDown={onKeyDown}>
      <List
        empty="No options"
        {...listProps}
        {...ownListProps}
        items={items}
        keysWithin={ref}
        getKey={(item, at) => (likenesses && idOf(item)) ?? keyOf(at)}
        selectedIndex={index}
        revealKey={moves}
        onSelect={(_item, at) => select(at)}
        onItemClick={(_item, at) => onChoose(at)}
        maxHeight={Math.max(1, maxRows || 1)}
        width={width}
        flexGrow={1}
      />
    </Box>
  );
}

function ReportingChoices({ onHighlight, ...props }: MenuProps): ReactNode {
  const model = useChoices(props);
  useHighlight(onHighlight && ((_item, at) => onHighlight(at)), model.index, (at) => at, model.highlightKey);
  const report = useLatest(onHighlight);
  useLayoutEffect(() => () => report.current?.(-1), [report]);
  return <Choices {...props} model={model} />;
}

/** A floating list that holds the keys until a choice is made. */
export function Menu({ position, ...props }: MenuProps & { position: Omit<FloatingProps, 'children'> }): ReactNode {
  return (
    <Floating {...position} modal onClose={props.onClose}>
      <ReportingChoices {...props} />
    </Floating>
  );
}
