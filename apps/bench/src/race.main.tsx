// Runs the same scenes on Tessera and its peers, each from outside in a real PTY, and prints the docs' tables.
import type { Contestant } from './race/contestants.js';
import { install } from './race/install.js';
import { type Figures, measureScene, measureStart } from './race/measure.js';
import { type Options, readOptions, USAGE } from './race/options.js';
import { canMeter } from './race/process-meter.js';
import { type Runs, sceneTables, startTable } from './race/tables.js';

const failures: string[] = [];

/** The contestants take turns, so that a busy moment of the machine hits all alike. One that fails drops out. */
async function takeTurns<Run>(
  title: string,
  contestants: readonly Contestant[],
  rounds: number,
  measure: (contestant: Contestant) => Promise<Run>,
): Promise<Runs<Run>> {
  console.error(`Running ${title}`);
  const runs = new Map(contestants.map((contestant): [Contestant, Run[]] => [contestant, []]));
  for (let round = 0; round < rounds; round++)
    for (const [contestant, done] of runs) {
      if (done.length < round) continue;
      try {
        done.push(await measure(contestant));
      } catch (error) {
        done.length = 0;
        failures.push(`${contestant.title} has failed ${title}.`);
        console.error(`${failures.at(-1)} ${(error as Error).message}`);
      }
    }
  return runs;
}

async function race({ contestants, scenes, rounds, steps, starts }: Options): Promise<string[]> {
  if (!canMeter()) throw new Error('The race needs Linux, whose /proc gives the CPU time of another process.');
  const launchOf = await install(contestants);
  const tables: string[] = [];
  if (rounds > 0) {
    const results = new Map<string, Runs<Figures>>();
    for (const scene of scenes) {
      const measure = (each: Contestant): Promise<Figures> =>
        measureScene(launchOf(each), scene, steps, each.role !== 'floor');
      results.set(scene, await takeTurns(`the scene ${scene}`, contestants, rounds, measure));
    }
    tables.push(...sceneTables(results, contestants));
  }
  if (starts > 0)
    tables.push(
      ...startTable(await takeTurns('the starts', contestants, starts, (each) => measureStart(launchOf(each)))),
    );
  return tables;
}

// Ending by `exit` removes the copies of the programs.
process.once('SIGINT', () => process.exit(130));
try {
  const options = readOptions(process.argv.slice(2));
  console.log(options === undefined ? USAGE : [...(await race(options)), ...failures].join('\n\n'));
  if (failures.length > 0) process.exitCode = 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
