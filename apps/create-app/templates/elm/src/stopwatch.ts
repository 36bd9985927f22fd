import { Cmd, type ProgramLogic, Sub } from 'tessera-tui/state';

export interface Model {
  readonly tenths: number;
  readonly isRunning: boolean;
}

export type Message = 'toggle' | 'tick' | 'reset' | 'quit';

const KEYS: Record<string, Message | undefined> = { space: 'toggle', r: 'reset', q: 'quit' };

export const stopwatch: ProgramLogic<Model, Message> = {
  init: { tenths: 0, isRunning: false },

  update(model, message) {
    if (message === 'toggle') return { ...model, isRunning: !model.isRunning };
    if (message === 'tick') return { ...model, tenths: model.tenths + 1 };
    if (message === 'reset') return { ...model, tenths: 0 };
    return [model, Cmd.quit(message === 'quit' ? undefined : message.error)];
  },

  // The timer only exists while the model says that the watch runs.
  subscriptions: (model) => [Sub.keys((key) => KEYS[key.name]), model.isRunning && Sub.timer(100, () => 'tick')],
};
