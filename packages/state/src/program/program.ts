import type { ReactNode } from 'react';
import type { Cmd } from './cmd.js';
import type { Subscription } from './subscription.js';

/** The message for a command that has rejected or a subscription that has failed. */
export interface Failure {
  readonly type: 'failure';
  readonly error: Error;
  /** The key of the subscription, if it was one that failed. */
  readonly key?: string;
}

/** A model, alone or with a command to run. */
export type Update<Model, Message> = Model | readonly [Model, Cmd<Message>];

/** A program without its view. */
export interface ProgramLogic<Model, Message> {
  readonly init: Update<Model, NoInfer<Message>> | (() => Update<Model, NoInfer<Message>>);
  /** Gives the model after a message. It must be pure: all that it wants done, it returns as a command. */
  readonly update: (model: Model, message: Message | Failure) => Update<Model, NoInfer<Message>>;
  /** What the program listens to while it has this model. Each starts when its key appears, and stops when it goes. */
  readonly subscriptions?: (model: Model) => readonly (Subscription<NoInfer<Message>> | false | null | undefined)[];
}

/** A program in the style of Elm. */
export interface Program<Model, Message> extends ProgramLogic<Model, Message> {
  readonly view: (model: Model, dispatch: (message: Message) => void) => ReactNode;
}
