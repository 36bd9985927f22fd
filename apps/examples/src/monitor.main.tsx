// A system monitor, which only reads: monitor [--theme ID] [--interval SECONDS] [--samples]
import { parseArgs } from 'node:util';
import { type Instance, render, stripControls } from 'tessera-tui';
import { getTheme } from 'tessera-tui/theme';
import { machineSource } from './monitor/machine-source.js';
import { Monitor, type MonitorProps } from './monitor/monitor.js';
import { sampleSource } from './monitor/sample-source.js';

const USAGE = 'Usage: monitor [--theme ID] [--interval SECONDS] [--samples]';

function readArguments(): MonitorProps | undefined {
  const { values } = parseArgs({
    options: {
      theme: { type: 'string', default: 'default' },
      interval: { type: 'string', default: '1' },
      samples: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  const seconds = Number(values.interval);
  if (!(seconds >= 0.1 && seconds <= 3600)) throw new Error('--interval takes seconds, from 0.1 to 3600.');
  const source = values.samples ? sampleSource() : machineSource();
  return { source, interval: seconds * 1000, theme: getTheme(values.theme) };
}

let props: MonitorProps | undefined;
try {
  props = readArguments();
  if (props === undefined) console.log(USAGE);
} catch (error) {
  console.error(`monitor: ${stripControls((error as Error).message)}\n${USAGE}`);
  process.exitCode = 2;
}
if (props) {
  const app: Instance = render(<Monitor {...props} onQuit={() => app.unmount()} />, { alternateScreen: true });
  await app.waitUntilExit();
}
