import { kittyFlags } from '@tessera/react';
import type { IFunctionIdentifier, Terminal as Xterm } from '@xterm/headless';

/** Releases never reach a widget, so a child that asks is told that it will not get them. */
const SUPPORTED_FLAGS =
  kittyFlags.disambiguateEscapeCodes |
  kittyFlags.reportAlternateKeys |
  kittyFlags.reportAllKeysAsEscapeCodes |
  kittyFlags.reportAssociatedText;
const MAX_PUSHES = 16;

const SHOW_CURSOR = 25;
const SGR_MOUSE = 1006;
const REPORT_SCHEME = 2031;

/** The modes that xterm.js does not have, or does not tell of. */
export class ExtraModes {
  showsCursor = true;
  sgrMouse = false;
  reportsScheme = false;
  modifyOtherKeys = 0;
  /** Each of the two screens has its own stack of kitty's keyboard flags. */
  #stacks = { normal: [0], alternate: [0] };
  readonly #xterm: Xterm;

  constructor(xterm: Xterm, reply: (data: string) => void) {
    this.#xterm = xterm;
    // Returning false leaves the sequence to xterm.js as well.
    const watch = (id: IFunctionIdentifier, handle: (parameters: number[]) => void): void => {
      xterm.parser.registerCsiHandler(id, (parameters) => {
        handle(parameters.filter((each) => typeof each === 'number'));
        return false;
      });
    };
    watch({ prefix: '?', final: 'h' }, (modes) => this.#set(modes, true));
    watch({ prefix: '?', final: 'l' }, (modes) => this.#set(modes, false));
    watch({ intermediates: '!', final: 'p' }, () => this.#set([SHOW_CURSOR], true));

    watch({ prefix: '>', final: 'm' }, ([resource, level = 0]) => {
      if (resource === 4 || resource === 0) this.modifyOtherKeys = level;
    });
    watch({ prefix: '?', final: 'm' }, ([resource]) => {
      if (resource === 4) reply(`\x1b[>4;${this.modifyOtherKeys}m`);
    });

    // Alternate keys are passed on but not promised, as only some terminals around this one give them.
    watch({ prefix: '?', final: 'u' }, () => reply(`\x1b[?${this.kittyFlags & ~kittyFlags.reportAlternateKeys}u`));
    watch({ prefix: '>', final: 'u' }, ([flags]) => {
      if (this.#stack.push(flags) > MAX_PUSHES) this.#stack.shift();
    });
    watch({ prefix: '<', final: 'u' }, ([count]) => void this.#stack.splice(-(count || 1)));
    watch({ prefix: '=', final: 'u' }, ([flags, how]) => {
      const old = this.#stack.pop() ?? 0;
      this.#stack.push(how === 2 ? old | flags : how === 3 ? old & ~flags : flags);
    });

    xterm.parser.registerEscHandler({ final: 'c' }, () => {
      this.#reset();
      return false;
    });
  }

  get kittyFlags(): number {
    return (this.#stack.at(-1) ?? 0) & SUPPORTED_FLAGS;
  }

  get #stack(): number[] {
    return this.#stacks[this.#xterm.buffer.active.type];
  }

  #set(modes: number[], isOn: boolean): void {
    if (modes.includes(SHOW_CURSOR)) this.showsCursor = isOn;
    if (modes.includes(SGR_MOUSE)) this.sgrMouse = isOn;
    if (modes.includes(REPORT_SCHEME)) this.reportsScheme = isOn;
  }

  #reset(): void {
    this.showsCursor = true;
    this.sgrMouse = this.reportsScheme = false;
    this.modifyOtherKeys = 0;
    this.#stacks = { normal: [0], alternate: [0] };
  }
}
