import { type ReactNode, useState } from 'react';
import { Box, useKeymap } from 'tessera-tui';
import { MenuBar, type MenuBarItem, type MenuBarProps, TextArea } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Overlays/MenuBar',
  component: MenuBar,
  argTypes: { onActivate: { action: true } },
  parameters: { columns: 60, rows: 10, keys: ['alt+v', 'down', 'right'] },
} satisfies Meta<typeof MenuBar>;

function Notes(props: Partial<MenuBarProps>): ReactNode {
  const [text, setText] = useState('Press F10, or click a title.');
  const [isFramed, setFramed] = useState(true);
  const [color, setColor] = useState('Plain');
  useKeymap({
    'file.new': { keys: 'ctrl+o', label: 'new', run: () => setText('') },
    'view.frame': { keys: 'f2', label: 'frame', run: () => setFramed(!isFramed) },
  });
  const colors = ['Plain', 'Green', 'Cyan'].map((label) => ({
    label,
    radio: true,
    checked: label === color,
    onChoose: () => setColor(label),
  }));
  const items: MenuBarItem[] = [
    { label: 'File', submenu: [{ label: 'New', keyAction: 'file.new' }] },
    {
      label: 'Edit',
      submenu: [
        { label: 'Undo', keyAction: 'edit.undo' },
        { label: 'Redo', keyAction: 'edit.redo' },
        { kind: 'spacer' },
        { label: 'Select all', keyAction: 'edit.selectAll' },
      ],
    },
    {
      label: 'View',
      keys: 'alt+v',
      submenu: [
        { label: 'Frame', checked: isFramed, keyAction: 'view.frame' },
        { kind: 'spacer' },
        { label: 'Colour', submenu: colors },
      ],
    },
  ];
  return (
    <Box flexDirection="column" flexGrow={1}>
      <MenuBar {...props} items={items} />
      <TextArea
        autoFocus
        value={text}
        onChange={setText}
        height={8}
        borderStyle={isFramed ? 'round' : undefined}
        color={color === 'Plain' ? undefined : color.toLowerCase()}
      />
    </Box>
  );
}

export const Editor: StoryObj<typeof MenuBar> = { render: (args) => <Notes {...args} /> };
