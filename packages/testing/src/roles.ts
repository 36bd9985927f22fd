import type { Role } from '@tessera/react';

/**
 * - A `control` is what a name means when it is to be clicked.
 * - With `content`, an element is named by what it holds, unless it has a label.
 * - With `field`, it takes the label of the field or the question that it is in.
 * - The content of a `toggle` is its label.
 */
type Trait = 'control' | 'content' | 'field' | 'toggle';

export const ROLES: Readonly<Record<Role, readonly Trait[]>> = {
  alert: [],
  button: ['control', 'content'],
  cell: ['content'],
  checkbox: ['control', 'content', 'field', 'toggle'],
  code: [],
  columnheader: ['content'],
  combobox: ['control', 'field'],
  dialog: [],
  document: [],
  form: [],
  generic: [],
  grid: ['field'],
  group: [],
  heading: ['content'],
  img: [],
  link: ['control', 'content'],
  list: [],
  listbox: ['field'],
  listitem: [],
  log: [],
  menu: [],
  menubar: [],
  menuitem: ['control', 'content'],
  menuitemcheckbox: ['control', 'content'],
  menuitemradio: ['control', 'content'],
  navigation: [],
  option: ['control', 'content'],
  progressbar: [],
  radio: ['control', 'content', 'toggle'],
  radiogroup: ['field'],
  region: [],
  row: ['content'],
  scrollbar: [],
  separator: [],
  slider: ['control', 'field'],
  spinbutton: ['control', 'field'],
  status: [],
  switch: ['control', 'content', 'field', 'toggle'],
  tab: ['control', 'content'],
  table: ['field'],
  tablist: [],
  tabpanel: [],
  textbox: ['control', 'field'],
  timer: [],
  toolbar: [],
  tooltip: ['content'],
  tree: ['field'],
  treeitem: ['control', 'content'],
};

/** An untyped app may give a role that is not known. */
export const hasTrait = (role: Role, trait: Trait): boolean =>
  Object.hasOwn(ROLES, role) && ROLES[role].includes(trait);
