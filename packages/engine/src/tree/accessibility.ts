/** What an element is, as a screen reader announces it. */
export type AriaRole =
  | 'alert'
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'dialog'
  | 'form'
  | 'grid'
  | 'group'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'log'
  | 'menu'
  | 'menubar'
  | 'menuitem'
  | 'menuitemcheckbox'
  | 'menuitemradio'
  | 'navigation'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'region'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'switch'
  | 'tab'
  | 'table'
  | 'tablist'
  | 'tabpanel'
  | 'textbox'
  | 'timer'
  | 'toolbar'
  | 'tooltip'
  | 'tree'
  | 'treeitem';

/** The states that a screen reader announces while they are true. */
export type AriaState = Readonly<
  Partial<
    Record<
      | 'busy'
      | 'checked'
      | 'disabled'
      | 'expanded'
      | 'invalid'
      | 'multiline'
      | 'multiselectable'
      | 'readonly'
      | 'required'
      | 'selected',
      boolean
    >
  >
>;

/** How an element is presented in screen-reader mode. */
export interface Accessibility {
  /** Read instead of the element's content. @default none */
  readonly 'aria-label'?: string;
  /** Leaves the element out. @default false */
  readonly 'aria-hidden'?: boolean;
  /** Read before the content. @default none */
  readonly 'aria-role'?: AriaRole;
  /** Read in brackets before the content. @default none */
  readonly 'aria-state'?: AriaState;
}
