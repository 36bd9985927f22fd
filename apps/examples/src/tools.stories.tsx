import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { styleText } from 'tessera-tui';
import { openTextFile, prepareCode } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Browser } from './files/browser.js';
import { Document } from './pager/document.js';
import { Pager as PagerApp } from './pager/pager.js';
import type { Layout } from './panes/layout.js';
import { Panes as PanesApp } from './panes/panes.js';
import { Session } from './panes/session.js';
import { Picker as PickerApp } from './picker/picker.js';
import type { LineStore } from './picker/read-lines.js';
import { Reader as ReaderApp } from './reader/reader.js';

const README = `# http-client

A small client that **tries again**. Start with [the options](#options), or read
[how it waits](src/retry.ts).

## Install

- [x] Node 20 or newer
- [ ] Nothing else

## Options

| Option    | Default | Meaning                 |
| --------- | ------- | ----------------------- |
| \`tries\`   | 5       | Attempts for a request  |
| \`timeout\` | 10 s    | The wait for an answer  |

### Timeouts

> [!TIP]
> Each wait is twice as long as the last.

## Licence

MIT
`;
const RETRY = `import { sleep } from './sleep.js';

type Send = () => Promise<Response>;

/** Sends until the server has an answer. */
export async function retry(send: Send) {
  for (let tries = 1; tries <= 5; tries++) {
    const response = await send();
    if (response.status < 500) {
      return response;
    }
    // Each wait is twice the last.
    await sleep(250 * 2 ** tries);
  }
  throw new Error('The server is down');
}
`;
const FILES = {
  'README.md': README,
  'docs/redirects.md': '# Redirects\n',
  'package.json': '{ "name": "http-client" }\n',
  'src/request.ts': '',
  'src/retry.test.ts': '',
  'src/retry.ts': RETRY,
  'src/sleep.ts': '',
};
const COMMITS = [
  ['e41c9a7', 'Retry a failed request', 'A retry waits twice as long as the one before it.'],
  ['5be7f13', 'Add a timeout', 'A request that times out gets no retry yet.'],
  ['c3a8d40', 'Follow redirects', 'At most ten of them, so that a loop ends.'],
];
const hash = (text: string): string => styleText(text, { color: 'yellow' });
const LOG = COMMITS.map(([id, subject, body]) => `${hash(`commit ${id}`)}\n\n    ${subject}\n\n    ${body}\n`).join(
  '\n',
);

/** Puts a small project in a temporary folder, which lasts only as long as the story. */
function InProject({ children }: { children: (folder: string) => ReactNode }): ReactNode {
  const [folder, setFolder] = useState<string>();
  useLayoutEffect(() => {
    const top = mkdtempSync(join(tmpdir(), 'tessera-story-'));
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(top, 'http-client', name)), { recursive: true });
      writeFileSync(join(top, 'http-client', name), text);
    }
    let isWanted = true;
    void prepareCode(RETRY, 'ts').then(() => isWanted && setFolder(join(top, 'http-client')));
    const remove = (): void => {
      isWanted = false;
      process.off('exit', remove);
      rmSync(top, { recursive: true, force: true });
    };
    process.on('exit', remove);
    return remove;
  }, []);
  return folder && children(folder);
}

/** A pane that shows some output, and runs nothing. */
class StillSession extends Session {
  constructor(output = '') {
    super({ name: 'bash' });
    void this.screen.write(`${output}$ `.replaceAll('\n', '\r\n'));
  }

  override resize(): void {}
}

const passed = styleText('✓', { color: 'green' });
const threePanes = (): Layout => ({
  orientation: 'horizontal',
  share: 0.5,
  parts: [
    new StillSession(`$ git log --oneline\n${COMMITS.map(([id, subject]) => `${hash(id)} ${subject}\n`).join('')}`),
    {
      orientation: 'vertical',
      share: 0.5,
      parts: [
        new StillSession(`$ npm test\n${passed} it tries five times\n${passed} it waits longer each time\n`),
        new StillSession('$ ls\nREADME.md  docs  package.json  src\n'),
      ],
    },
  ],
});

const paths = { lines: Object.keys(FILES).map((label) => ({ label, bytes: label })), isComplete: true };
const store: LineStore = { get: () => paths, subscribe: () => () => {} };
const log = new Document(Buffer.from(LOG));
const SIZE = { columns: 80, rows: 22 };

export default { title: 'Showcases/Tools' } satisfies Meta;

export const Files: StoryObj = {
  render: () => <InProject>{(folder) => <Browser folder={folder} selected="src/retry.ts" />}</InProject>,
  parameters: { ...SIZE, waitFor: 'The server is down' },
};

export const Reader: StoryObj = {
  render: () => <InProject>{(folder) => <ReaderApp file={openTextFile(join(folder, 'README.md'))} />}</InProject>,
  parameters: { ...SIZE, waitFor: 'Outline' },
};

export const Pager: StoryObj = {
  render: () => <PagerApp document={log} name="stdin" />,
  parameters: { columns: 80, rows: 14, keys: [...'/retry', 'enter', 'n'] },
};

export const Panes: StoryObj = {
  render: () => <PanesApp start={threePanes} open={() => new StillSession()} />,
  parameters: { columns: 80, rows: 16, waitFor: 'package.json' },
};

export const Picker: StoryObj = {
  render: () => <PickerApp store={store} />,
  parameters: { columns: 60, rows: 8, keys: [...'sre'] },
};
