/** The `justifyContent` for each way to align text. */
export const JUSTIFY = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;
