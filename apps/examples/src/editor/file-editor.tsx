import { basename } from 'node:path';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Box, Text, useKeymap, useWindowSize } from 'tessera-tui';
import { KeyHints, Splitter, StatusBar } from 'tessera-tui/components';
import { createEditorBuffer, Editor, type EditorBuffer, type TextFile } from 'tessera-tui/documents';
import { formatOf, languageOf } from '../reader/describe-file.js';
import { Preview } from './preview.js';
import { useSaving } from './use-saving.js';

const ROOM_FOR_PREVIEW = 70;

function Status({ file, buffer }: { file: TextFile<string>; buffer: EditorBuffer }): ReactNode {
  const isModified = useSyncExternalStore(buffer.watch, () => buffer.isModified);
  const details = useSyncExternalStore(
    buffer.watch,
    () => `${buffer.caret.line + 1}:${buffer.caret.column + 1} · ${formatOf(file)}`,
  );
  const name = (
    <Text wrap="truncate-start">
      <Text bold>{basename(file.path)}</Text>
      {isModified && <Text color="warning"> ● modified</Text>}
    </Text>
  );
  return <StatusBar left={name} right={<Text color="text.muted">{details}</Text>} />;
}

export function FileEditor({ file }: { file: TextFile<string> }): ReactNode {
  const [buffer] = useState(() => createEditorBuffer(file.text));
  const language = languageOf(file);
  const isMarkdown = language === 'markdown';
  const { columns } = useWindowSize();
  const [hasPreview, setHasPreview] = useState(isMarkdown && columns >= ROOM_FOR_PREVIEW);
  const [wrap, setWrap] = useState(isMarkdown);
  const { save, quit } = useSaving(file, buffer);
  useKeymap({
    'file.save': { keys: 'ctrl+s', label: 'save', run: save },
    'file.quit': { keys: ['ctrl+q', 'ctrl+c'], label: 'quit', run: quit },
    'view.preview': { keys: 'alt+p', label: 'preview', enabled: isMarkdown, run: () => setHasPreview(!hasPreview) },
    'view.wrap': { keys: 'alt+w', label: 'wrap', run: () => setWrap(!wrap) },
  });

  const editor = <Editor autoFocus flexGrow={1} buffer={buffer} language={language} softWrap={wrap} />;
  return (
    <Box flexDirection="column" height="100%">
      {hasPreview ? (
        <Splitter flexGrow={1}>
          {editor}
          <Preview buffer={buffer} />
        </Splitter>
      ) : (
        editor
      )}
      <Status file={file} buffer={buffer} />
      <KeyHints paddingX={1} />
    </Box>
  );
}
