import type { DayFormat } from '@tessera/support';

/** Which days can be chosen. */
export interface DayLimits {
  readonly min: string;
  readonly max: string;
  readonly isDayDisabled: ((day: string) => boolean) | undefined;
}

export const clampDay = (day: string, { min, max }: DayLimits): string => (day < min ? min : day > max ? max : day);

export const isAllowed = (day: string, limits: DayLimits): boolean =>
  clampDay(day, limits) === day && !limits.isDayDisabled?.(day);

/** Why a day, or the two ends of a range, cannot be chosen. */
export function complaintAbout(days: readonly string[], limits: DayLimits, format: DayFormat): string | undefined {
  if (days[0] > days[1]) return 'Ends before it starts';
  const day = days.find((each) => !isAllowed(each, limits));
  if (day === undefined) return undefined;
  if (day < limits.min) return `Not before ${format.write(limits.min)}`;
  return day > limits.max ? `Not after ${format.write(limits.max)}` : `${format.write(day)} is unavailable`;
}
