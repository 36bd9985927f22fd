import { realFile } from './files.js';
import { withoutVersion, withVersion } from './module-url.js';
import type { Outline } from './outline.js';
import { familyOf, hasFinished } from './refresh.js';
import type { NewVersions } from './reports.js';
import type { Resolution } from './resolver.js';

export interface Import extends Resolution {
  readonly specifier: string;
  /** The version that the importer holds. */
  readonly version: string | undefined;
}

export interface Module {
  readonly url: string;
  /** The URL of its latest version. */
  version: string;
  /** Whether Node has read that version. */
  isLoaded: boolean;
  /** Whether it had not finished when an app was mounted, as it awaits that app or imports a module that does. */
  isWaiting: boolean;
  content?: string;
  outline?: Outline;
  /** By specifier. */
  readonly imports: Map<string, Import>;
}

export const leadsThere = ([path, found]: Resolution['tried'][number]): boolean => realFile(path) === found;

/** Which of the user's modules imports which, and so which must run again when one has changed. */
export class ModuleGraph {
  readonly modules = new Map<string, Module>();
  #lastVersion = 0;

  get(url: string): Module {
    const key = withoutVersion(url);
    const module = this.modules.get(key) ?? {
      url: key,
      version: withVersion(key, 0),
      isLoaded: false,
      isWaiting: false,
      imports: new Map(),
    };
    this.modules.set(key, module);
    return module;
  }

  targetOf({ url }: Import): Module | undefined {
    return url === undefined ? undefined : this.modules.get(url);
  }

  /** These modules and all that they import, nearest first. What a module imports is not known until it is loaded. */
  reachableFrom(roots: Iterable<Module>): Set<Module> {
    const found = new Set(roots);
    for (const module of found) {
      for (const each of module.isLoaded ? module.imports.values() : []) {
        const target = this.targetOf(each);
        if (target) found.add(target);
      }
    }
    return found;
  }

  /** The changed modules, and those that would otherwise go on using the old versions. */
  affectedBy(changed: Iterable<Module>): Set<Module> {
    const affected = new Set(changed);
    const compared = new Set([...this.modules.values()].flatMap(({ outline }) => outline?.compared ?? []));
    const importers = new Map<Module | undefined, [Module, Import][]>();
    for (const importer of this.modules.values()) {
      for (const each of importer.imports.values()) {
        const target = this.targetOf(each);
        if (!importers.get(target)?.push([importer, each])) importers.set(target, [[importer, each]]);
      }
    }
    const waiting = [...this.modules.values()].filter(({ isWaiting, version }) => isWaiting && !hasFinished(version));
    for (const module of affected) {
      for (const [importer, { specifier, version = '' }] of importers.get(module) ?? []) {
        const names = importer.outline?.rendered[specifier];
        const canStay = hasFinished(version) && names?.every((name) => familyOf(version, name) && !compared.has(name));
        if (!canStay) affected.add(importer);
      }
      // A new version would wait for ever for one that awaits the running app.
      const needed = waiting.length > 0 ? this.reachableFrom([module]) : undefined;
      for (const each of waiting) if (needed?.has(each)) affected.add(each);
    }
    return affected;
  }

  /** Whether a module that has stayed renders a component that its new version no longer has under that name. */
  holdsOldComponent({ imports, outline }: Module): boolean {
    return [...imports.values()].some((each) => {
      const { specifier, version } = each;
      const latest = this.targetOf(each)?.version;
      if (version === undefined || latest === undefined || latest === version || !hasFinished(latest)) return false;
      return outline?.rendered[specifier]?.some((name) => familyOf(version, name) !== familyOf(latest, name));
    });
  }

  /** Whether a module imports one that has been given a new version since. */
  holdsOldVersion({ imports }: Module): boolean {
    return [...imports.values()].some((each) => each.version && each.version !== this.targetOf(each)?.version);
  }

  /** Gives modules new versions, which the loader has to be told of. */
  renew(modules: Iterable<Module>): NewVersions {
    const number = ++this.#lastVersion;
    return [...modules].map((module) => {
      Object.assign(module, { version: withVersion(module.url, number), isLoaded: false, isWaiting: false });
      return [module.url, number];
    });
  }

  loaded(module: Module, content: string | undefined, outline: Outline | undefined): void {
    // What an earlier version got from `import()` may be in state that is kept.
    const dynamic = outline?.dynamic ?? [];
    for (const [specifier, each] of module.imports) {
      const wasComputed = !module.content?.includes(specifier);
      const isKept = dynamic.includes(wasComputed ? '*' : specifier) && each.tried.every(leadsThere);
      if (!isKept) module.imports.delete(specifier);
      else module.imports.set(specifier, { ...each, version: undefined });
    }
    Object.assign(module, { isLoaded: true, content, outline });
  }
}
