// A paged query: the primes, from a slow and unreliable server that the example starts itself.
import { createServer } from 'node:http';
import type { ReactNode } from 'react';
import { render, Text, useApp, useKeymap } from 'tessera-tui';
import { KeyHints, List, Panel, Spinner } from 'tessera-tui/components';
import { useInfiniteQuery } from 'tessera-tui/state';
import { listenOnLoopback } from './loopback.js';

const PAGE = 20;

function primesAfter(start: number): number[] {
  const primes: number[] = [];
  for (let number = start + 1; primes.length < PAGE; number++) {
    let divisor = 2;
    while (divisor * divisor <= number && number % divisor !== 0) divisor++;
    if (divisor * divisor > number) primes.push(number);
  }
  return primes;
}

let requests = 0;
const address = await listenOnLoopback(
  createServer((request, response) => {
    const status = ++requests % 3 === 0 ? 503 : 200;
    setTimeout(
      () => response.writeHead(status).end(JSON.stringify(primesAfter(Number(request.url?.slice(1)) || 1))),
      300,
    );
  }),
);

function Primes(): ReactNode {
  const { exit } = useApp();
  const { data, fetchNextPage, isFetching, failureCount, error } = useInfiniteQuery({
    queryKey: ['primes'],
    async queryFn({ pageParam, signal }): Promise<number[]> {
      const response = await fetch(`http://${address}/${pageParam}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return (await response.json()) as number[];
    },
    initialPageParam: 1,
    getNextPageParam: (page) => page.at(-1),
  });
  const primes = data?.pages.flat() ?? [];
  useKeymap({ 'app.quit': { keys: 'q', label: 'quit', run: () => exit() } });

  return (
    <>
      <Panel title="Primes" footer={`${primes.length} loaded`} width={40}>
        <List
          items={primes.map(String)}
          height={10}
          empty=""
          autoFocus
          onSelect={(_prime, index) => index >= primes.length - 5 && !isFetching && fetchNextPage()}
        />
        {isFetching ? (
          <Spinner>{failureCount > 0 ? 'Trying again' : 'Loading'}</Spinner>
        ) : (
          <Text color={error ? 'error' : 'text.muted'}>{error?.message ?? 'More load near the end.'}</Text>
        )}
      </Panel>
      <KeyHints paddingX={2} />
    </>
  );
}

render(<Primes />);
