// What `@jest/globals` gives to a file that shares its worker's realm.
import { fn, spyOn } from 'jest-mock';

export const jest = new Proxy(
  { fn, spyOn },
  {
    get(known, name) {
      if (name in known) return known[name];
      throw new Error(`jest.${String(name)} needs a realm of its own. Start the test file with /** @isolated */.`);
    },
  },
);
