import { useIsInTranscript, useWidget, type WidgetProps } from '@tessera/components';
import { Box, useScreen } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { EntriesView } from './entries-view.js';
import { EMPTY_DOCUMENT, updateDocument } from './growing-document.js';
import { RoomContext, useRoom } from './room.js';
import { useMarkdownScrollback } from './use-markdown-scrollback.js';
import { type MarkdownOptions, useMarkdownView } from './use-markdown-view.js';
import { type MarkdownPart, ViewContext } from './view-context.js';

/** The props of `Markdown`. */
export interface MarkdownProps extends WidgetProps<MarkdownPart>, MarkdownOptions {
  /** The source. */
  readonly children?: string;
  /** Says that more is to come, so that marks that are half typed at the end do not show. @default false */
  readonly streaming?: boolean;
  /** In an inline app, writes each block into the scrollback once it is final. A `Transcript` sees to that itself. @default false */
  readonly scrollback?: boolean;
  /** With `scrollback`: called when `streaming` is over and the last block has been written. */
  readonly onWritten?: () => void;
}

/** What passes into the scrollback is text. */
const noPicture = (): undefined => undefined;

/** A Markdown document. As its source grows or changes, only the blocks that differ are parsed and laid out. */
export function Markdown(props: MarkdownProps): ReactNode {
  const { children = '', streaming = false, scrollback = false, onWritten, ...looks } = props;
  const {
    align,
    components,
    compact,
    headingPrefixes,
    listPrefixes,
    showAddresses,
    baseDirectory,
    loadImage,
    ...rest
  } = looks;
  const { root, ref, part } = useWidget('Markdown', rest, {
    accessibleRole: 'document',
    defaultStyle: { flexDirection: 'column' },
  });

  // Any earlier document gives the same result, so one from a render that was abandoned does no harm.
  const latest = useRef(EMPTY_DOCUMENT);
  latest.current = updateDocument(latest.current, children, streaming);

  const isInTranscript = useIsInTranscript();
  const { screen } = useScreen();
  const mode = isInTranscript ? 'item' : scrollback ? 'alone' : undefined;
  const elements = useMarkdownScrollback(ref, latest.current, { mode, onWritten: scrollback ? onWritten : undefined });
  const passes = isInTranscript ? screen === 'inline' : scrollback;
  const images = { baseDirectory, loadImage: passes ? noPicture : loadImage };
  const view = useMarkdownView(
    {
      align,
      components,
      compact,
      headingPrefixes,
      listPrefixes,
      showAddresses,
      ...images,
      passes,
      styles: rest.styles,
    },
    part,
  );

  const { room, ruler } = useRoom();
  return (
    <ViewContext value={view}>
      <RoomContext value={room}>
        <Box {...root}>
          <Box flexDirection="column">
            {ruler}
            <EntriesView entries={latest.current.entries} elements={elements} />
          </Box>
        </Box>
      </RoomContext>
    </ViewContext>
  );
}
