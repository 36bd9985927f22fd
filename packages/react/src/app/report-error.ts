import { inspect, types } from 'node:util';
import { stripControls } from '@tessera/engine';

export const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);

const FOREIGN_FRAME =
  /^\s+at .*(node:internal|node:events|<anonymous>\)?$|[\\/](react-reconciler|scheduler)[\\/]cjs[\\/])/;
const MAX_COMPONENTS = 8;

/** An error with its causes, the frames that are the app's own, and the components that it happened in. */
export function describeError(error: unknown, componentStack: string | undefined): string {
  const lines = inspect(error)
    .split('\n')
    .filter((line) => !FOREIGN_FRAME.test(line) || line.endsWith('{'));
  const components = [...(componentStack ?? '').matchAll(/^\s+at ([A-Z][\w$.]*)/gm)].map(([, name]) => `<${name}>`);
  if (components.length > 0) lines.push(`  in ${components.slice(0, MAX_COMPONENTS).join(' in ')}`);
  return `${stripControls(lines.join('\n'))}\n`;
}

/** If an error that has been shown goes on to end the process, Node must not show it again. */
export function showOnlyOnce(error: unknown): void {
  const monitor = (uncaught: unknown): void => {
    if (uncaught === error && process.listenerCount('uncaughtException') === 0) process.exit(1);
  };
  process.once('uncaughtExceptionMonitor', monitor);
  setTimeout(() => process.off('uncaughtExceptionMonitor', monitor), 1000).unref();
}
