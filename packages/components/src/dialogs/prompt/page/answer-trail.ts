import type { PageOptions } from '../options.js';
import type { Receipt } from '../question.js';

const ERASE_ROW_ABOVE = '\x1b[A\x1b[2K';

/** The answers that stand at the end of a page with nothing else between or after them, and so can be erased. */
export class AnswerTrail {
  #receipts: Receipt[] = [];
  #mark: string | undefined;

  /** Forgets the answers if anything has been written since `seal`. */
  check(options: PageOptions): void {
    if (this.#mark === undefined || this.#mark !== markOf(options)) this.forget();
  }

  /** Notes that what has been written so far is accounted for. */
  seal(options: PageOptions): void {
    this.#mark = markOf(options);
  }

  forget(): void {
    this.#receipts = [];
  }

  add(rows: number, options: PageOptions, onErase: () => void): Receipt {
    const { stdout = process.stdout } = options;
    const { columns } = stdout as NodeJS.WriteStream;
    const receipt: Receipt = {
      erase: (): void => {
        this.check(options);
        // At another width the terminal may have wrapped the rows anew.
        if (this.#receipts.at(-1) !== receipt || columns !== (stdout as NodeJS.WriteStream).columns) return;
        this.#receipts.pop();
        stdout.write(ERASE_ROW_ABOVE.repeat(rows));
        this.seal(options);
        onErase();
      },
    };
    this.#receipts.push(receipt);
    return receipt;
  }
}

/** A stream that does not count its bytes has no mark. */
function markOf({ stdout = process.stdout, stderr = process.stderr }: PageOptions): string | undefined {
  const [out, err] = [stdout, stderr] as Partial<NodeJS.WriteStream>[];
  return out.bytesWritten === undefined ? undefined : `${out.bytesWritten} ${err.isTTY && err.bytesWritten}`;
}
