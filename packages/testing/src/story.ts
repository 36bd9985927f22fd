import type { ComponentType, JSXElementConstructor, ReactNode } from 'react';

/** A component's props, or the args themselves if they are given in its place. */
type ArgsOf<Subject> = Subject extends JSXElementConstructor<infer Props> ? Props : Subject;

/** How the gallery edits an arg. Without one, it goes by the type of the arg's value. */
export interface ArgType {
  /** The values to choose from. */
  readonly options?: readonly unknown[];
  /** `false` hides the control. A number's may give its bounds and its step. */
  readonly control?:
    | false
    | string
    | { readonly type?: string; readonly min?: number; readonly max?: number; readonly step?: number };
  /** Passes a callback for this arg, which the gallery logs. Args that are functions already are logged without it. */
  readonly action?: string | boolean;
}

/** How a story's picture is taken. */
export interface StoryParameters {
  /** @default 60 */
  readonly columns?: number;
  /** @default 12 */
  readonly rows?: number;
  /** Runs it below a prompt instead of on the alternate screen, as a story with `Static` needs. @default false */
  readonly inline?: boolean;
  /** Keys to press first, such as those that open a menu. @default none */
  readonly keys?: readonly string[];
  /** Milliseconds to let pass after that. @default 0 */
  readonly advance?: number;
  /** A text to wait for, in a story that loads something. @default none */
  readonly waitFor?: string;
}

/** One story, in Storybook's Component Story Format. What it leaves out comes from the file's `Meta`. */
export interface StoryObj<Subject = Record<string, unknown>> {
  /** @default the name of its export, in words */
  readonly name?: string;
  readonly args?: Partial<ArgsOf<Subject>>;
  readonly argTypes?: Partial<Record<keyof ArgsOf<Subject>, ArgType>>;
  /** Renders the story. It is a component, so it may use hooks. @default the component with the args as its props */
  readonly render?: (args: ArgsOf<Subject>) => ReactNode;
  /** Each puts something around the story, the first innermost. */
  readonly decorators?: readonly ((Story: ComponentType) => ReactNode)[];
  readonly parameters?: StoryParameters;
}

/** The default export of a `*.stories.tsx` file. */
export interface Meta<Subject = Record<string, unknown>> extends Omit<StoryObj<Subject>, 'name'> {
  /** Its place in the sidebar, such as `'Input/Button'`. @default the file's name */
  readonly title?: string;
  readonly component?: JSXElementConstructor<never>;
}
