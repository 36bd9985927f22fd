import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type ReactNode, useMemo, useState } from 'react';
import { Box, Text, useFocusManager } from 'tessera-tui';
import { type FileEntry, Panel, ScrollView } from 'tessera-tui/components';
import { codeFormatter, DocumentView, markdownFormatter } from 'tessera-tui/documents';
import { Image } from 'tessera-tui/graphics';
import { useAsyncEffect } from 'tessera-tui/state';
import { languageOf } from '../reader/describe-file.js';
import { type Preview, readPreview } from './read-preview.js';

/** Longer than the gap between the repeats of a held key, so that the files that it passes are not read. */
const PAUSE = 50;

/** The last preview stays until the next has been read, so that moving through files does not flicker. */
function usePreview(entry: FileEntry | undefined, reloadKey: number): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useAsyncEffect(
    async (signal) => {
      if (!entry) return;
      if (preview) await setTimeout(PAUSE, undefined, { signal });
      const read = await readPreview(entry);
      if (!signal.aborted) setPreview(read);
    },
    [entry, reloadKey],
  );
  return entry && preview;
}

/** A path as a panel's title. */
export function PathTitle({ path }: { path: string }): ReactNode {
  return <Text literal>{path.replaceAll('\n', '␊')}</Text>;
}

interface Focus {
  readonly id: string;
  readonly autoFocus: boolean;
}

function TextPreview({ path, text, ...focus }: Focus & { path: string; text: string }): ReactNode {
  const language = languageOf({ path, text });
  const isProse = language === 'markdown';
  // Code keeps its shape, unless it is minified or its lines are paragraphs.
  const wraps = useMemo(() => isProse || text.split('\n').some((line) => line.length > 300), [isProse, text]);
  const formatter = useMemo(
    () =>
      isProse ? markdownFormatter({ baseDirectory: dirname(path), showAddresses: false }) : codeFormatter(language),
    [isProse, language, path],
  );
  return (
    <DocumentView {...focus} flexGrow={1} formatter={formatter} softWrap={wraps} lineNumbers={!isProse && 'source'}>
      {text}
    </DocumentView>
  );
}

function Content({ preview, ...focus }: Focus & { preview: Preview | undefined }): ReactNode {
  const { entry, text, picture, names, notice = 'Nothing selected' } = preview ?? {};
  // Such as that the picture is damaged, or that its format needs sharp.
  const [failed, setFailed] = useState<{ picture: Uint8Array; message: string }>();
  const failure = failed?.picture === picture ? failed : undefined;
  if (entry && text !== undefined) return <TextPreview {...focus} path={entry.path} text={text} />;
  if (names) {
    return (
      <ScrollView {...focus} flexGrow={1}>
        {names.map((name, index) => (
          <Text key={index} wrap="truncate" color={name.endsWith('/') ? 'accent.primary' : undefined}>
            <PathTitle path={name} />
          </Text>
        ))}
      </ScrollView>
    );
  }
  return (
    <Box {...focus} focusable flexGrow={1} flexBasis={0} justifyContent="center" marginRight={1}>
      {picture && !failure ? (
        <Image src={picture} flexGrow={1} flexBasis={0} onError={({ message }) => setFailed({ picture, message })} />
      ) : (
        <Text literal color="text.muted" alignSelf="center" textAlign="center">
          {failure?.message ?? notice}
        </Text>
      )}
    </Box>
  );
}

/** A file as code, Markdown or a picture, or why it cannot be shown. */
export function PreviewPane({ entry, reloadKey }: { entry: FileEntry | undefined; reloadKey: number }): ReactNode {
  const preview = usePreview(entry, reloadKey);
  // Each file gets a new view, which takes over the focus if the last one had it.
  const { activeId } = useFocusManager();
  const title = preview && <PathTitle path={preview.entry.relativePath} />;
  return (
    <Panel title={title} footer={preview?.summary} flexGrow={1} flexBasis={0} paddingRight={0}>
      <Content key={preview?.entry.path} id="preview" autoFocus={activeId === 'preview'} preview={preview} />
    </Panel>
  );
}
