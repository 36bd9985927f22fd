const real = Object.getOwnPropertyDescriptor(process, 'platform');
afterEach(() => void Object.defineProperty(process, 'platform', real));

/** Has our own code take this for another system, until the test ends. Node's modules stay as they are. */
export function pretendPlatform(name: NodeJS.Platform): void {
  Object.defineProperty(process, 'platform', { ...real, value: name });
}
