// An inline app: it takes the checksums of the files in a folder, a few at a time, and each passes into the scrollback.
import { createHash } from 'node:crypto';
import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ReactNode, useEffect, useState } from 'react';
import { Box, render, Static, Text, useAnimation, useApp } from 'tessera-tui';

const AT_ONCE = 3;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

interface Outcome {
  readonly path: string;
  readonly failed: boolean;
  readonly detail: string;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : entry.isFile() ? [join(folder, entry.name)] : [],
    );
}

async function checksum(path: string): Promise<Outcome> {
  try {
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path)) hash.update(chunk);
    return { path, failed: false, detail: hash.digest('hex').slice(0, 12) };
  } catch (error) {
    return { path, failed: true, detail: (error as NodeJS.ErrnoException).code ?? 'failed' };
  }
}

function Tasks({ paths }: { paths: string[] }): ReactNode {
  const { exit } = useApp();
  const { frame } = useAnimation({ interval: 80 });
  const [running, setRunning] = useState<string[]>([]);
  const [done, setDone] = useState<Outcome[]>([]);

  useEffect(() => {
    const queue = paths.values();
    const work = async (): Promise<void> => {
      for (const path of queue) {
        setRunning((others) => [...others, path]);
        const outcome = await checksum(path);
        setRunning((all) => all.filter((other) => other !== path));
        setDone((earlier) => [...earlier, outcome]);
      }
    };
    void Promise.all(Array.from({ length: AT_ONCE }, work)).then(() => exit());
  }, [paths, exit]);

  return (
    <>
      <Static items={done}>
        {({ path, failed, detail }) => (
          <Text key={path} literal>
            <Text color={failed ? 'error' : 'success'}>{failed ? '✗' : '✓'}</Text>{' '}
            <Text color="text.muted">{detail}</Text> {path}
          </Text>
        )}
      </Static>
      <Box flexDirection="column" marginTop={1}>
        {running.map((path) => (
          <Text key={path} wrap="truncate-middle" literal>
            <Text color="accent.primary">{SPINNER[frame % SPINNER.length]}</Text> {path}
          </Text>
        ))}
        <Text bold>
          {done.length} of {paths.length} files
        </Text>
      </Box>
    </>
  );
}

try {
  render(<Tasks paths={filesIn(process.argv[2] ?? '.')} />);
} catch (error) {
  console.error(`tasks: ${(error as Error).message}`);
  process.exitCode = 1;
}
