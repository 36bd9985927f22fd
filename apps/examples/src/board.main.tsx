// A board that several users share: board [--ssh PORT] [--web PORT] [--authorized-keys FILE]
import { parseArgs } from 'node:util';
import { serveSsh, serveWeb } from 'tessera-tui/serve';
import { Board } from './board/board.js';
import { createBoard, SAMPLE_CARDS } from './board/shared-board.js';

try {
  const { values } = parseArgs({
    options: {
      ssh: { type: 'string', default: '2222' },
      web: { type: 'string', default: '8080' },
      'authorized-keys': { type: 'string' },
      'host-key': { type: 'string' },
    },
  });
  const app = <Board board={createBoard(SAMPLE_CARDS)} />;
  const { 'authorized-keys': authorizedKeys, 'host-key': hostKey } = values;
  const ssh = await serveSsh(app, { port: Number(values.ssh), hostKey, authorizedKeys, public: !authorizedKeys });
  const web = await serveWeb(app, { port: Number(values.web), title: 'Board' });
  console.log(`Join the board from several windows:\n  ssh ${ssh.url}\n  ${web.url}`);
} catch (error) {
  console.error(`board: ${(error as Error).message}`);
  process.exit(2);
}
