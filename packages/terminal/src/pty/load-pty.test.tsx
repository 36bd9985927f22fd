import { ManagedTerminal, type TerminalStatus } from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';

test('without the PTY package, the status says how to install it', async () => {
  import.meta.jest.unstable_mockModule('@lydell/node-pty', () => {
    throw new Error('Cannot find module');
  });
  const statuses: TerminalStatus[] = [];
  const app = await renderTest(<ManagedTerminal onStatus={(status) => statuses.push(status)} />, { columns: 100 });
  await app.waitFor('npm install @lydell/node-pty');
  expect(statuses.map(({ state }) => state)).toEqual(['starting', 'error']);
});
