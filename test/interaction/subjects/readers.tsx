import { Box, Text } from 'tessera-tui';
import * as ui from 'tessera-tui/components';
import { createEditorBuffer, DocumentView, Editor } from 'tessera-tui/documents';
import { Terminal, TerminalScreen } from 'tessera-tui/terminal';
import { idOf, name } from './ids.js';

/** A paragraph that wraps differently at each width, and of which every row names it. */
const paragraph = (id) => `${name(id)} `.repeat(1 + ((id * 7) % 24)).trim();
const textOf = (ids) => ids.map(paragraph).join('\n');
const paragraphs = (ids) => ids.map((id) => <Text key={id}>{paragraph(id)}</Text>);
const READING = ['down', 'pagedown', 'pagedown', 'up', 'pageup'];

/** The widgets that scroll without a highlight. */
export const READERS = {
  VirtualList: {
    keys: READING,
    render: (ids) => <ui.VirtualList autoFocus items={ids} getKey={(id) => id} renderItem={paragraph} />,
  },
  Transcript: {
    keys: READING,
    follows: true,
    render: (ids) => <ui.Transcript autoFocus items={ids} getKey={(id) => id} renderItem={paragraph} />,
  },
  ScrollView: { keys: READING, render: (ids) => <ui.ScrollView autoFocus>{paragraphs(ids)}</ui.ScrollView> },
  'ScrollView of one text': {
    keys: READING,
    isText: true,
    render: (ids) => <ui.ScrollView autoFocus>{textOf(ids)}</ui.ScrollView>,
  },
  Box: {
    keys: ['x'],
    render: (ids) => (
      <Box flexDirection="column" flexGrow={1} overflow="scroll">
        {paragraphs(ids)}
      </Box>
    ),
  },
  DocumentView: { keys: READING, isText: true, render: (ids) => <DocumentView autoFocus>{textOf(ids)}</DocumentView> },
  TextArea: {
    keys: READING,
    isFixed: true,
    render: (ids) => <ui.TextArea autoFocus maxRows={8} defaultValue={textOf(ids)} />,
  },
  Composer: {
    keys: READING,
    isFixed: true,
    render: (ids) => <ui.Composer autoFocus prefix="" maxRows={8} defaultValue={textOf(ids)} />,
  },
  Editor: {
    keys: READING,
    isFixed: true,
    start: (ids) => createEditorBuffer(textOf(ids)),
    render: (_, __, buffer) => <Editor autoFocus buffer={buffer} />,
  },
  'controlled TextArea': {
    keys: READING,
    isText: true,
    render: (ids) => <ui.TextArea autoFocus maxRows={8} value={textOf(ids)} />,
  },
  'Editor that another participant edits': {
    keys: READING,
    start: (ids) => createEditorBuffer(`${textOf(ids)}\n`),
    render(ids, _, buffer) {
      const at = (line) => ({ line, column: 0 });
      for (let line = buffer.lines.length - 2; line >= 0; line--)
        if (!ids.includes(idOf(buffer.lines[line]))) buffer.applyEdit({ start: at(line), end: at(line + 1) }, '');
      for (const [line, id] of ids.entries()) {
        const from = buffer.lines.indexOf(paragraph(id));
        if (from === line) continue;
        if (from >= 0) buffer.applyEdit({ start: at(from), end: at(from + 1) }, '');
        buffer.applyEdit({ start: at(line), end: at(line) }, `${paragraph(id)}\n`);
      }
      return <Editor autoFocus lineNumbers={false} buffer={buffer} />;
    },
  },
  Terminal: {
    keys: ['x'],
    isFixed: true,
    isTerminal: true,
    async start(ids) {
      const screen = new TerminalScreen({ convertEol: true, columns: 32, rows: 10 });
      // Words of four cells, which a row of any width shows one of whole.
      await screen.write(`${ids.map((id) => `${name(id)} `.padEnd(4).repeat(1 + (id % 20))).join('\n')}\n`);
      return screen;
    },
    end: (screen) => screen.dispose(),
    render: (_, __, screen) => <Terminal screen={screen} />,
  },
};
