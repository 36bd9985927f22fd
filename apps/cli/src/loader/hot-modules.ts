import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { FileWatcher } from '@tessera/support';
import { contentOf, realFile } from './files.js';
import { addImportHint } from './import-hint.js';
import { installLoader } from './install.js';
import { leadsThere, type Module, ModuleGraph } from './module-graph.js';
import { isProjectFile } from './module-url.js';
import { hasFinished, hasStarted, refresh } from './refresh.js';
import type { LoaderReport } from './reports.js';

export interface HotModulesOptions {
  /** A save has been loaded, or has failed with this error. */
  onReload(error: unknown): void;
  /** Only a new process would show a save rightly. Without this, as much is loaded again as can be. */
  onRestart?(reason: string): void;
  /** A module that had mounted an app as it loaded has run again, and has mounted none. */
  onNoMount?(): void;
}

const DEBOUNCE_DELAY = 15;
/** A file that has gone is given this long to come back, as in a change of branch, before its importers fail. */
const MISSING_DELAY = 250;
/** New code is given this long to get to its `render`, as it may first await something. */
const MOUNT_DELAY = 1000;
/** How often to ask what has been loaded. Nothing tells of a `require`, and under Deno a listener would get reports out of order. */
const CATCH_UP_INTERVAL = 200;

const nameOf = ({ url }: Module): string => relative('.', fileURLToPath(url));

/** Loads the user's modules, and loads each again when it is saved, with those importers that need it. */
export class HotModules {
  readonly #port;
  readonly #graph = new ModuleGraph();
  readonly #watcher = new FileWatcher(() => this.#check(false), DEBOUNCE_DELAY);
  /** The modules that were asked for from outside, by path. A changed link makes it another. */
  readonly #roots = new Map<string, Module>();
  /** The files that a process reads only once, and what they held: configuration, and what `require` has loaded. */
  readonly #fixed = new Map<string, string | undefined>();
  readonly #failed = new Set<Module>();
  /** The modules that were imported for their side effects, or have some that can be seen in their code. */
  readonly #withEffects = new Set<Module>();
  /** The module that mounted the app as it loaded, or else the entry, and which version of it did. */
  #mounter: { module: Module; version: string } | undefined;
  #missingTimer: NodeJS.Timeout | undefined;
  #reloads = 0;
  #onMount: (() => void) | undefined;

