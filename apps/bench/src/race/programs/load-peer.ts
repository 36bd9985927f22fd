/** Imports a package that is only installed beside the race. The caller declares the part of it that it uses. */
export const loadPeer = <Exports>(name: string): Promise<Exports> => import(name);
