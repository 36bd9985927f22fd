// Node loads this before each test file, in that file's process.
import { subscribe } from 'node:diagnostics_channel';
import { after } from 'node:test';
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
