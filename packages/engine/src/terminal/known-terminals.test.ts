import { choosePictureProtocol } from '../pictures/choose-protocol.js';
import { readTmuxAnswer } from './ask-tmux.js';
import { detectCapabilities } from './capabilities.js';
import { identifyByEnvironment, identifyByName } from './identify.js';

const named = ({ profile, version }) => [profile.name, version].filter(Boolean).join(' ');
const VSCODE = { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '1.99' };

test.each([
  [{ TERM: 'xterm-256color' }, 'unknown', '256'],
  [{ TERM: 'xterm-kitty', ...VSCODE }, 'kitty', 'truecolor'],
  [{ ...VSCODE, VTE_VERSION: '7600' }, 'VS Code 1.99', 'truecolor'],
  [{ LC_TERMINAL: 'iTerm2', LC_TERMINAL_VERSION: '3.5' }, 'iTerm2 3.5', 'truecolor'],
  [{ TERM: 'xterm', TERM_PROGRAM: 'mintty' }, 'mintty', 'truecolor'],
  [{ TERM: 'xterm', XTERM_VERSION: 'XTerm(379)' }, 'xterm 379', '16'],
  [{ TERM: 'screen', STY: '1.x', COLORTERM: 'truecolor', ...VSCODE }, 'GNU screen', '256'],
  [{ TERM: 'screen.xterm-256color', COLORTERM: 'truecolor' }, 'GNU screen', '256'],
  [{ TERM: 'screen', STY: '1.x', TMUX: 'x', COLORTERM: 'truecolor' }, 'GNU screen', '256'],
  [{ TERM: 'screen', STY: '1.x', FORCE_COLOR: '3' }, 'GNU screen', 'truecolor'],
  [{ TERM: 'tmux-256color', STY: '1.x', TMUX: 'x', COLORTERM: 'truecolor' }, 'tmux', 'truecolor'],
  [{ TERM: 'screen', TMUX: 'x', WT_SESSION: '1' }, 'tmux', 'truecolor'],
  [{ TERM: 'screen-256color' }, 'GNU screen or tmux', '256'],
])('%j is %s, with the colours %s', (env, name, depth) => {
  const { identity, colorDepth } = detectCapabilities(env, true);
  expect([named(identity), colorDepth]).toEqual([name, depth]);
});

test.each([
  ['kitty(0.26.5)', 'kitty 0.26.5'],
  ['XTerm(379)', 'xterm 379'],
  ['tmux 3.5a', 'tmux 3.5a'],
  ['ghostty 1.3.1', 'Ghostty 1.3.1'],
  ['WezTerm 20240203-110809-5046fc22', 'WezTerm 20240203-110809-5046fc22'],
  ['Some New One', 'Some New One'],
])('the answer %s is %s', (answer, name) => {
  expect(named(identifyByName(answer))).toBe(name);
});

const TMUX = { TMUX: 'yes' };
test.each([
  [{ TERM: 'xterm-ghostty' }, '', 'kitty'],
  [{ TERM_PROGRAM: 'WezTerm' }, '', 'iterm2'],
  [{ LC_TERMINAL: 'iTerm2' }, '', 'iterm2'],
  [{ TERM: 'foot' }, '', 'sixel'],
  [{ TERM: 'xterm-kitty', TESSERA_IMAGES: 'half-block' }, '', 'half-block'],
  [{ TERM: 'screen', TERM_PROGRAM: 'iTerm.app' }, '', 'half-block'],
  [TMUX, 'on|xterm-kitty||RGB|7|1|1|0|1\n', 'kitty'],
  [TMUX, 'off|xterm-kitty||RGB|7|1|1|0|1\n', 'half-block'],
  [TMUX, 'off|foot||RGB,sixel|7|1|1|0|1\n', 'sixel'],
  [TMUX, 'on|xterm-kitty|kitty(0.26.5)|RGB|7|1|1|0|1\n', 'half-block'],
  [TMUX, 'on|xterm-256color|ghostty 1.2|RGB|7|1|1|0|1\n', 'kitty'],
  // In another window, behind a zoomed pane, and detached.
  [TMUX, 'on|xterm-kitty||RGB|7|1|0|0|1\n', 'half-block'],
  [TMUX, 'all|xterm-kitty||RGB|7|1|0|0|1\n', 'kitty'],
  [TMUX, 'on|xterm-kitty||RGB|7|1|1|1|0\n', 'half-block'],
  [TMUX, 'all|xterm-kitty||RGB|7|0|0|0|1\n', 'half-block'],
])('%j with tmux saying %j gets %s', (env, said, protocol) => {
  const answers = { hasSixel: true, cellSize: { width: 8, height: 16 } };
  const evidence = { env, identity: identifyByEnvironment(env), answers, tmux: readTmuxAnswer(said) };
  expect(choosePictureProtocol(evidence).protocol).toBe(protocol);
});
