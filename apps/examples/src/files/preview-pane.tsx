import { type ReactNode, useEffect, useState } from 'react';
import { Text, useFocusManager } from 'tessera-tui';
import { type FileEntry, List, Panel } from 'tessera-tui/components';
import { type Preview, readPreview } from './read-preview.js';

/** The last preview stays until the next has been read, so that moving through files does not flicker. */
function usePreview(entry: FileEntry | undefined, reloadKey: number): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    let isWanted = true;
    if (entry) void readPreview(entry).then((read) => isWanted && setPreview(read));
    return () => {
      isWanted = false;
    };
  }, [entry, reloadKey]);
  return entry && preview;
}

/** A path as a panel's title. */
export function PathTitle({ path }: { path: string }): ReactNode {
  return <Text literal>{path.replaceAll('\n', '␊')}</Text>;
}

/** The text of a file with line numbers, or why there is none. */
export function PreviewPane({ entry, reloadKey }: { entry: FileEntry | undefined; reloadKey: number }): ReactNode {
  const preview = usePreview(entry, reloadKey);
  const { lines = [], notice = 'Nothing selected', summary } = preview ?? {};
  // Each file gets a new list, which takes over the focus if the last one had it.
  const { activeId } = useFocusManager();
  const title = preview && <PathTitle path={preview.entry.relativePath} />;
  return (
    <Panel title={title} footer={summary} flexGrow={1} flexBasis={0}>
      <List
        key={preview?.entry.path}
        id="preview"
        items={lines}
        empty={notice}
        autoFocus={activeId === 'preview'}
        flexGrow={1}
        mark=""
        hover={false}
        renderItem={(line, { index, isSelected, isFocused }) => (
          <>
            <Text color={isSelected && isFocused ? undefined : 'code.line_number'} flexShrink={0} selectable={false}>
              {`${String(index + 1).padStart(String(lines.length).length)} `}
            </Text>
            <Text wrap="truncate" color="text.primary" bold={isSelected && isFocused} literal>
              {line}
            </Text>
          </>
        )}
      />
    </Panel>
  );
}
