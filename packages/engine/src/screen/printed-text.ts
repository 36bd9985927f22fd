import type { AmbiguousWidth } from '../text/clusters.js';
import { NO_PEN } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import { StyledText } from '../text/styled-text.js';
import { penChange } from '../text/to-ansi.js';
import type { LiveRegion } from './live-region.js';

/** Writes other code's output in the place of the live region, and carries on where the last of it stopped. */
export class PrintedText {
  /** Text that has not ended its line yet. It stands right above the region. */
  #unfinished = '';
  /** The style that has been left open, which the frames in between must not end. */
  #pen = NO_PEN;

  constructor(
    readonly region: LiveRegion,
    readonly ambiguousWidth: AmbiguousWidth,
  ) {}

  /** An unfinished line can no longer be reached. */
  endLine(): void {
    this.#unfinished = '';
  }

  write(text: string): void {
    const { region } = this;
    const { output, shown } = region;
    const widthOf = (line: string): number => shapeString(line, this.ambiguousWidth).units.length;
    const above = Math.ceil(widthOf(this.#unfinished) / shown.columns);
    const continues = above + region.rows <= shown.rows;
    region.erase(continues ? above : 0);

    output.guardEdge(false);
    const styled = `${continues && this.#unfinished ? this.#unfinished : penChange(NO_PEN, this.#pen)}${text}`;
    this.#pen = { ...new StyledText().append(text, NO_PEN, this.#pen), link: '' };
    output.out.text(styled.replace(/\r?\n/g, '\r\n'));
    if (styled.includes('\x1b')) output.out.ascii('\x1b[m');
    // A progress line that returns the carriage starts over.
    const lastLine = styled.slice(Math.max(styled.lastIndexOf('\n'), styled.lastIndexOf('\r', styled.length - 2)) + 1);
    this.#unfinished = widthOf(lastLine) > 0 ? lastLine : '';
    if (this.#unfinished !== '') output.out.ascii('\r\n');
  }
}
