import { useWidget, type WidgetProps } from '@tessera/components';
import { Box, Static, useLatest } from '@tessera/react';
import { type ReactNode, useEffect, useRef } from 'react';
import { EntriesView } from './entries-view.js';
import { EMPTY_DOCUMENT, updateDocument } from './growing-document.js';
import { RoomContext, useRoom } from './room.js';
import { type MarkdownOptions, useMarkdownView } from './use-markdown-view.js';
import { useScrollback } from './use-scrollback.js';
import { type MarkdownPart, ViewContext } from './view-context.js';

/** The props of `Markdown`. */
export interface MarkdownProps extends WidgetProps<MarkdownPart>, MarkdownOptions {
  /** The source. */
  readonly children?: string;
  /** Says that more is to come, so that marks that are half typed at the end do not show. @default false */
  readonly streaming?: boolean;
  /** In an inline app, writes finished blocks above the app for good. The source may then only grow. @default false */
  readonly scrollback?: boolean;
  /** With `scrollback`: called when `streaming` is over and the last block has been written. */
  readonly onWritten?: () => void;
}

/** What passes into the scrollback is rendered once, before any picture could have been read. */
const noPicture = (): undefined => undefined;

/** A Markdown document. As its source grows or changes, only the blocks that differ are parsed and laid out. */
export function Markdown(props: MarkdownProps): ReactNode {
  const { children = '', streaming = false, scrollback = false, onWritten, ...looks } = props;
  const { align, components, compact, showAddresses, baseDirectory, loadImage, ...rest } = looks;
  const { root, part } = useWidget('Markdown', rest, { defaultStyle: { flexDirection: 'column' } });

  // Any earlier document gives the same result, so one from a render that was abandoned does no harm.
  const latest = useRef(EMPTY_DOCUMENT);
  latest.current = updateDocument(latest.current, children, streaming);
  const { entries } = latest.current;
  const first = entries.findIndex(({ parsed }) => parsed.blocks.length > 0);

  const images = { baseDirectory, loadImage: scrollback ? noPicture : loadImage };
  const view = useMarkdownView({ align, components, compact, showAddresses, ...images, styles: rest.styles }, part);

  const ends = useScrollback(latest.current, scrollback);
  const written = Math.min(ends.at(-1) ?? 0, entries.length);
  const isWritten = scrollback && !streaming && written === entries.length;
  const report = useLatest(onWritten);
  useEffect(() => {
    if (isWritten) report.current?.();
  }, [isWritten]);

  const { room, ruler } = useRoom();
  const { ref, id, ...copied } = root;
  return (
    <ViewContext value={view}>
      <RoomContext value={room}>
        {scrollback && (
          <Static items={ends} style={{ width: '100%' }}>
            {(end, index) => (
              <Box key={end} {...copied}>
                <EntriesView entries={entries} first={first} from={ends[index - 1] ?? 0} to={Math.min(end, written)} />
              </Box>
            )}
          </Static>
        )}
        <Box {...root}>
          <Box flexDirection="column">
            {ruler}
            <EntriesView entries={entries} first={first} from={written} to={entries.length} />
          </Box>
        </Box>
      </RoomContext>
    </ViewContext>
  );
}
