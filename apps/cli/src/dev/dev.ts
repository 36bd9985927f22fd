import { checkReloading, takeProgram } from '../loader/install.js';
import { findSupervisor, supervise } from './supervisor.js';

/** `tessera dev`. The result starts the program. */
export async function dev(args: string[]): Promise<() => Promise<unknown>> {
  checkReloading();
  const supervisor = findSupervisor();
  if (!supervisor) return supervise();
  const wantsDevTools = args[0] === '--devtools';
  const url = takeProgram(args.slice(wantsDevTools ? 1 : 0));
  // Fast Refresh wraps the hook of DevTools, so that has to be there first.
  if (wantsDevTools) await (await import('./devtools.js')).connectDevTools();
  return (await import('./start-app.js')).prepareApp(url, supervisor);
}
