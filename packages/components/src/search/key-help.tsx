import { type ActionState, Box, type Keys, Text, useActionsBehind, useKeymap, useWindowSize } from '@tessera/react';
import { type ReactNode, useMemo, useState } from 'react';
import { formatKey } from '../feedback/key-hints/format-key.js';
import { KeyHints } from '../feedback/key-hints/key-hints.js';
import { Modal, type ModalProps } from '../overlays/modal.js';
import { Overlay } from '../overlays/overlay.js';
import { useRunAfterCommit } from '../overlays/use-run-after-commit.js';
import { useControlled } from '../widget/use-controlled.js';
import { useWidget, type Widget, type WidgetProps } from '../widget/use-widget.js';
import type { SearchItem } from './search-item.js';
import { SearchPalette, type SearchPaletteProps } from './search-palette/search-palette.js';

type KeyHelpPart = 'label' | 'group' | 'key';

/** The props of `KeyHelp`. The rest are those of its `Modal`. */
export interface KeyHelpProps
  extends Omit<ModalProps, 'open' | 'onClose' | 'children' | 'styles'>,
    Pick<WidgetProps<KeyHelpPart>, 'styles'> {
  /** Whether it shows, if you control that. */
  readonly open?: boolean;
  /** Whether it shows at first. @default false */
  readonly defaultOpen?: boolean;
  /** Its key has been pressed. */
  readonly onOpen?: () => void;
  /** The user has dismissed it, or chosen an action. */
  readonly onClose?: () => void;
  /** The keys of the action `keyHelp.open`. `[]` is none. @default ['?', 'f1'] */
  readonly openKey?: Keys;
}

const OPEN_KEYS = ['?', 'f1'];
/** The margins, borders, input, rule and hints around the list. */
const ROWS_AROUND = 8;

/** `deleteWord` and `delete-word` give `delete word`. */
const toWords = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[-_.]+/gu, ' ')
    .trim()
    .toLowerCase();
const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

interface Entry extends SearchItem {
  readonly state: ActionState;
  readonly group: string;
  readonly keys: string;
}

function toEntry(state: ActionState): Entry {
  const dot = state.action.indexOf('.');
  const group = state.group ?? (dot > 0 ? capitalize(toWords(state.action.slice(0, dot))) : 'General');
  const label = capitalize(state.description ?? state.label ?? toWords(state.action.slice(dot + 1)));
  const keys = state.keys.map(formatKey);
  const aliases = [...new Set([...keys, ...state.keys, `${group} ${label}`, state.action])];
  return { state, label, group, keys: keys.join('  '), aliases };
}

interface BindingsProps extends Pick<SearchPaletteProps, 'scrollTop' | 'stickToEnd' | 'onScroll' | 'onPaste'> {
  readonly part: Widget<KeyHelpPart>['part'];
  readonly onRun: (action: ActionState) => void;
}

function Bindings({ part, onRun, ...props }: BindingsProps): ReactNode {
  const actions = useActionsBehind();
  const entries = useMemo(
    () => actions.filter(({ enabled, keys }) => enabled && keys.length > 0).map(toEntry),
    [actions],
  );
  const [query, setQuery] = useState('');
  const { rows } = useWindowSize();
  return (
    <SearchPalette
      placeholder="Search for an action or a key…"
      aria-label="Search the keys"
      empty={entries.length > 0 ? 'No matches' : 'No keys'}
      flexGrow={1}
      scrollsForWidget
      {...props}
      listProps={{ maxHeight: Math.max(1, rows - ROWS_AROUND) }}
      items={entries}
      getKey={({ state }) => state.action}
      query={query}
      onQueryChange={setQuery}
      onActivate={({ state }) => onRun(state)}
      renderItem={({ group, keys }, { label }) => (
        <Box flexGrow={1} columnGap={2} marginRight={1}>
          <Text {...part('label', { wrap: 'truncate', flexGrow: 1 })}>
            {label}
            {query.trim() !== '' && <Text {...part('group', { color: 'text.muted', bold: false })}> · {group}</Text>}
          </Text>
          <Text {...part('key', { bold: true, wrap: 'truncate', flexShrink: 0, maxWidth: '60%' })}>{keys}</Text>
        </Box>
      )}
    />
  );
}

/** Every key that works now, in groups and with a search. Mount it once; `?` or F1 opens it. */
export function KeyHelp(props: KeyHelpProps): ReactNode {
  const { open, defaultOpen = false, onOpen, onClose, openKey = OPEN_KEYS, styles, ...rest } = props;
  const { scrollTop, stickToEnd, onScroll, ...modal } = rest;
  const [isOpen, setOpen] = useControlled(open, defaultOpen, (opens) => (opens ? onOpen : onClose)?.());
  const { root, part } = useWidget('KeyHelp', { styles });
  // Dialogs and menus have keys to explain too.
  useKeymap(
    {
      'keyHelp.open': {
        keys: openKey,
        label: isOpen ? undefined : 'help',
        description: 'show or hide this help',
        group: 'General',
        run: () => setOpen(!isOpen),
      },
    },
    { global: true, isActive: !props.disabled },
  );
  const runLater = useRunAfterCommit();
  const close = (): void => setOpen(false);
  const run = ({ action, run }: ActionState): void => {
    close();
    if (action !== 'keyHelp.open') runLater(run);
  };
  if (!isOpen) return null;
  // The outer layer lifts it above an open menu.
  return (
    <Overlay layer="toast">
      <Box {...root}>
        <Modal title="Keys" placement="top" width={64} {...modal} onClose={close}>
          <Bindings {...{ part, scrollTop, stickToEnd, onScroll }} onPaste={props.onPaste} onRun={run} />
          <KeyHints marginTop={1} flexShrink={0} />
        </Modal>
      </Box>
    </Overlay>
  );
}
