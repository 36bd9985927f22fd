import { basename } from 'node:path';
import { type ReactNode, useMemo, useState } from 'react';
import { Box, Text, useApp, useKeymap } from 'tessera-tui';
import { KeyHints, StatusBar } from 'tessera-tui/components';
import { codeFormatter, DocumentView, markdownFormatter, type TextFile } from 'tessera-tui/documents';
import { formatOf, languageOf } from './describe-file.js';

export function Reader({ file }: { file: TextFile<string> }): ReactNode {
  const { exit } = useApp();
  const language = languageOf(file);
  const [showsSource, setShowsSource] = useState(language !== 'markdown');
  const [wrap, setWrap] = useState(true);
  const [line, setLine] = useState(1);
  const formatter = useMemo(
    () => (showsSource ? codeFormatter(language) : markdownFormatter()),
    [showsSource, language],
  );
  const [start, setStart] = useState(1);
  const toggleSource = (): void => {
    setStart(line);
    setShowsSource(!showsSource);
  };
  useKeymap({
    'reader.quit': { keys: 'q', label: 'quit', run: () => exit() },
    'reader.source': { keys: 's', label: 'source', enabled: language === 'markdown', run: toggleSource },
    'reader.wrap': { keys: 'w', label: 'wrap', run: () => setWrap(!wrap) },
  });

  return (
    <Box flexDirection="column" height="100%">
      <DocumentView
        key={String(showsSource)}
        autoFocus
        flexGrow={1}
        paddingLeft={1}
        formatter={formatter}
        softWrap={wrap}
        lineNumbers={showsSource && 'source'}
        scrollToLine={start}
        onTopLineChange={setLine}
        empty="The file is empty."
      >
        {file.text}
      </DocumentView>
      <StatusBar
        left={<Text bold>{basename(file.path)}</Text>}
        right={<Text color="text.muted">{`line ${line} · ${formatOf(file)}`}</Text>}
      />
      <KeyHints paddingX={1} />
    </Box>
  );
}
