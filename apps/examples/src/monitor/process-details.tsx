import type { ReactNode } from 'react';
import { Text } from 'tessera-tui';
import { Divider, Inspector, KeyHints, Modal } from 'tessera-tui/components';
import { formatBytes } from './format.js';
import type { ProcessInfo } from './source.js';

interface ProcessDetailsProps {
  /** The process as it was when it was chosen. */
  readonly chosen: ProcessInfo;
  readonly processes: readonly ProcessInfo[];
  readonly onClose: () => void;
}

export function ProcessDetails({ chosen, processes, onClose }: ProcessDetailsProps): ReactNode {
  const live = processes.find(({ pid }) => pid === chosen.pid);
  const { pid, parent, name, command, user, state, cpu, memory } = live ?? { ...chosen, state: 'ended' };
  const parentName = processes.find((other) => other.pid === parent)?.name;
  const facts = {
    State: state,
    User: user,
    CPU: `${cpu.toFixed(1)}%`,
    Memory: formatBytes(memory),
    Parent: parentName ? `${parentName} (${parent})` : String(parent),
    Children: processes.filter((other) => other.parent === pid).length,
  };
  return (
    <Modal title={`${name} (${pid})`} width={60} onClose={onClose}>
      <Inspector data={facts} autoFocus flexShrink={0} styles={{ value: { color: 'text.primary' } }} />
      <Divider label="Command" />
      <Text>{command}</Text>
      <KeyHints marginTop={1} hints={[{ keys: 'escape', label: 'close', onPress: onClose }]} />
    </Modal>
  );
}
