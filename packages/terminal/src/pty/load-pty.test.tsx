/** @isolated */
import { ManagedTerminal, type TerminalStatus } from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';

test('without the PTY package, the status says how to install it', async () => {
  import.meta.jest.unstable_mockModule('@lydell/node-pty', () => {
    throw Object.assign(new Error("Cannot find package '@lydell/node-pty'"), { code: 'ERR_MODULE_NOT_FOUND' });
  });
  const statuses: TerminalStatus[] = [];
  const app = await renderTest(<ManagedTerminal onStatus={(status) => statuses.push(status)} />, { columns: 140 });
  await app.waitFor('npm install @lydell/node-pty');
  expect(statuses.map(({ state }) => state)).toEqual(['starting', 'error']);
});
