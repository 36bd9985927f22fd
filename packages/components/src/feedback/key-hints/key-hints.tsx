import { type ActiveBinding, Box, type Keys, Text, useActiveBindings } from '@tessera/react';
import type { ReactNode } from 'react';
import { JUSTIFY } from '../../sizing/justify.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { formatKey } from './format-key.js';

/** A key, and what it does. */
export interface KeyHint {
  /** A key such as `'ctrl+s'`, several that are shown with `/` between them, or any text. */
  readonly keys: Keys;
  /** A word or two. */
  readonly label: string;
  /** Called for a click on the hint. It binds no key. */
  readonly onPress?: () => void;
}

/** The props of `KeyHints`. */
export interface KeyHintsProps extends WidgetProps<'hint' | 'key' | 'label'> {
  /** The hints, the most important first. @default the active bindings that have a label, nearest to the focus first */
  readonly hints?: readonly KeyHint[];
  /** The rows that it may fill. Hints that do not fit are dropped whole, from the end. @default 1 */
  readonly maxRows?: number;
  /** The side that the hints keep to. @default 'left' */
  readonly align?: 'left' | 'center' | 'right';
}

/** Each action shows its first key, and neighbours with one label share a hint, as in `←/→ adjust`. */
export function toHints(bindings: readonly ActiveBinding[]): KeyHint[] {
  const hints: { keys: string[]; label: string }[] = [];
  for (const { keys, label, isSecondary } of bindings) {
    if (isSecondary) continue;
    const last = hints.at(-1);
    if (last && last.label === label) last.keys.push(keys[0]);
    else if (label) hints.push({ keys: [keys[0]], label });
  }
  return hints;
}

const isHelp = ({ action }: ActiveBinding): boolean => action === 'keyHelp.open';

/** A help bar: the keys that work now, and what they do. */
export function KeyHints({ hints, maxRows = 1, align = 'left', ...props }: KeyHintsProps): ReactNode {
  const bindings = useActiveBindings();
  const { root, part } = useWidget('KeyHints', props, {
    'aria-role': 'toolbar',
    defaultStyle: { selectable: false },
  });
  const show = ({ keys, label, onPress }: KeyHint, index: number): ReactNode => (
    <Text key={index} {...part('hint', { wrap: 'truncate' })} onClick={onPress && (() => onPress())}>
      <Text {...part('key', { bold: true })}>{[keys].flat().map(formatKey).join('/')}</Text>{' '}
      <Text {...part('label', { color: 'text.muted' })}>{label}</Text>
    </Text>
  );
  const others = hints ?? toHints(bindings.filter((binding) => !isHelp(binding)));
  // The key for help comes last and is never dropped, as it leads to the hints that are.
  const [help] = hints ? [] : toHints(bindings.filter(isHelp));
  // What does not fit wraps to rows that are clipped, so nothing has to be measured.
  return (
    <Box {...root} defaultStyle={{ justifyContent: JUSTIFY[align], ...root.defaultStyle }}>
      <Box
        flexGrow={help ? 0 : 1}
        flexWrap="wrap"
        columnGap={2}
        justifyContent={JUSTIFY[align]}
        minHeight={1}
        maxHeight={maxRows >= 1 ? maxRows : 1}
        overflow="hidden"
      >
        {others.map(show)}
      </Box>
      {help && (
        <Box flexShrink={0} alignSelf="flex-end" marginLeft={others.length > 0 ? 2 : 0}>
          {show(help, 0)}
        </Box>
      )}
    </Box>
  );
}
