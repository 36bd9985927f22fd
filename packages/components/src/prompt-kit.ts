// What `tessera-tui/prompts` is built on. It is not API. Beside the index it is the only way into this package, so that
// a script that asks questions loads none of the other widgets.
export { decimalsOf, roundTo } from './controls/decimals.js';
export type { AlertOptions, ConfirmOptions } from './dialogs/choice-dialogs.js';
export type { DialogFields, FormDialogOptions } from './dialogs/form-dialog.js';
export { type AskOptions, ask, askInTurn, currentStep, type FlowStep } from './dialogs/prompt/ask.js';
export { createPrompt } from './dialogs/prompt/create-prompt.js';
export type { PageOptions, PromptOptions } from './dialogs/prompt/options.js';
export { Gap, Marked, PageRoot, RAIL_COLOR } from './dialogs/prompt/page/margin.js';
export { canRedraw, isTerminal, type LiveBlock, type Page, pageOf } from './dialogs/prompt/page/page.js';
export { printBlock } from './dialogs/prompt/page/print.js';
export { type Answer, checkMessage, oneLine, type Question, type Receipt } from './dialogs/prompt/question.js';
export type { ChoiceSearch } from './dialogs/prompt/questions/autocomplete.js';
export { ChoiceList, DEFAULT_MAX_ROWS } from './dialogs/prompt/questions/choice-list.js';
export { type ChoiceRow, useChoiceRows } from './dialogs/prompt/questions/choice-rows.js';
export {
  type Choice,
  type ChoiceGroup,
  type ChoiceItem,
  choiceOf,
  type ListedChoice,
  listChoices,
  readChoices,
} from './dialogs/prompt/questions/choices.js';
export { LineField } from './dialogs/prompt/questions/line-field.js';
export { textQuestion } from './dialogs/prompt/questions/text.js';
export { takeInterrupt } from './dialogs/prompt/type-ahead.js';
export { useAnswer } from './dialogs/prompt/use-answer.js';
export { ProgressBar } from './feedback/progress/progress-bar.js';
export { Spinner } from './feedback/spinner.js';
export { STATUS_COLORS, STATUS_MARKS, type Status } from './feedback/status.js';
export type { FieldValidators } from './forms/validation.js';
export { defaultEditor, runEditor } from './inputs/composer/run-editor.js';
export { Calendar } from './inputs/date-picker/calendar.js';
export { complaintAbout as complaintAboutDays, type DayLimits } from './inputs/date-picker/day-limits.js';
export { readNumber } from './inputs/read-number.js';
export type { TextFieldControls } from './inputs/text-field-controls.js';
export { useWidget } from './widget/use-widget.js';
