import type { ColorScheme } from '@tessera/react';

/**
 * The colours of well-known schemes, each credited to its authors. The values are as collected by Opaline
 * (hyperb1iss/opaline, MIT), whose ids these themes share.
 *
 * - surfaces: base, panel, highlight and selection, then plain, quiet and faint text
 * - accents: primary, secondary, tertiary, success, error, warning, info
 * - syntax: keyword, function, string, number, type
 */
// biome-ignore format: a table, with a scheme on each line
export const SCHEMES: [name: string, author: string, variant: ColorScheme, surfaces: string, accents: string, syntax: string][] = [
  ['Ayu Dark', 'Ayu Theme', 'dark', '0b0e14 0d1017 161a24 1b1f29 bfbdb6 454b5c 454b5c', 'e6b450 59c2ff 39bae6 70bf56 d95757 e6b450 59c2ff', 'ff8f40 ffb454 aad94c d2a6ff 39bae6'],
  ['Ayu Light', 'Ayu Theme', 'light', 'ffffff fcfcfc e8eaed e8eaed 5c6166 abb0b6 abb0b6', 'f29718 399ee6 55b4d4 6cbf43 e65050 f29718 399ee6', 'fa8532 f2ae49 86b300 a37acc 55b4d4'],
  ['Ayu Mirage', 'Ayu Theme', 'dark', '171b24 1f2430 1a1f29 282e3b cccac2 565e6e 565e6e', 'ffcc66 73d0ff 5ccfe6 87d96c ff6666 ffcc66 73d0ff', 'ffa759 ffd580 d5ff80 dfbfff 5ccfe6'],
  ['Catppuccin Frappé', 'Catppuccin', 'dark', '232634 303446 414559 51576d c6d0f5 a5adce 838ba7', 'ca9ee6 85c1dc f4b8e4 a6d189 e78284 e5c890 99d1db', 'ca9ee6 8caaee a6d189 ef9f76 e5c890'],
  ['Catppuccin Latte', 'Catppuccin', 'light', 'eff1f5 e6e9ef ccd0da bcc0cc 4c4f69 6c6f85 8c8fa1', '8839ef 209fb5 ea76cb 40a02b d20f39 df8e1d 04a5e5', '8839ef 1e66f5 40a02b fe640b df8e1d'],
  ['Catppuccin Macchiato', 'Catppuccin', 'dark', '181926 24273a 363a4f 494d64 cad3f5 a5adcb 8087a2', 'c6a0f6 7dc4e4 f5bde6 a6da95 ed8796 eed49f 91d7e3', 'c6a0f6 8aadf4 a6da95 f5a97f eed49f'],
  ['Catppuccin Mocha', 'Catppuccin', 'dark', '11111b 1e1e2e 313244 45475a cdd6f4 a6adc8 7f849c', 'cba6f7 74c7ec f5c2e7 a6e3a1 f38ba8 f9e2af 89dceb', 'cba6f7 89b4fa a6e3a1 fab387 f9e2af'],
  ['Dracula', 'Dracula Theme', 'dark', '1e1f29 282a36 44475a 44475a f8f8f2 7c7f8f 6272a4', 'bd93f9 8be9fd ff79c6 50fa7b ff5555 f1fa8c 8be9fd', 'ff79c6 50fa7b f1fa8c bd93f9 8be9fd'],
  ['Everforest Dark', 'sainnhe', 'dark', '232a2e 2d353b 343f44 3d484d d3c6aa 859289 7a8478', 'a7c080 7fbbb3 83c092 a7c080 e67e80 dbbc7f 7fbbb3', 'e67e80 7fbbb3 a7c080 e69875 dbbc7f'],
  ['Everforest Light', 'sainnhe', 'light', 'fdf6e3 f4f0d9 efebd4 e6e2cc 5c6a72 758573 8b9684', '6b7d00 2f80ae 268a62 6b7d00 d14545 a88300 2f80ae', 'd14545 2f80ae 6b7d00 c05e15 a88300'],
  ['Flexoki Dark', 'Steph Ango', 'dark', '100f0f 1c1b1a 282726 343331 cecdc3 878580 6f6e69', 'da702c 4385be ce5d97 879a39 d14d41 d0a215 3aa99f', '879a39 da702c 3aa99f 8b7ec8 d0a215'],
  ['Flexoki Light', 'Steph Ango', 'light', 'fffcf0 fffcf0 f2f0e5 e6e4d9 100f0f 6f6e69 878580', 'bc5215 205ea6 a02f6f 66800b af3029 ad8301 24837b', '66800b bc5215 24837b 5e409d ad8301'],
  ['GitHub Dark Dimmed', 'Primer', 'dark', '1c2128 22272e 2d333b 2d333b adbac7 636e7b 444c56', '539bf5 dcbdfb f79981 57ab5a e5534b c69026 6cb6ff', 'f47067 dcbdfb 96d0ff 6cb6ff daaa3f'],
  ['GitHub Light', 'Primer', 'light', 'ffffff ffffff f6f8fa f6f8fa 1f2328 6e7781 8c959f', '0969da 8250df bf3989 1a7f37 cf222e 9a6700 0969da', 'cf222e 6639ba 0a3069 0550ae 9a6700'],
  ['Gruvbox Dark', 'morhetz', 'dark', '1d2021 282828 3c3836 504945 ebdbb2 bdae93 a89984', 'fe8019 8ec07c d3869b b8bb26 fb4934 fabd2f 8ec07c', 'fb4934 b8bb26 b8bb26 d3869b fabd2f'],
  ['Gruvbox Light', 'morhetz', 'light', 'f9f5d7 fbf1c7 ebdbb2 d5c4a1 3c3836 665c54 7c6f64', 'd65d0e 689d6a b16286 98971a cc241d d79921 689d6a', 'cc241d 98971a 98971a b16286 d79921'],
  ['Kanagawa Dragon', 'rebelot', 'dark', '181616 12120f 282727 282727 c5c9c5 737c73 625e5a', '8992a7 8ba4b0 a292a3 87a987 ff5d62 ff9e3b 8ba4b0', '8992a7 8ba4b0 87a987 a292a3 c4b28a'],
  ['Kanagawa Lotus', 'rebelot', 'light', 'f2ecbc dcd5ac e7dba0 e7dba0 545464 8a8980 8a8980', '624c83 4d699b b35b79 6f894e d7474b de9800 5d57a3', '624c83 4d699b 6f894e b35b79 77713f'],
  ['Kanagawa Wave', 'rebelot', 'dark', '1f1f28 181820 2a2a37 2a2a37 dcd7ba 727169 54546d', '957fb8 7e9cd8 d27e99 98bb6c ff5d62 ff9e3b 7fb4ca', '957fb8 7e9cd8 98bb6c d27e99 e6c384'],
  ['Light Owl', 'Sarah Drasner', 'light', 'fbfbfb fbfbfb f0f0f0 d3e8f8 403f53 989fb1 90a7b0', '994cc3 4876d6 0c969b 2aa298 e64d49 daaa01 4876d6', '994cc3 4876d6 c96765 aa0982 0c969b'],
  ['Monokai Pro', 'Monokai', 'dark', '19181a 2d2a2e 403e41 403e41 fcfcfa 939293 727072', 'ff6188 78dce8 ab9df2 a9dc76 ff6188 fc9867 78dce8', 'ff6188 a9dc76 ffd866 ab9df2 78dce8'],
  ['Night Owl', 'Sarah Drasner', 'dark', '010e1a 011627 0e293f 1d3b53 d6deeb 7fdbca 637777', 'c792ea 82aaff 7fdbca addb67 ef5350 ffeb95 7fdbca', 'c792ea 82aaff ecc48d f78c6c ffcb8b'],
  ['Nord', 'Arctic Ice Studio', 'dark', '242933 2e3440 3b4252 434c5e eceff4 d8dee9 4c566a', '88c0d0 81a1c1 b48ead a3be8c bf616a ebcb8b 88c0d0', '81a1c1 88c0d0 a3be8c b48ead 8fbcbb'],
  ['One Dark', 'Atom', 'dark', '21252b 282c34 2c323c 3e4451 abb2bf 5c6370 636d83', '61afef 56b6c2 c678dd 98c379 e06c75 e5c07b 56b6c2', 'c678dd 61afef 98c379 d19a66 e5c07b'],
  ['One Light', 'Atom', 'light', 'fafafa f0f0f0 e6e6e6 dcdcdc 383a42 818387 a0a1a7', '4078f2 0184bc a626a4 50a14f e45649 986801 0184bc', 'a626a4 4078f2 50a14f c18401 986801'],
  ['Palenight', 'Material Theme', 'dark', '1b1e2b 292d3e 414863 444267 a6accd 676e95 515772', 'c792ea 82aaff 89ddff c3e88d f07178 ffcb6b 89ddff', 'c792ea 82aaff c3e88d f78c6c ffcb6b'],
  ['Rose Pine', 'Rose Pine', 'dark', '191724 1f1d2e 21202e 403d52 e0def4 6e6a86 524f67', 'c4a7e7 9ccfd8 ebbcba 9ccfd8 eb6f92 f6c177 31748f', 'c4a7e7 9ccfd8 f6c177 ebbcba f6c177'],
  ['Rose Pine Dawn', 'Rose Pine', 'light', 'faf4ed fffaf3 f4ede8 dfdad9 575279 9893a5 9893a5', '907aa9 56949f d7827a 56949f b4637a ea9d34 286983', '907aa9 56949f ea9d34 d7827a ea9d34'],
  ['Rose Pine Moon', 'Rose Pine', 'dark', '232136 2a273f 2a283e 44415a e0def4 6e6a86 56526e', 'c4a7e7 9ccfd8 ea9a97 9ccfd8 eb6f92 f6c177 3e8fb0', 'c4a7e7 9ccfd8 f6c177 ea9a97 f6c177'],
  ['SilkCircuit Dawn', 'hyperb1iss', 'light', 'faf8ff f1ecff e1daf7 c5bce0 2b2540 5a4d78 8b6ab8', '7e2bd5 007f8e b40077 1f8752 c1272d a88600 2952cc', '7e2bd5 007f8e d3549a b40077 a88600'],
  ['SilkCircuit Glow', 'hyperb1iss', 'dark', '0a0816 0e0c18 1a0033 330066 ffffff aa99cc cc66ff', 'ff00ff 00ffff ff0099 00ff00 ff0066 ffff00 00ffff', 'ff00ff 00ffff ff99ff ff0099 ffff00'],
  ['SilkCircuit Neon', 'hyperb1iss', 'dark', '121218 181820 37324b 3c3c50 f8f8f2 82879f 6e7daf', 'e135ff 80ffea ff6ac1 50fa7b ff6363 f1fa8c 80ffea', 'e135ff 80ffea ff99ff ff6ac1 f1fa8c'],
  ['SilkCircuit Soft', 'hyperb1iss', 'dark', '1a1626 201c2a 44475a 524766 f8f8f2 9e96b2 b199ff', 'e892ff 99ffee ff99dd 66ff99 ff6677 ffe699 99ffee', 'e892ff 99ffee ffbbff ff99dd ffe699'],
  ['SilkCircuit Vibrant', 'hyperb1iss', 'dark', '0f0c1a 140f22 3a2e5a 403355 f8f8f2 9e8eb8 b366ff', 'ff00ff 00ffcc ff00cc 00ff66 ff3366 ffcc00 00ffcc', 'ff00ff 00ffcc ff99dd ff00cc ffcc00'],
  ['Solarized Dark', 'Ethan Schoonover', 'dark', '002b36 073642 073642 073642 839496 586e75 657b83', '268bd2 2aa198 d33682 859900 dc322f b58900 2aa198', '859900 268bd2 2aa198 d33682 b58900'],
  ['Solarized Light', 'Ethan Schoonover', 'light', 'fdf6e3 eee8d5 eee8d5 eee8d5 657b83 839496 93a1a1', '268bd2 2aa198 d33682 859900 dc322f b58900 2aa198', '859900 268bd2 2aa198 d33682 b58900'],
  ['Tokyo Night', 'enkia', 'dark', '16161e 1a1b26 292e42 33467c c0caf5 565f89 3b4261', 'bb9af7 7aa2f7 7dcfff 9ece6a f7768e e0af68 7dcfff', 'bb9af7 7aa2f7 9ece6a ff9e64 2ac3de'],
  ['Tokyo Night Moon', 'folke', 'dark', '1e2030 222436 2f334d 2d3f76 c8d3f5 636da6 3b4261', 'c099ff 82aaff 86e1fc c3e88d ff757f ffc777 86e1fc', 'c099ff 82aaff c3e88d ff966c 65bcff'],
  ['Tokyo Night Storm', 'enkia', 'dark', '1f2335 24283b 292e42 2e3c64 c0caf5 565f89 565f89', 'bb9af7 7aa2f7 7dcfff 9ece6a f7768e ff9e64 7dcfff', 'bb9af7 7aa2f7 9ece6a ff9e64 e0af68'],
];
