import { Activity, type ReactNode, useState } from 'react';
import { Box, useApp, useClipboard, useKeymap, useWindowSize } from 'tessera-tui';
import { KeyHelp, KeyHints, useToast } from 'tessera-tui/components';
import type { TextFile } from 'tessera-tui/documents';
import { followLink, isOutside, type Place } from './follow-link.js';
import { Page } from './page.js';

/** The outline takes a pass over the whole text, so that of a larger one waits until it is asked for. */
const LARGE = 2_000_000;

interface History {
  /** Each has a number that no earlier one had, as its key. */
  readonly visits: readonly (Place & { readonly number: number })[];
  readonly at: number;
}

/** Reads a file, and the files that its links lead to. */
export function Reader({ file }: { file: TextFile<string> }): ReactNode {
  const { exit } = useApp();
  const { copy } = useClipboard();
  const toast = useToast();
  const { columns } = useWindowSize();
  const [wantsOutline, setWantsOutline] = useState<boolean>();
  const [{ visits, at }, setHistory] = useState<History>({ visits: [{ file, line: 1, number: 0 }], at: 0 });

  const follow = (address: string): void => {
    try {
      if (isOutside(address)) {
        // A browser would start on this machine, which over ssh is not the user's.
        void copy(address);
        toast.push(`Copied the address ${address}`);
        return;
      }
      const visit = { ...followLink(address, visits[at].file), number: visits[visits.length - 1].number + 1 };
      setHistory({ visits: [...visits.slice(0, at + 1), visit], at: at + 1 });
    } catch (error) {
      toast.push((error as Error).message, { status: 'error' });
    }
  };
  const go = (by: number) => (): void => setHistory({ visits, at: at + by });
  useKeymap({
    'reader.back': { keys: ['[', 'backspace', 'alt+left'], label: 'back', enabled: at > 0, run: go(-1) },
    'reader.forward': { keys: [']', 'alt+right'], label: 'forward', enabled: at < visits.length - 1, run: go(1) },
    'reader.quit': { keys: 'q', label: 'quit', run: () => exit() },
  });

  return (
    <Box flexDirection="column" height="100%">
      {/* A hidden page keeps its place, its search and its selected link. */}
      {visits.map((visit, index) => (
        <Activity key={visit.number} mode={index === at ? 'visible' : 'hidden'}>
          <Page
            place={visit}
            showsOutline={wantsOutline ?? (columns >= 80 && visit.file.text.length < LARGE)}
            onShowOutline={setWantsOutline}
            onLinkPress={follow}
          />
        </Activity>
      ))}
      <KeyHints paddingX={1} />
      <KeyHelp />
    </Box>
  );
}
