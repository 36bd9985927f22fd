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

/** The roles that queries know: those that are announced, and those that would only be noise if they were. */
export type Role =
  AriaRole | 'cell' | 'code' | 'columnheader' | 'document' | 'generic' | 'heading' | 'row' | 'scrollbar';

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

/** How an element is presented in screen-reader mode, and to queries by role. */
export interface Accessibility {
  /** Read instead of the element's content. @default none */
  readonly 'aria-label'?: string;
  /** Leaves the element out. @default false */
  readonly 'aria-hidden'?: boolean;
  /** Read before the content. @default none */
  readonly 'aria-role'?: AriaRole;
  /** Read in brackets before the content. @default none */
  readonly 'aria-state'?: AriaState;
  /** Its role in the accessibility tree, for one that is not to be read aloud. @default its `aria-role` */
  readonly accessibleRole?: Role;
  /** Its name in the accessibility tree, where `aria-label` says more than that. @default its label, title or content */
  readonly accessibleName?: string;
  /** Its value in the accessibility tree, such as the text of a field. A function is only called by a query. @default none */
  readonly accessibleValue?: string | (() => string);
}
