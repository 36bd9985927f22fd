import { types } from 'node:util';

/** JavaScript can throw anything, and a view wants a message. */
export const toError = (thrown: unknown): Error =>
  thrown instanceof Error || types.isNativeError(thrown) ? thrown : new Error(String(thrown), { cause: thrown });
