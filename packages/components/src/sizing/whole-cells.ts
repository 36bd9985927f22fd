/** A size from a user as a number of cells: whole, not negative, and 0 for NaN and infinities. */
export const wholeCells = (amount: number): number => (Number.isFinite(amount) ? Math.max(0, Math.floor(amount)) : 0);
