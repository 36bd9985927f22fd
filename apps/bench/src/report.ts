import type { Result, Suite } from './harness.js';

function describe({ name, value, unit, atMost, atLeast }: Result): string {
  const figure = `${value >= 100 ? Math.round(value).toLocaleString('en') : Number(value.toPrecision(3))} ${unit}`;
  const target = atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
  const isMissed = !(value <= (atMost ?? value) && value >= (atLeast ?? value));
  return `  ${name.padEnd(62)} ${figure.padEnd(16)} ${target}${isMissed ? '  MISSED' : ''}`.trimEnd();
}

/** Runs a suite and prints its figures, each beside its target. */
export async function report(title: string, suite: Suite): Promise<void> {
  console.log([title, ...(await suite()).map(describe), ''].join('\n'));
}