  constructor(readonly options: HotModulesOptions) {
    const { port1, port2 } = new MessageChannel();
    installLoader(port2);
    this.#port = port1;
    setInterval(() => this.#catchUp(), CATCH_UP_INTERVAL).unref();
  }

  /** Imports the latest version of a module. */
  async load(url: string): Promise<Record<string, unknown>> {
    const path = fileURLToPath(url);
    this.#watcher.add(path);
    try {
      return await this.#import(this.#rootAt(path));
    } finally {
      refresh();
    }
  }

  /** Asks for a restart when a file changes. */
  restartOnChange(path: string, content = contentOf(path)): void {
    if (this.#fixed.has(path)) return;
    this.#fixed.set(path, content);
    this.#watcher.add(path);
  }

  /** An app is being mounted. A module that awaits its end never finishes loading, so it counts as loaded now. */
  mounted(): void {
    this.#catchUp();
    for (const module of this.#inUse()) module.isWaiting = module.outline !== undefined && !hasFinished(module.version);
    const module =
      this.#inUse().findLast(({ isWaiting, version }) => isWaiting && hasStarted(version)) ?? this.#inUse()[0];
    this.#mounter = { module, version: module.version };
    refresh();
    this.#onMount?.();
  }

  /** Whether nothing has been saved yet. */
  get isFirstLoad(): boolean {
    return this.#reloads === 0;
  }

  /** Whether the code that mounted the latest app has been replaced since. */
  get isMountOutdated(): boolean {
    const { module, version } = this.#mounter ?? {};
    return module !== undefined && (module.version !== version || !this.#inUse().includes(module));
  }

  #rootAt(path: string): Module {
    const found = realFile(path);
    const module = (found ? undefined : this.#roots.get(path)) ?? this.#graph.get(pathToFileURL(found ?? path).href);
    this.#roots.set(path, module);
    return module;
  }

  #inUse(): Module[] {
    return [...this.#graph.reachableFrom(this.#roots.values())];
  }

  async #import(module: Module): Promise<Record<string, unknown>> {
    const { version } = module;
    try {
      return await import(version);
    } catch (error) {
      if (module.version === version) this.#failed.add(module);
      addImportHint(error);
      throw error;
    } finally {
      this.#catchUp();
    }
  }

  #catchUp(): void {
    for (let entry = receiveMessageOnPort(this.#port); entry; entry = receiveMessageOnPort(this.#port))
      this.#note(entry.message);
    for (const path of Object.keys(createRequire(import.meta.url).cache)) {
      if (!this.#fixed.has(path) && !path.endsWith('.node') && isProjectFile(pathToFileURL(path).href))
        this.restartOnChange(path);
    }
  }

  #note(report: LoaderReport): void {
    if (report.kind === 'config') this.restartOnChange(report.path, report.content);
    else if (report.kind === 'load') {
      const module = this.#graph.get(report.version);
      if (module.version === report.version) this.#graph.loaded(module, report.content, report.outline);
      this.#watcher.add(fileURLToPath(module.url));
    } else {
      const { specifier, url, tried } = report;
      const importer = this.#graph.get(report.importer);
      // Old code that is still at work may load something, but only what is in the new code counts.
      if (importer.version !== report.importer && !importer.content?.includes(specifier)) return;
      const version = url && isProjectFile(url) ? this.#graph.get(url).version : undefined;
      importer.imports.set(specifier, { specifier, url, tried, version });
      for (const [path] of tried) this.#watcher.add(path);
    }
  }

  #check(hasWaited: boolean): void {
    clearTimeout(this.#missingTimer);
    this.#catchUp();
    const loaded = [...this.#graph.modules.values()].filter(({ isLoaded }) => isLoaded);
    const contents = new Map(loaded.map((module) => [module, contentOf(fileURLToPath(module.url))]));
    const changed = loaded.filter(
      (module) =>
        contents.get(module) !== module.content ||
        [...module.imports.values()].some(({ tried }) => !tried.every(leadsThere)),
    );
    const fixed = [...this.#fixed].find(([path, content]) => contentOf(path) !== content)?.[0];
    const hasGone = changed.some((module) => contents.get(module) === undefined) || (fixed && !realFile(fixed));
    if (hasGone && !hasWaited) {
      this.#missingTimer = setTimeout(() => this.#check(true), MISSING_DELAY).unref();
      return;
    }
    if (fixed && this.#restart(`${relative('.', fixed)} has changed`)) return;
    const newRoots = [...this.#roots].filter(([path, module]) => this.#rootAt(path) !== module);
    const isBack = [...this.#failed].some(({ isLoaded, url }) => !isLoaded && realFile(fileURLToPath(url)));
    if (changed.length > 0 || newRoots.length > 0 || isBack) void this.#reload(changed);
  }

  #restart(reason: string): boolean {
    this.options.onRestart?.(reason);
    return this.options.onRestart !== undefined;
  }

  /** The modules in use whose side effects a new version would not take back. */
  #findEffects(): Set<Module> {
    const found = new Set<Module>();
    for (const module of this.#inUse()) {
      const { outline, imports, version } = module;
      const own = (specifiers: string[] = []): Module[] =>
        specifiers.flatMap((specifier) => this.#graph.modules.get(imports.get(specifier)?.url ?? '') ?? []);
      if (hasStarted(version) && (outline?.startsWork || own(outline?.touched).length > 0)) found.add(module);
      for (const each of own(outline?.bare))
        if (each.outline ? hasStarted(each.version) : each.isLoaded) found.add(each);
    }
    return found;
  }

  /** Gives new versions to modules and to those that they affect. It returns false if it has asked for a restart. */
  #renew(changed: Module[]): boolean {
    for (const module of this.#findEffects()) this.#withEffects.add(module);
    const affected = this.#graph.affectedBy(changed);
    const lasting = [...affected].find((module) => this.#withEffects.has(module));
    if (lasting && this.#restart(`${nameOf(lasting)} has side effects`)) return false;
    this.#port.postMessage(this.#graph.renew(affected));
    return true;
  }

  async #reload(changed: Module[]): Promise<void> {
    const own = ++this.#reloads;
    // Node remembers a failure for each module on the way to it.
    const broken = this.#inUse().filter(
      ({ isLoaded, outline, version, isWaiting }) => isLoaded && outline && !isWaiting && !hasFinished(version),
    );
    const retried = [...this.#failed, ...broken];
    this.#failed.clear();
    if (!this.#renew([...changed, ...retried])) return;

    const errors: unknown[] = [];
    const attempted = new Set<string>();
    // From the top down, and one at a time, so that a module which is no longer imported does not run.
    for (;;) {
      const inUse = this.#inUse();
      const next = inUse.find(({ isLoaded, version }) => !isLoaded && !attempted.has(version));
      if (next) {
        attempted.add(next.version);
        await new Promise<unknown>((resolve) => {
          this.#onMount = () => resolve(undefined);
          this.#import(next).then(resolve, (error) => {
            errors.push(error);
            resolve(undefined);
            // It has failed after it mounted its app.
            if (next.isWaiting && own === this.#reloads) this.options.onReload(error);
          });
        });
        if (own !== this.#reloads) return;
        continue;
      }
      const outdated = errors.length > 0 ? [] : inUse.filter((module) => this.#graph.holdsOldComponent(module));
      if (outdated.length === 0) break;
      if (!this.#renew(outdated)) return;
    }

    const inUse = new Set(this.#inUse());
    // A lazy import may bring one of the others back at any time, when nobody looks at what it holds.
    const idle = [...this.#graph.modules.values()].filter((module) => module.isLoaded && !inUse.has(module));
    if (!this.#renew(idle.filter((module) => this.#graph.holdsOldVersion(module)))) return;

    if (errors.length === 0) {
      const dropped = [...this.#withEffects].find((module) => !inUse.has(module));
      if (dropped && this.#restart(`${nameOf(dropped)} is no longer imported, and has side effects`)) return;
      setTimeout(
        () => own === this.#reloads && this.isMountOutdated && this.options.onNoMount?.(),
        MOUNT_DELAY,
      ).unref();
      refresh();
    }
    this.options.onReload(errors[0]);
  }
}
