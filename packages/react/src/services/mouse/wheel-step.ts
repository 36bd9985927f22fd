import { clamp } from '@tessera/support';

const FULL_STEP = 3;

/** How far one notch of the wheel scrolls. In a view of `room` rows that is less than all of them, so none is skipped. */
export const wheelStep = (room = Number.POSITIVE_INFINITY): number => clamp(room - 1, 1, FULL_STEP);
