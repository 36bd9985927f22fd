import { basename, dirname } from 'node:path';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Box, type DOMElement, Text, useFocusManager, useKeymap } from 'tessera-tui';
import { StatusBar } from 'tessera-tui/components';
import {
  codeFormatter,
  DocumentView,
  type MarkdownHeading,
  markdownFormatter,
  markdownHeadings,
} from 'tessera-tui/documents';
import { formatOf, languageOf } from './describe-file.js';
import type { Place } from './follow-link.js';
import { Outline } from './outline.js';

interface PageProps {
  readonly place: Place;
  readonly showsOutline: boolean;
  readonly onShowOutline: (shows: boolean) => void;
  readonly onLinkPress: (address: string) => void;
}

/** One file beside its outline. */
export function Page({ place: { file, line: start }, showsOutline, onShowOutline, onLinkPress }: PageProps): ReactNode {
  const language = languageOf(file);
  const isMarkdown = language === 'markdown';
  const [showsSource, setShowsSource] = useState(!isMarkdown);
  const [wrap, setWrap] = useState(true);
  const [link, setLink] = useState<string>();
  // `wanted` holds only until the view moves on, so that the same line can be asked for again.
  const [{ line, wanted }, setPosition] = useState<{ line: number; wanted?: number }>({ line: start, wanted: start });
  const [page, text, outline] = [useRef<DOMElement>(null), useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const [isOutlineAskedFor, setOutlineAskedFor] = useState(false);
  const isInOutline = useFocusManager().activeId === 'outline';

  const formatter = useMemo(
    () => (showsSource ? codeFormatter(language) : markdownFormatter({ baseDirectory: dirname(file.path) })),
    [showsSource, language, file],
  );
  const headings = useMemo(
    () => (isMarkdown && showsOutline ? markdownHeadings(file.text) : []),
    [isMarkdown, showsOutline, file],
  );
  const hasOutline = headings.length > 1 || (showsOutline && isOutlineAskedFor);

  const goTo = (heading: MarkdownHeading): void => setPosition({ line: heading.line, wanted: heading.line });
  const read = (): void => text.current?.focus();
  // It also runs when the user comes back to this page.
  useEffect(() => {
    read();
    return () => setPosition((position) => ({ line: position.line }));
  }, [showsSource]);
  const toggleOutline = (): void => {
    if (isInOutline) read();
    else outline.current?.focus();
    setOutlineAskedFor(!isInOutline);
    onShowOutline(!isInOutline);
  };
  const toggleSource = (): void => {
    setPosition({ line, wanted: line });
    setShowsSource(!showsSource);
  };
  useKeymap(
    {
      'reader.read': { keys: 'escape', label: 'text', enabled: isInOutline, run: read },
      'reader.outline': { keys: 'o', label: isInOutline ? 'hide' : 'outline', enabled: isMarkdown, run: toggleOutline },
      'reader.source': { keys: 's', description: 'show or hide the source', enabled: isMarkdown, run: toggleSource },
      'reader.wrap': { keys: 'w', description: 'wrap long lines, or not', run: () => setWrap(!wrap) },
    },
    { within: page },
  );

  return (
    <>
      <Box ref={page} flexGrow={1} flexBasis={0}>
        {hasOutline && (
          <Outline
            ref={outline}
            headings={headings}
            selected={Math.max(
              0,
              headings.findLastIndex((heading) => heading.line <= line),
            )}
            autoFocus={isOutlineAskedFor}
            onSelect={goTo}
            onActivate={(heading) => {
              goTo(heading);
              read();
            }}
          />
        )}
        <DocumentView
          key={String(showsSource)}
          ref={text}
          flexGrow={1}
          flexBasis={0}
          paddingLeft={hasOutline && !showsSource ? 2 : 1}
          paddingTop={hasOutline ? 1 : 0}
          formatter={formatter}
          softWrap={wrap}
          lineNumbers={showsSource && 'source'}
          scrollToLine={wanted}
          // The last headings cannot reach the top, and the outline must still be able to select them.
          onTopLineChange={(top) => setPosition({ line: isInOutline ? line : top })}
          onLinkPress={showsSource ? undefined : onLinkPress}
          onLinkHighlight={setLink}
          empty="The file is empty."
        >
          {file.text}
        </DocumentView>
      </Box>
      <StatusBar
        left={
          <Text bold literal wrap="truncate-middle">
            {basename(file.path)}
          </Text>
        }
        right={
          <Text literal wrap="truncate-middle" color={link ? 'accent.secondary' : 'text.muted'}>
            {link ? `→ ${link}` : `line ${line} · ${formatOf(file)}`}
          </Text>
        }
      />
    </>
  );
}
