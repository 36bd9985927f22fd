import { type ReactNode, type Ref, useState } from 'react';
import { type DOMElement, useKeymap } from 'tessera-tui';
import { Panel } from 'tessera-tui/components';
import { ManagedTerminal, type TerminalStatus } from 'tessera-tui/terminal';

export interface Program {
  readonly name: string;
  readonly command: string;
  readonly args?: readonly string[];
}

interface PaneProps {
  readonly number: number;
  readonly program: Program;
  readonly terminalRef: Ref<DOMElement>;
}

/** One program in a frame. Once it has ended, `r` starts it again. */
export function Pane({ number, program: { name, ...command }, terminalRef }: PaneProps): ReactNode {
  const [status, setStatus] = useState<TerminalStatus>();
  const [title, setTitle] = useState('');
  const [runs, setRuns] = useState(0);
  const hasEnded = status?.state === 'exited';
  // Returning false lets the key go on to the other panes that have ended.
  const restart = (): boolean => {
    setRuns(runs + 1);
    return false;
  };
  useKeymap({ 'pane.restart': { keys: 'r', enabled: hasEnded, run: restart } });
  return (
    <Panel
      title={`${number} ${name}${title && ` · ${title}`}`}
      footer={hasEnded && `exit code ${status.code} · r restarts`}
      flexGrow={1}
      paddingX={0}
    >
      <ManagedTerminal
        key={runs}
        ref={terminalRef}
        {...command}
        autoFocus={number === 1}
        onStatus={setStatus}
        onTitle={setTitle}
      />
    </Panel>
  );
}
