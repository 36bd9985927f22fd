/** The longest delay that `setTimeout` takes, in milliseconds. With a longer one it fires at once. */
export const MAX_TIMER_DELAY = 2 ** 31 - 1;
