// Runs Yoga's WebAssembly without the binding that comes with it, which takes milliseconds to set up and makes arrays
// for each call. The names and numbers here and in `node.ts` are those of one binary: the build refuses any other, and
// `yoga.test.ts` compares them with the package's own binding.
import type { MeasureMode } from './enums.js';
import { instantiateYoga } from './load-yoga.js';
import { STACK_TOP } from './stack.js';

/** Where the C++ methods of `Config` and `Node` are in the table of functions. Each takes its object first. */
const SLOTS = {
  implementMeasureCallback: 17,
  createConfig: 35,
  setExperimentalFeatureEnabled: 38,
  setPointScaleFactor: 40,
  createWithConfig: 67,
  destroy: 69,
  setPositionType: 74,
  setPosition: 76,
  setPositionPercent: 78,
  setAlignContent: 80,
  setAlignItems: 81,
  setAlignSelf: 82,
  setFlexDirection: 83,
  setFlexWrap: 84,
  setJustifyContent: 85,
  setMargin: 86,
  setOverflow: 89,
  setDisplay: 90,
  setFlexBasis: 93,
  setFlexBasisPercent: 94,
  setFlexBasisAuto: 95,
  setFlexGrow: 96,
  setFlexShrink: 97,
  setWidth: 98,
  setWidthPercent: 99,
  setWidthAuto: 100,
  setHeight: 101,
  setHeightPercent: 102,
  setHeightAuto: 103,
  setMinWidth: 104,
  setMinWidthPercent: 105,
  setMinHeight: 106,
  setMinHeightPercent: 107,
  setMaxWidth: 108,
  setMaxWidthPercent: 109,
  setMaxHeight: 110,
  setMaxHeightPercent: 111,
  setAspectRatio: 113,
  setBorder: 114,
  setPadding: 115,
  setGap: 117,
  getDisplay: 147,
  insertChild: 151,
  removeChild: 153,
  setMeasureFunc: 166,
  markDirty: 172,
  calculateLayout: 177,
  getComputedRight: 180,
  getComputedBottom: 182,
  getComputedMargin: 187,
  getComputedBorder: 188,
  getComputedPadding: 189,
};

type Native = (...parameters: number[]) => number;

interface Exports {
  readonly E: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  /** Runs the static constructors. */
  readonly F: () => void;
  /** `malloc` */
  readonly I: Native;
  readonly J: { get(slot: number): Native };
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Measures the leaf that has a number. */
type MeasureLeaf = (id: number, width: number, mode: MeasureMode) => Size;

const PAGE = 1 << 16;
/** The word that holds the end of the heap, which at first is also its start. */
const HEAP_END = 1548;
/**
 * The imports that tell a binding of classes and types, or count references to its objects, each named by one letter.
 * V8 compiles a second wrapper for an import that does not declare as many parameters as it is given.
 */
const UNUSED_IMPORTS: Record<string, Native> = {
  gjrzD: (_1) => 0,
  moAC: (_1, _2) => 0,
  binq: (_1, _2, _3) => 0,
  t: (_1, _2, _3, _4) => 0,
  euB: (_1, _2, _3, _4, _5) => 0,
  kp: (_1, _2, _3, _4, _5, _6) => 0,
  dv: (_1, _2, _3, _4, _5, _6, _7) => 0,
  a: (_1, _2, _3, _4, _5, _6, _7, _8) => 0,
  h: (_1, _2, _3, _4, _5, _6, _7, _8, _9, _10) => 0,
  f: (_1, _2, _3, _4, _5, _6, _7, _8, _9, _10, _11, _12, _13) => 0,
};

export class Runtime {
  readonly call = {} as Record<keyof typeof SLOTS, Native>;
  // Views of the memory, which are replaced when it grows.
  ints!: Int32Array;
  floats!: Float32Array;
  #doubles!: Float64Array;
  readonly #exports: Exports;
  /** Room for one value that is passed by its address. */
  readonly #scratch: number;
  #log = '';

  constructor(measure: MeasureLeaf) {
    const fail = (): never => {
      const reason = this.#log.trim() || 'it is out of memory, or one of its assertions does not hold';
      this.#log = '';
      throw new Error(`Yoga has failed: ${reason}`);
    };
    const imports: Record<string, Native | ((...parameters: number[]) => void)> = {
      c: fail,
      l: (_condition, _file, _line, _function) => fail(),
      // Calls a method of an object in JavaScript. Ours have only `measure`, whose parameters are 8 bytes apart.
      s: (_caller, id, _name, _destructors, parameters) => {
        const { width, height } = measure(id, this.floats[parameters >> 2], this.ints[(parameters >> 2) + 2]);
        this.#doubles[this.#scratch >> 3] = width;
        this.#doubles[(this.#scratch >> 3) + 1] = height;
        return this.#scratch;
      },
      w: (bytes) => this.#grow(bytes >>> 0),
      x: (to, from, length) => void new Uint8Array(this.ints.buffer).copyWithin(to, from, from + length),
      y: (_file, pieces, count, written) => this.#write(pieces >> 2, count, written >> 2),
    };
    for (const [names, nothing] of Object.entries(UNUSED_IMPORTS)) for (const name of names) imports[name] = nothing;
    this.#exports = instantiateYoga({ a: imports }).exports as Exports;
    this.#view();
    const { F: construct, I: allocate, J: table } = this.#exports;
    this.ints[HEAP_END] = STACK_TOP;
    construct();
    this.#scratch = allocate(16);
    for (const [name, slot] of Object.entries(SLOTS)) this.call[name as keyof typeof SLOTS] = table.get(slot);
  }

  /** Makes the C++ object through which Yoga measures a leaf. The node that is given it frees it. */
  createMeasureCallback(id: number): number {
    this.ints[this.#scratch >> 2] = id;
    return this.call.implementMeasureCallback(this.#scratch);
  }

  #view(): void {
    const { buffer } = this.#exports.E;
    this.ints = new Int32Array(buffer);
    this.floats = new Float32Array(buffer);
    this.#doubles = new Float64Array(buffer);
  }

  /** Grows the memory to at least a size, and says whether it could. */
  #grow(bytes: number): number {
    const { byteLength } = this.ints;
    try {
      this.#exports.E.grow(Math.ceil((Math.max(bytes, byteLength * 1.2) - byteLength) / PAGE));
    } catch {
      return 0;
    }
    this.#view();
    return 1;
  }

  /** Yoga only writes why it is about to abort. */
  #write(pieces: number, count: number, written: number): number {
    const { ints } = this;
    const { length } = this.#log;
    for (let at = pieces; at < pieces + 2 * count; at += 2)
      this.#log += Buffer.from(ints.buffer, ints[at], ints[at + 1]).toString('latin1');
    ints[written] = this.#log.length - length;
    return 0;
  }
}
