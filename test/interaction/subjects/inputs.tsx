import { useState } from 'react';
import { Text } from 'tessera-tui';
import * as ui from 'tessera-tui/components';

function EditedCell({ onChange }) {
  const [text, setText] = useState('5');
  const validate = ({ value }) => (value.length > 2 ? 'Too long' : undefined);
  const columns = [{ key: 'text', editable: true, format: (row) => `<${row.text}>`, validate }];
  const onEdit = ({ value }) => [setText(value), onChange(value)];
  return <ui.Table autoFocus header={false} rows={[{ text }]} columns={columns} onEdit={onEdit} />;
}

const TYPING = ['1', '2', '7', 'backspace', 'left', 'right', 'home', 'end', 'delete'];
const digitsIn = (text) => text.replace(/\D/g, '');

/** The widgets that hold a value. `read` takes that from the screen. */
export const INPUTS = {
  TextInput: { keys: TYPING, first: '', read: digitsIn, render: (app) => <ui.TextInput autoFocus {...app} /> },
  NumberInput: {
    keys: [...TYPING, 'up'],
    first: 5,
    // While it is empty, the value is the one that it had.
    read: (text) => (digitsIn(text) === '' ? undefined : Number(digitsIn(text))),
    render: (app) => <ui.NumberInput autoFocus min={0} defaultValue={5} {...app} />,
  },
  DatePicker: {
    keys: [...TYPING, 'down', 'space'],
    first: '2026-01-12',
    // Text that is no day yet leaves the value as it was.
    read: (text) => text.match(/^[▌ ] ([1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8]))$/m)?.[1],
    render: (app) => <ui.DatePicker autoFocus locale="sv" today="2026-01-05" defaultValue="2026-01-12" {...app} />,
  },
  'a cell of a Table': {
    keys: [...TYPING, 'f2', 'f2', 'tab'],
    first: '5',
    // Only a cell that is not being edited has its brackets.
    read: (text) => /<(\d*)>/.exec(text)?.[1],
    render: (app) => <EditedCell {...app} />,
  },
  TextArea: { keys: TYPING, first: '', read: digitsIn, render: (app) => <ui.TextArea autoFocus {...app} /> },
  Composer: {
    keys: TYPING,
    first: '',
    read: digitsIn,
    render: (app) => <ui.Composer autoFocus clearOnSubmit={false} {...app} />,
  },
  Slider: {
    keys: ['left', 'right', 'home', 'end', 'pageup'],
    first: 50,
    read: (text) => Number(digitsIn(text)),
    render: ({ onChange }) => <ui.Slider autoFocus defaultValue={50} onChange={onChange} />,
  },
  Checkbox: {
    keys: ['space'],
    first: false,
    read: (text) => text.includes('✓'),
    render: ({ onChange }) => <ui.Checkbox autoFocus label="on" onChange={onChange} />,
  },
};

/** Panes that are filled to their edges, so that the screen shows their widths. */
export const splitter = (ids) => (
  <ui.Splitter autoFocus defaultSizes={[4, 1, 2]}>
    {ids.map((id) => (
      <Text key={id} wrap="truncate">
        {'x'.repeat(50)}
      </Text>
    ))}
  </ui.Splitter>
);
