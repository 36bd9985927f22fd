import type { ColorScheme } from 'tessera-tui';
import { internal as kit } from 'tessera-tui/testing';

/** The milliseconds for which the last frame of a recording shows. */
const LAST_FRAME = 2000;

/** Collects a run. Times are milliseconds on the app's clock. */
export interface Recorder {
  /** Some output, and the terminal after it. */
  output(time: number, text: string, emulator: kit.Emulator): void;
  resize(time: number, columns: number, rows: number): void;
  /** The content of the file. */
  finish(time: number): string;
}

/** Version 2 of asciinema's format: a header, then an event a line. */
export function castRecorder(width: number, height: number, scheme: ColorScheme): Recorder {
  const { foreground: fg, background: bg, palette } = kit.TERMINAL_COLORS[scheme];
  const theme = { fg, bg, palette: palette.join(':') };
  const lines = [JSON.stringify({ version: 2, width, height, env: { TERM: kit.TERMINAL_ENV.TERM }, theme })];
  const add = (time: number, code: string, data: string): void =>
    void lines.push(JSON.stringify([Math.round(time) / 1000, code, data]));
  return {
    // A player gets what has passed the terminal's driver, which returns the carriage at each line feed.
    output: (time, text) => add(time, 'o', text.replace(/\r?\n/g, '\r\n')),
    resize: (time, columns, rows) => add(time, 'r', `${columns}x${rows}`),
    finish(time): string {
      add(time + LAST_FRAME, 'o', '');
      return `${lines.join('\n')}\n`;
    },
  };
}

export function svgRecorder(columns: number, rows: number, scheme: ColorScheme): Recorder {
  const animation = new kit.Animation(columns, rows, kit.TERMINAL_COLORS[scheme]);
  return {
    output: (time, _text, emulator) => animation.add(time, emulator.cells(), emulator.cursor()),
    resize(): void {},
    finish: (time) => animation.toSvg(time + LAST_FRAME),
  };
}
