// A board that several users share: board [--ssh PORT] [--web PORT] [--authorized-keys FILE] [--join]
// With --join this terminal shows the board too, and leaving it ends the servers.
import { parseArgs } from 'node:util';
import { Box, render, Text } from 'tessera-tui';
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
      join: { type: 'boolean' },
    },
  });
  const app = <Board board={createBoard(SAMPLE_CARDS)} />;
  const { 'authorized-keys': authorizedKeys, 'host-key': hostKey } = values;
  const ssh = () => serveSsh(app, { port: Number(values.ssh), hostKey, authorizedKeys, public: !authorizedKeys });
  const web = () => serveWeb(app, { port: Number(values.web), title: 'Board' });
  if (values.join) {
    // The board is of use here even if a server lacks its optional package.
    const servers = await Promise.allSettled([ssh(), web()]);
    const ways = servers.map((server, index) =>
      server.status === 'fulfilled' ? `${index === 0 ? 'ssh ' : ''}${server.value.url}` : server.reason.message,
    );
    await render(
      <>
        <Box flexDirection="column" flexGrow={1} flexBasis={0}>
          {app}
        </Box>
        <Text marginX={1} color="text.muted">{`Join from another window:\n${ways.join('\n')}`}</Text>
      </>,
      { alternateScreen: true },
    ).waitUntilExit();
    for (const server of servers) if (server.status === 'fulfilled') await server.value.close();
  } else console.log(`Join the board from several windows:\n  ssh ${(await ssh()).url}\n  ${(await web()).url}`);
} catch (error) {
  console.error(`board: ${(error as Error).message}`);
  process.exit(2);
}
