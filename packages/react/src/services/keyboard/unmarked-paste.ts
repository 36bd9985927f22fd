import { type InputEvent, type KeyPress, kittyModifiers } from '@tessera/engine';

/** A terminal's buffer cuts a long paste into reads of about 1,024 bytes or more, which is this many characters. */
const FULL_READ = 256;
/** The milliseconds within which the next of those reads comes. */
const READ_GAP = 50;

/** Whether an event may be a character of a paste. A key that came in kitty's protocol was pressed. */
function isCharacter(event: InputEvent | undefined): event is KeyPress {
  if (event?.type !== 'key' || event.eventType) return false;
  return event.text === '\n' || (!(event.modifiers & ~kittyModifiers.shift) && characterOf(event) !== '');
}

const characterOf = ({ name, text, modifiers }: KeyPress): string => (name === 'tab' && !modifiers ? '\t' : text);

/** Finds the pastes of a terminal that does not mark them: several lines in one read, which nobody can type. */
export class UnmarkedPastes {
  /** The last paste, if it ran to the end of its read. */
  #last: { readonly at: number; readonly isFull: boolean; readonly endsInReturn: boolean } | undefined;

  constructor(readonly now: () => number) {}

  /**
   * The events of a read, with such a paste as one. `takesLines` is asked as each event is due, since the one before
   * may have moved the focus.
   */
  *join(events: readonly InputEvent[], takesLines: () => boolean): Generator<InputEvent> {
    const last = this.#last && this.now() - this.#last.at < READ_GAP ? this.#last : undefined;
    this.#last = undefined;
    for (let at = 0, end = 0; at < events.length; ) {
      if (at < end || !isCharacter(events[at]) || !takesLines()) {
        yield events[at++];
        continue;
      }
      let characters = '';
      for (end = at; isCharacter(events[end]); end++) characters += characterOf(events[end] as KeyPress);
      // A lone key after a paste is the user's, but for the second half of a CR LF.
      const isSecondHalf = at === 0 && last?.endsInReturn && characters[0] === '\n';
      const goesOn = isSecondHalf || (at === 0 && last?.isFull && end > 1);
      const text = characters.slice(isSecondHalf ? 1 : 0).replace(/\r\n?/g, '\n');
      if (!goesOn && !text.trim().includes('\n')) continue;
      if (end === events.length)
        this.#last = { at: this.now(), isFull: goesOn || end >= FULL_READ, endsInReturn: characters.endsWith('\r') };
      at = end;
      if (text !== '') yield { type: 'paste', text, truncated: false };
    }
  }
}
