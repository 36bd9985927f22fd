import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { useTimeout } from 'tessera-tui';
import { DocumentView, type EditorBuffer, markdownFormatter } from 'tessera-tui/documents';

const markdown = markdownFormatter();
/** The preview has to read the whole text, so it waits for a pause in the typing. */
const PAUSE = 120;
/** The lines that show above the caret's. */
const LEAD = 6;

function Pause({ onEnd }: { onEnd: () => void }): null {
  useTimeout(onEnd, PAUSE);
  return null;
}

/** The buffer as Markdown. It follows the caret, and a click on it moves the caret. */
export function Preview({ buffer }: { buffer: EditorBuffer }): ReactNode {
  const version = useSyncExternalStore(buffer.subscribe, buffer.getVersion);
  const [shown, setShown] = useState(() => ({ version, text: buffer.text, line: 1 }));
  const catchUp = (): void => setShown({ version, text: buffer.text, line: buffer.caret.line + 1 - LEAD });
  const goTo = (line: number): void => {
    buffer.select({ line: line - 1, column: 0 });
    // What has been clicked stays under the pointer.
    setShown({ ...shown, text: buffer.text, version: buffer.getVersion() });
  };
  return (
    <>
      {version !== shown.version && <Pause key={version} onEnd={catchUp} />}
      <DocumentView
        formatter={markdown}
        focusable={false}
        flexGrow={1}
        paddingLeft={1}
        scrollToLine={shown.line}
        onLineClick={goTo}
      >
        {shown.text}
      </DocumentView>
    </>
  );
}
