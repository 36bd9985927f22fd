import { Box, type DOMElement, Text, useBoxMetrics, useTextWidth } from '@tessera/react';
import { Fragment, type ReactNode, useRef, useState } from 'react';
import { useSelection } from '../../selection/use-selection.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { fitCrumbs } from './fit-crumbs.js';

/** The props of `Breadcrumb`. */
export interface BreadcrumbProps<Item = string>
  extends WidgetProps<'item' | 'current' | 'selected' | 'separator' | 'ellipsis'> {
  /** The path, from its root to where the user is: strings, or objects with a `label`. */
  readonly items: readonly Item[];
  /** What stands between two items, with its spaces. @default ' / ' */
  readonly separator?: string;
  /** Called for Enter or a click on an item. With it, the breadcrumb takes the focus. */
  readonly onActivate?: (item: Item, index: number) => void;
}

/** The path to where the user is, on one row. Where room is short, the middle gives way to an ellipsis. */
export function Breadcrumb<Item extends string | { readonly label: string }>({
  items,
  separator = ' / ',
  onActivate,
  ...props
}: BreadcrumbProps<Item>): ReactNode {
  const labels = items.map((item) => (typeof item === 'string' ? item : item.label).replace(/[\t\r\n]+/g, ' '));
  const last = items.length - 1;
  // The selection belongs to one path: another one starts again at its end.
  const path = labels.join('\n');
  const [moved, setMoved] = useState<{ path: string; index: number }>();
  if (moved && moved.path !== path) setMoved(undefined);
  const isInteractive = onActivate !== undefined && last >= 0;
  const { root, ref, isFocused, part } = useWidget('Breadcrumb', props, {
    focusable: isInteractive,
    'aria-role': 'navigation',
    onBlur: () => setMoved(undefined),
  });
  const selection = useSelection({
    count: items.length,
    within: ref,
    actions: 'breadcrumb',
    keys: 'horizontal',
    index: moved?.index ?? last,
    onSelect: (index) => setMoved({ path, index }),
    onActivate: (index) => onActivate?.(items[index], index),
    isActive: isInteractive,
  });

  const row = useRef<DOMElement>(null);
  const { width, hasMeasured } = useBoxMetrics(row);
  const widthOf = useTextWidth();
  const widths = labels.map((label) => widthOf(label));
  const between = widthOf(separator);
  const fullWidth = widths.reduce((sum, each) => sum + each, between * Math.max(0, last));
  const crumbs = fitCrumbs(widths, between, hasMeasured ? width : fullWidth, selection.index);

  const renderItem = (index: number): ReactNode => {
    const isSelected = isFocused && index === selection.index;
    const look = part(['item', index === last && 'current', isSelected && 'selected'], {
      ...(index === last ? { bold: true } : { color: 'text.muted' }),
      ...(isSelected && { color: 'accent.primary', inverse: true }),
    });
    return (
      <Text {...look} aria-state={{ selected: isSelected }} onClick={onActivate && (() => selection.activate(index))}>
        {labels[index]}
      </Text>
    );
  };
  return (
    <Box {...root}>
      <Box ref={row} width={fullWidth} height={1}>
        <Text wrap="truncate">
          {crumbs.map(({ index, isGap }, at) => (
            <Fragment key={`${index} ${labels[index]}`}>
              {at > 0 && <Text {...part('separator', { color: 'text.dim' })}>{separator}</Text>}
              {isGap ? (
                <Text
                  {...part('ellipsis', { color: 'text.muted' })}
                  onClick={onActivate && (() => selection.select(index))}
                >
                  …
                </Text>
              ) : (
                renderItem(index)
              )}
            </Fragment>
          ))}
        </Text>
      </Box>
    </Box>
  );
}
