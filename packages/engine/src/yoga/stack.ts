// Yoga recurses once for each level of a tree, on a stack in its own memory. That stack has 64 KB, which is about 410
// levels, and nothing guards it: one level more overwrites Yoga's constants, and breaks it for the whole process.
// The build runs this file by itself, so it imports nothing.

/** Where the larger stack ends and the heap begins. The pages that it never reaches cost no memory. */
export const STACK_TOP = 0xf0000;
/** Where the binary has the first value of the stack pointer, as three bytes of LEB128. */
const STACK_POINTER = 954;

/** Changes Yoga's WebAssembly to start its stack at `STACK_TOP`. */
export function enlargeStack(binary: Buffer): Buffer {
  binary.set([(STACK_TOP & 0x7f) | 0x80, ((STACK_TOP >> 7) & 0x7f) | 0x80, STACK_TOP >> 14], STACK_POINTER);
  return binary;
}
