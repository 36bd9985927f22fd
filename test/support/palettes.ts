// Well-known terminal palettes, with the values that iTerm2-Color-Schemes (mbadolato/iTerm2-Color-Schemes, MIT) has
// collected from their authors, as packaged in @electerm/electerm-themes 1.0.2.
import type { TestTerminalColors } from 'tessera-tui/testing';

/** The foreground, the background, and the sixteen colours. */
// biome-ignore format: a table
const VALUES = {
  'Solarized Dark': '839496 002b36 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'Solarized Light': '657b83 fdf6e3 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3',
  'iTerm2 Dark': 'bbbbbb 000000 000000 bb0000 00bb00 bbbb00 0000bb bb00bb 00bbbb bbbbbb 555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff',
  'iTerm2 Light': '000000 ffffff 000000 bb0000 00bb00 bbbb00 0000bb bb00bb 00bbbb bbbbbb 555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff',
  'Tango Dark': 'ffffff 000000 000000 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf 555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec',
  'Tango Light': '000000 ffffff 000000 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf 555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec',
  'Apple Terminal Basic': '000000 ffffff 000000 990000 00a600 999900 0000b2 b200b2 00a6b2 bfbfbf 666666 e50000 00d900 e5e500 0000ff e500e5 00e5e5 e5e5e5',
  'Dracula': 'f8f8f2 1e1f29 000000 ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd bbbbbb 555555 ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd ffffff',
  'Nord': 'd8dee9 2e3440 3b4252 bf616a a3be8c ebcb8b 81a1c1 b48ead 88c0d0 e5e9f0 4c566a bf616a a3be8c ebcb8b 81a1c1 b48ead 8fbcbb eceff4',
  'Gruvbox Dark': 'ebdbb2 282828 282828 cc241d 98971a d79921 458588 b16286 689d6a a89984 928374 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ebdbb2',
  'Gruvbox Light': '282828 fbf1c7 fbf1c7 9d0006 79740e b57614 076678 8f3f71 427b58 3c3836 9d8374 cc241d 98971a d79921 458588 b16186 689d69 7c6f64',
  'Catppuccin Mocha': 'cdd6f4 1e1e2e 45475a f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 bac2de 585b70 f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 a6adc8',
  'Catppuccin Latte': '4c4f69 eff1f5 5c5f77 d20f39 40a02b df8e1d 1e66f5 ea76cb 179299 acb0be 6c6f85 d20f39 40a02b df8e1d 1e66f5 ea76cb 179299 bcc0cc',
  'Tokyo Night': 'c0caf5 1a1b26 15161e f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff a9b1d6 414868 f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff c0caf5',
  'Tokyo Night Day': '3760bf e1e2e7 e9e9ed f52a65 587539 8c6c3e 2e7de9 9854f1 007197 6172b0 a1a6c5 f52a65 587539 8c6c3e 2e7de9 9854f1 007197 3760bf',
  'One Half Dark': 'dcdfe4 282c34 282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4 282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4',
  'One Half Light': '383a42 fafafa 383a42 e45649 50a14f c18401 0184bc a626a4 0997b3 fafafa 4f525e e06c75 98c379 e5c07b 61afef c678dd 56b6c2 ffffff',
  'Rosé Pine': 'e0def4 191724 26233a eb6f92 9ccfd8 f6c177 31748f c4a7e7 ebbcba e0def4 6e6a86 eb6f92 9ccfd8 f6c177 31748f c4a7e7 ebbcba e0def4',
  'Rosé Pine Dawn': '575279 faf4ed f2e9e1 b4637a 56949f ea9d34 286983 907aa9 d7827e 575279 9893a5 b4637a 56949f ea9d34 286983 907aa9 d7827e 575279',
  'GitHub Dark': '8b949e 101216 000000 f78166 56d364 e3b341 6ca4f8 db61a2 2b7489 ffffff 4d4d4d f78166 56d364 e3b341 6ca4f8 db61a2 2b7489 ffffff',
  'Dark+': 'cccccc 1e1e1e 000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db e5e5e5',
  'Ubuntu': 'eeeeec 300a24 2e3436 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf 555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec',
  'Zenburn': 'dcdccc 3f3f3f 4d4d4d 705050 60b48a f0dfaf 506070 dc8cc3 8cd0d3 dcdccc 709080 dca3a3 c3bf9f e0cf9f 94bff3 ec93d3 93e0e3 ffffff',
  'Ayu Light': '5c6773 fafafa 000000 ff3333 86b300 f29718 41a6d9 f07178 4dbf99 ffffff 323232 ff6565 b8e532 ffc94a 73d8ff ffa3aa 7ff1cb ffffff',
  'Tomorrow Night': 'c5c8c6 1d1f21 000000 cc6666 b5bd68 f0c674 81a2be b294bb 8abeb7 ffffff 000000 cc6666 b5bd68 f0c674 81a2be b294bb 8abeb7 ffffff',
  'Homebrew': '00ff00 000000 000000 990000 00a600 999900 0000b2 b200b2 00a6b2 bfbfbf 666666 e50000 00d900 e5e500 0000ff e500e5 00e5e5 e5e5e5',
  'Grass': 'fff0a5 13773d 000000 bb0000 00bb00 e7b000 0000a3 950062 00bbbb bbbbbb 555555 bb0000 00bb00 e7b000 0000bb ff55ff 55ffff ffffff',
  'Ocean': 'ffffff 224fbc 000000 990000 00a600 999900 0000b2 b200b2 00a6b2 bfbfbf 666666 e50000 00d900 e5e500 0000ff e500e5 00e5e5 e5e5e5',
  'Novel': '3b2322 dfdbc3 000000 cc0000 009600 d06b00 0000cc cc00cc 0087cc cccccc 808080 cc0000 009600 d06b00 0000cc cc00cc 0087cc ffffff',
};

export const PALETTES: Record<string, Required<TestTerminalColors>> = Object.fromEntries(
  Object.entries(VALUES).map(([name, values]) => {
    const [foreground, background, ...palette] = values.split(' ').map((hex) => `#${hex}`);
    return [name, { foreground, background, palette }];
  }),
);
