/** Tessera's own story files, which the build gathers. */
declare module 'tessera:stories' {
  const files: readonly import('@tessera/gallery').StoryFile[];
  export default files;
}

declare module 'react-refresh/runtime' {
  const runtime: {
    injectIntoGlobalHook(global: object): void;
    register(type: unknown, id: string): void;
    setSignature(type: unknown, key: string, forceReset: boolean, getCustomHooks: () => unknown[]): void;
    getFamilyByType(type: unknown): object | undefined;
    performReactRefresh(): unknown;
  };
  export default runtime;
}

declare module 'react-devtools-core' {
  const devtools: { initialize(): void; connectToDevTools(options: object): void };
  export default devtools;
}
