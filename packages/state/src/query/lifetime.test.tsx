import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { QueryClient as TanStackClient } from '@tanstack/react-query';
import { Text } from 'tessera-tui';
import { onlineManager, QueryClient, QueryClientProvider, useMutation, useQuery } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { program } from '../../../../test/support/pty.js';

const PRELUDE = `
import * as tanstack from '@tanstack/react-query';
import * as state from 'tessera-tui/state';
const { QueryClient, QueryClientProvider, onlineManager, useMutation, useQuery, useQueryClient } = state;
const HOUR = 3_600_000;
const failed = new Set();
/** Fails the first time for each name. */
const flaky = async (name) => { if (!failed.has(name) && failed.add(name)) throw new Error('503'); return name; };
const fetching = (retryDelay) => ({ queryKey: ['a'], queryFn: () => flaky('data'), retry: 1, retryDelay, gcTime: HOUR });
const report = (promise) => promise.then(console.log, (error) => console.log('rejected: ' + error.message));
const run = (use, wrap = (element) => element) => {
  const App = () => <Text>{use()}</Text>;
  return render(wrap(<App />), { patchConsole: false });
};
const useMount = (effect) => useEffect(() => void effect(), []);
`;

// A process that stays for an hour's timer runs into the limit, and one that goes too soon prints too little.
test.concurrent.each([
  [
    'stays for the retry of an earlier mutation',
    `run(() => {
      const { mutate } = useMutation({ retry: 1, retryDelay: 50, mutationFn: (name) => name === 'b' || flaky(name),
        onSuccess: (_, name) => console.log('saved ' + name) });
      useMount(() => ['a', 'b'].map((name) => mutate(name)));
    });`,
    'saved b\nsaved a',
  ],
  [
    'stays for the retry of a mutation after the app has ended',
    `run(() => {
      const { exit } = useApp();
      const { mutateAsync } = useMutation({ retry: 1, retryDelay: 50, mutationFn: flaky });
      useMount(() => { report(mutateAsync('saved')); exit(); });
    });`,
    'saved',
  ],
  [
    'stays for the retry of fetchQuery',
    `run(() => { const client = useQueryClient(); useMount(() => report(client.fetchQuery(fetching(50)))); });`,
    'data',
  ],
  [
    'stays for a retry before any app, but not to forget the data',
    `const client = new QueryClient();
    await client.prefetchQuery(fetching(50));
    run(() => client.getQueryData(['a']) + typeof useQueryClient(), (app) => <QueryClientProvider client={client}>{app}</QueryClientProvider>);`,
    'dataobject',
  ],
  [
    "neither warns nor stays for a client that TanStack's own class has made and used",
    `const client = new tanstack.QueryClient();
    await client.prefetchQuery(fetching(1));
    run(() => useQueryClient().getQueryData(['a']), (app) => <QueryClientProvider client={client}>{app}</QueryClientProvider>);`,
    'data',
  ],
  [
    'does not stay for the retry of a query whose component has gone',
    `const Query = ({ onFail }) => { const { failureCount } = useQuery(fetching(HOUR)); useEffect(() => void (failureCount && onFail())); };
    run(() => { const [isGone, setGone] = useState(false); return isGone ? 'gone' : <Query onFail={() => setGone(true)} />; });`,
    'gone',
  ],
  [
    'does not stay for polling or a retry after the app has ended, and settles fetchQuery',
    `run(() => {
      const [client, { exit }] = [useQueryClient(), useApp()];
      useQuery({ queryKey: ['polls'], queryFn: () => 1, refetchInterval: HOUR });
      useMount(() => report(client.fetchQuery(fetching(() => (setImmediate(exit), HOUR)))));
    });`,
    'rejected: CancelledError',
  ],
  [
    'settles what waits to be online when the app ends',
    `onlineManager.setOnline(false);
    run(() => {
      const [client, { exit }] = [useQueryClient(), useApp()];
      const { mutateAsync } = useMutation({ mutationFn: flaky });
      useMount(() => { report(client.fetchQuery(fetching(1))); report(mutateAsync()); setImmediate(exit); });
    });`,
    'rejected: CancelledError\nrejected: The app ended while the mutation waited to be online.',
  ],
  [
    'warns of a mutation that nobody awaits, and that was never sent',
    `onlineManager.setOnline(false);
    process.removeAllListeners('warning').on('warning', ({ message }) => console.log(message));
    run(() => {
      const [{ mutate }, { exit }] = [useMutation({ mutationFn: flaky }), useApp()];
      useMount(() => { mutate(); setImmediate(exit); });
    });`,
    'The app ended while the mutation waited to be online. It was not sent.',
  ],
  [
    "settles a route's result",
    `const { Route, Router, useRouter } = state;
    const Push = () => { const { push } = useRouter(); useMount(() => report(push('b'))); };
    render(<Router><Push /><Route name="a" /><Route name="b" /></Router>, { patchConsole: false });`,
    'undefined',
  ],
])('a process %s', async (_name, source, expected) => {
  const options = { timeout: 50_000, env: {} };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [program(PRELUDE + source)], options);
  expect([stdout.replace(/\n+/g, '\n').trim(), stderr]).toEqual([expected, '']);
});

test("offline and back, the app's client does what one under TanStack's provider does", async () => {
  async function history(wrap) {
    const log = [];
    let mutation;
    function App() {
      const { data, fetchStatus } = useQuery({ queryKey: [], queryFn: async () => log.push('fetch') });
      mutation = useMutation({ mutationFn: async () => log.push('mutate') });
      return <Text>{`${data} ${fetchStatus} ${mutation.status} ${mutation.isPaused}`}</Text>;
    }
    onlineManager.setOnline(false);
    const app = await renderTest(wrap(<App />));
    mutation.mutate();
    await app.waitFor('undefined paused pending true');
    for (const text of ['2 idle success false', '3 idle success false']) {
      onlineManager.setOnline(false);
      onlineManager.setOnline(true);
      await app.waitFor(text);
    }
    await app.unmount();
    return [...log, onlineManager.hasListeners()];
  }
  const client = new TanStackClient();
  const expected = await history((app) => <QueryClientProvider client={client}>{app}</QueryClientProvider>);
  expect(await history((app) => app)).toEqual(expected);
  expect([client instanceof QueryClient, new QueryClient() instanceof TanStackClient]).toEqual([true, true]);
});
