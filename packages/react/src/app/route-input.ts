import { type InputEvent, type KeyPress, layOut, MAX_PASTE_BYTES } from '@tessera/engine';
import { createDispatch } from '../element/key.js';
import { channels, redact } from './diagnostics.js';
import type { Runtime } from './runtime.js';
import type { Shutdown } from './shutdown.js';
import type { UpdateLoop } from './update-loop.js';

const isMove = (event: InputEvent | undefined): boolean => event?.type === 'mouse' && event.action === 'move';

/** Of several moves of the pointer in a row, only the last matters. */
const withoutStaleMoves = (events: InputEvent[]): InputEvent[] =>
  events.length === 1 ? events : events.filter((event, index) => !isMove(event) || !isMove(events[index + 1]));

/** Keys and clicks are answered with a frame at once. Motion and the wheel come in bursts, which share frames. */
const isUrgent = (event: InputEvent): boolean =>
  event.type !== 'mouse' || event.action === 'down' || event.action === 'up';

/** While text is selected, Ctrl+C copies it and does nothing else. */
function copiesSelection({ selection, copy }: Runtime, press: KeyPress): boolean {
  if (!selection.shown || press.eventType === 'release' || !createDispatch(press).key.is('ctrl+c')) return false;
  const { text } = selection;
  if (text !== '') void copy(text);
  return text !== '';
}

/** Hands an event from the terminal to the part of the app that deals with it. */
function routeEvent(runtime: Runtime, event: InputEvent): void {
  const { keyboard, mouse, selection, window, tree, modes } = runtime;
  if (channels.event.hasSubscribers) channels.event.publish(redact(event));
  switch (event.type) {
    case 'key':
      window.colors.keyPressed();
      if (!copiesSelection(runtime, event)) keyboard.key(event);
      if (event.eventType !== 'release') selection.clear();
      break;
    case 'paste':
      if (event.truncated)
        runtime.printError(
          `Tessera: A paste was longer than ${MAX_PASTE_BYTES >> 20} MiB, and the rest of it was dropped.\n`,
        );
      keyboard.paste(event.text);
      break;
    case 'mouse':
      if (window.origin === undefined || !modes.capturesMouse) break;
      layOut(tree);
      mouse.handle({ ...event, y: event.y - window.origin });
      break;
    case 'focus':
      window.focusChanged(event.focused);
      if (!event.focused) mouse.pointerLost();
      break;
    case 'reply':
      window.handleReply(event);
  }
}

/** Handles the events of one read. Each is committed before the next, and together they make one frame. */
export function routeInput(events: InputEvent[], runtime: Runtime, updates: UpdateLoop, shutdown: Shutdown): void {
  const { focus, keyboard, unmarkedPastes } = runtime;
  const { typing } = keyboard;
  const { inputGate } = runtime.settings;
  // Each key must find the focus where the last one has left it.
  const settleFocus = (): void => {
    if (focus.isUnsettled && !shutdown.hasBegun) updates.guarded(() => updates.settle());
  };
  // A dialog that the app is about to open must not pass for the result of a key, nor the other way round.
  const commitPending = (): void => {
    if (typing.isTyping && !shutdown.hasBegun) updates.commitPending();
  };
  const takesLines = (): boolean => {
    settleFocus();
    return keyboard.takesLines();
  };
  commitPending();
  for (const due of unmarkedPastes.join(withoutStaleMoves(events), takesLines)) {
    if (shutdown.hasBegun) return;
    const event = inputGate ? inputGate.admit(due, events) : due;
    if (!event) continue;
    typing.before(event);
    settleFocus();
    typing.asInput(event, () => {
      updates.asEvent(() => routeEvent(runtime, event));
      commitPending();
    });
  }
  if (events.some(isUrgent) && !shutdown.hasBegun) runtime.display.scheduler.flush();
}
