// Node loads this before each test file, in that file's process.
import { subscribe } from 'node:diagnostics_channel';
import { relative } from 'node:path';
import { after, beforeEach } from 'node:test';
import { installLoader } from '../loader/install.js';

interface Instance {
  unmount(): void;
}

installLoader();

// A test that fails never gets to its `unmount`, and the app's timers would keep the process for ever.
const instances: Instance[] = [];
subscribe('tessera:mount', (mount) => {
  Object.assign(mount as object, {
    onInstance(instance: Instance): Instance {
      instances.push(instance);
      return instance;
    },
  });
});
after(() => {
  for (const instance of instances.splice(0)) instance.unmount();
});

const LINGER_TIME = 2000;

function explainWait(): void {
  console.error(
    `tessera: The tests of ${relative('.', process.argv[1])} are done, but something keeps it running, such as a timer, a server or a child process. Stop that in after(), or give --timeout.`,
  );
}

// Ending the process could cut off the file's own `after`, or tests that it has yet to declare.
let lingering: NodeJS.Timeout | undefined;
// A test may mock the timers, and leave them so.
const { setTimeout, clearTimeout } = globalThis;
beforeEach(() => clearTimeout(lingering));
after(() => {
  lingering = setTimeout(explainWait, LINGER_TIME).unref();
});
