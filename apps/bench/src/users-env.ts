/**
 * What to change in the environment of a program that is measured. `CI` and `NO_COLOR` change how libraries draw. With
 * `NODE_EXTRA_CA_CERTS`, Node reads certificates before it runs a line, which would flatter the ratios of starts.
 */
export const USERS_ENV = {
  CI: undefined,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_COMPILE_CACHE: undefined,
  NODE_OPTIONS: undefined,
  TERM: 'xterm-256color',
  COLORTERM: 'truecolor',
  LANG: 'C.UTF-8',
};
