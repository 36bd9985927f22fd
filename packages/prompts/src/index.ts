export type {
  Choice,
  ChoiceGroup,
  ChoiceItem,
  ChoiceSearch,
  PageOptions,
  PromptOptions,
} from '@tessera/components/prompt-kit';
export { type FlowAnswers, flow } from './flow.js';
export { intro, type Log, log, note, outro } from './messages.js';
export { type Prompts, prompt } from './prompt.js';
export type {
  AutocompletePromptOptions,
  ConfirmPromptOptions,
  DatePromptOptions,
  EditorPromptOptions,
  MultiselectPromptOptions,
  NumberPromptOptions,
  PasswordPromptOptions,
  PathPromptOptions,
  SelectPromptOptions,
  TextPromptOptions,
} from './prompt-options.js';
export type { Task, TaskControls, TasksOptions } from './tasks/task.js';
export { type TaskResults, tasks } from './tasks/tasks.js';
