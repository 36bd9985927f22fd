/** The variables that describe the terminal that a process runs in, and would mislead a program in an emulated one. */
export const TERMINAL_VARIABLES =
  /^(COLUMNS|LINES|TERMCAP|TERM_PROGRAM.*|TMUX|TMUX_PANE|STY|WINDOW|WINDOWID|(VTE|XTERM)_VERSION|TERMINAL_EMULATOR|ZELLIJ|ConEmuANSI|WT_SESSION|LC_TERMINAL.*|(KITTY|WEZTERM|ITERM|GHOSTTY|KONSOLE)_.*)$/;
