/** The colours of the name. Each has a contrast of 3 or more on black and on white. */
export const BRAND = ['#0c9fb8', '#4f7cf7', '#a95cf0', '#e8559a'];
