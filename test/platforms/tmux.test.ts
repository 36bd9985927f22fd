// Pictures through a real tmux. Around it is an emulator that gives kitty's name.
import { execFileSync } from 'node:child_process';
import { needs } from '../support/needs.js';
import { cleanEnv, inPty, node, program, until } from '../support/pty.js';

const socket = `tessera-pictures-${process.pid}`;
const tmux = (...args) => execFileSync('tmux', ['-L', socket, ...args], { encoding: 'utf8', env: cleanEnv });

test('a picture that loads in a hidden window is half blocks there, and is sent when the window shows', async () => {
  needs('tmux');
  const path = program(`
    import { Image } from 'tessera-tui/graphics';
    const src = { width: 2, height: 2, data: new Uint8Array(16).fill(200) };
    function App() {
      useInput(() => {});
      return <Image src={src} width={8} />;
    }
    render(<App />);`);
  const options = 'set -g allow-passthrough on \\; set -g exit-unattached on';
  const outer = inPty(`exec tmux -u -f /dev/null -L ${socket} new-session 'echo first; read' \\; ${options}`, {
    env: { SHELL: '/bin/bash' },
  });
  outer.terminal.parser.registerCsiHandler({ prefix: '>', final: 'q' }, () => {
    outer.write('\x1bP>|kitty(0.41.1)\x1b\\');
    return true;
  });
  await outer.shows('first');
  await until(() => tmux('display-message', '-p', '#{client_termtype}').includes('kitty'));
  tmux('new-window', '-d', '-t', ':5', node(path));
  await until(() => tmux('capture-pane', '-p', '-t', ':5').includes('▀'));
  tmux('select-window', '-t', ':5');
  await outer.until(() => outer.output.includes('\x1b_Ga=T') && outer.text().includes('\u{10eeee}'));
  tmux('kill-server');
  await outer.exit();
});
