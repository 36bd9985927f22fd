/** The `flexShrink` of a bar beside a number: the number is only cut, with a mark, once nothing is left of the bar. */
export const SHRINKS_FIRST = 1000;
