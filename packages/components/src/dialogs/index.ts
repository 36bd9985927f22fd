export type { AlertOptions, ConfirmOptions } from './choice-dialogs.js';
export type { DialogField, DialogFields, FormDialogOptions } from './form-dialog.js';
export type { AutocompleteOptions, SelectDialogOptions } from './list-dialogs.js';
export type { PromptOptions } from './prompt/options.js';
export { type Prompt, prompt } from './prompt/prompt.js';
export type { TextDialogOptions } from './text-dialog.js';
export { type DialogControls, type DialogOptions, useDialog } from './use-dialog.js';
export { type DialogResult, useDialogResult } from './use-dialog-result.js';
export type { OptionSearch } from './use-suggestions.js';
