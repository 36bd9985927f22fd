import { faultOf } from './check-screen.js';
import type { Launch } from './install.js';
import { ProcessMeter } from './process-meter.js';
import { Runner } from './runner.js';
import { SCENES } from './scenes.js';

/** What one run of a scene has cost. */
export interface Figures {
  /** For each frame. */
  readonly cpuMs: number;
  /** For each frame. */
  readonly bytes: number;
  readonly peakMb: number;
  /** Whether it took so long that fewer steps were measured. */
  readonly isCutShort: boolean;
}

/** A contestant that needs more than this for each step gets as many as fit in the same time. */
export const SLOW_STEP_MS = 25;

/** How many steps pass between two looks at the CPU time. */
const STRIDE = 5;

/** An error gets the screen, where a contestant that has crashed says why. */
async function withRunner<Result>(work: (runner: Runner) => Promise<Result>): Promise<Result> {
  const runner = new Runner();
  try {
    return await work(runner);
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${runner.screen().rows.join('\n').trimEnd()}`);
  } finally {
    await runner.stop();
  }
}

/** The milliseconds to the first frame of `hello`. */
export const measureStart = (launch: Launch): Promise<number> => withRunner((runner) => runner.start(launch, 'hello'));

/** Warms a scene up for half as many steps, and measures it. It throws if the screen is wrong after either. */
export const measureScene = (launch: Launch, scene: string, steps: number, isChecked: boolean): Promise<Figures> =>
  withRunner(async (runner) => {
    await runner.start(launch, scene);
    await runner.settle(300);
    const meter = new ProcessMeter(runner.pid);

    async function run(most: number): Promise<Figures> {
      const [cpuBefore, bytesBefore] = [meter.cpuMs(), runner.bytes];
      const hasTime = (): boolean => meter.cpuMs() - cpuBefore < most * SLOW_STEP_MS;
      let done = 0;
      do await runner.advance();
      while (++done < most && (done % STRIDE !== 0 || hasTime()));
      await runner.settle(50);
      const [cpuMs, bytes] = [(meter.cpuMs() - cpuBefore) / done, (runner.bytes - bytesBefore) / done];
      const fault = isChecked ? faultOf(runner.screen(), SCENES[scene], runner.step) : undefined;
      if (fault !== undefined) throw new Error(`Step ${runner.step} is drawn wrongly. ${fault}`);
      return { cpuMs, bytes, peakMb: meter.peakMb(), isCutShort: done < most };
    }

    await run(Math.ceil(steps / 2));
    return run(steps);
  });
