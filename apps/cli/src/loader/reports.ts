import type { Outline } from './outline.js';
import type { Resolution } from './resolver.js';

/** What the loader's hooks tell the app's thread. `importer` and `version` are URLs with a version, and `url` has none. */
export type LoaderReport =
  | ({ readonly kind: 'import'; readonly importer: string; readonly specifier: string } & Resolution)
  | {
      readonly kind: 'load';
      readonly version: string;
      readonly content: string | undefined;
      /** Missing if the file is not compiled, or does not compile. */
      readonly outline?: Outline;
    }
  | { readonly kind: 'config'; readonly path: string; readonly content: string | undefined };

/** What they are told: the version to load of each of these URLs, from now on. */
export type NewVersions = [url: string, version: number][];
