import { type Command, type Keys, useCommands, useKeymap } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import { formatKey } from '../feedback/key-hints/format-key.js';
import { KeyHints } from '../feedback/key-hints/key-hints.js';
import { Modal, type ModalProps } from '../overlays/modal.js';
import { useRunAfterCommit } from '../overlays/use-run-after-commit.js';
import { useControlled } from '../widget/use-controlled.js';
import type { SearchItem } from './search-item.js';
import { SearchPalette, type SearchPaletteProps } from './search-palette/search-palette.js';

/** The props of `CommandPalette`. The rest are those of its `Modal`. */
export interface CommandPaletteProps extends Omit<ModalProps, 'open' | 'onClose' | 'children'> {
  /** Whether it shows, if you control that. */
  readonly open?: boolean;
  /** @default false */
  readonly defaultOpen?: boolean;
  /** Its opening key has been pressed. */
  readonly onOpen?: () => void;
  /** The user has dismissed it, or chosen a command. */
  readonly onClose?: () => void;
  /** The keys of the action `commandPalette.open`. `[]` is none. @default 'ctrl+p' */
  readonly openKey?: Keys;
  /** Whether commands that are not enabled are listed, faintly. @default false */
  readonly showDisabled?: boolean;
  /** Goes to the `SearchPalette`. A `describeItem` here can give commands descriptions and aliases. @default none */
  readonly searchProps?: Omit<SearchPaletteProps<Command>, 'items' | 'onActivate' | 'describeItem'> & {
    readonly describeItem?: (command: Command) => Partial<SearchItem> | undefined;
  };
}

const describe = ({ label, category, keys, enabled }: Command): SearchItem => ({
  label,
  group: category,
  aliases: category ? [`${category} ${label}`] : undefined,
  hint: keys.length > 0 ? formatKey(keys[0]) : undefined,
  disabled: !enabled,
});

interface CommandsProps extends Pick<CommandPaletteProps, 'showDisabled' | 'searchProps'> {
  readonly onActivate: (command: Command) => void;
}

function Commands({ showDisabled, searchProps, onActivate }: CommandsProps): ReactNode {
  const all = useCommands();
  const commands = useMemo(() => all.filter(({ enabled }) => enabled || showDisabled), [all, showDisabled]);
  return (
    <SearchPalette
      placeholder="Type a command…"
      empty="No commands"
      flexGrow={1}
      scrollsForWidget
      getKey={({ id }) => id}
      {...searchProps}
      items={commands}
      describeItem={(command) => ({ ...describe(command), ...searchProps?.describeItem?.(command) })}
      onActivate={onActivate}
    />
  );
}

/** Finds and runs the commands that `useCommand` has registered. Mount it once; its key opens it. */
export function CommandPalette(props: CommandPaletteProps): ReactNode {
  const { open, defaultOpen = false, onOpen, onClose, openKey = 'ctrl+p', showDisabled, searchProps, ...rest } = props;
  const { scrollTop, stickToEnd, onScroll, ...modal } = rest;
  const [isOpen, setOpen] = useControlled(open, defaultOpen, (opens) => (opens ? onOpen : onClose)?.());
  useKeymap(
    { 'commandPalette.open': { keys: openKey, label: 'commands', run: () => setOpen(true) } },
    { isActive: !isOpen && !props.disabled },
  );
  const run = useRunAfterCommit();
  const activate = (command: Command): void => {
    setOpen(false);
    run(command.run);
  };
  return (
    <Modal title="Commands" placement="top" width={60} {...modal} open={isOpen} onClose={() => setOpen(false)}>
      <Commands
        showDisabled={showDisabled}
        searchProps={{ scrollTop, stickToEnd, onScroll, onPaste: props.onPaste, ...searchProps }}
        onActivate={activate}
      />
      <KeyHints marginTop={1} flexShrink={0} />
    </Modal>
  );
}
