import { readFileSync, watch } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { installLoader } from './install.js';
import { isBoundary, refresh } from './refresh.js';

export interface HotModulesOptions {
  /** A save has been loaded, or has failed with this error. */
  onReload(error: unknown): void;
}

/** An editor's save is several steps. */
const DEBOUNCE_DELAY = 15;

function contentOf(url: string): string | undefined {
  try {
    return readFileSync(new URL(url), 'latin1');
  } catch {
    return undefined;
  }
}

/** Loads the user's modules, and loads each again when it is saved, with those importers that need it. */
export class HotModules {
  readonly #channel = new MessageChannel();
  readonly #files = new Map<string, { importers: Set<string>; content: string | undefined }>();
  readonly #folders = new Set<string>();
  /** The modules that have not been loaded since they changed, or that failed when they were. */
  readonly #stale = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly options: HotModulesOptions) {
    installLoader(this.#channel.port2);
    this.#channel.port1.unref();
  }

  /** Imports the latest version of a module. */
  async load(url: string): Promise<Record<string, unknown>> {
    try {
      const exports = await import(url);
      this.#stale.delete(url);
      return exports;
    } catch (error) {
      this.#stale.add(url);
      throw error;
    } finally {
      this.catchUp();
    }
  }

  /** Takes in what has been loaded so far. A module that awaits the end of its app never finishes loading. */
  catchUp(): void {
    const { port1 } = this.#channel;
    for (let entry = receiveMessageOnPort(port1); entry; entry = receiveMessageOnPort(port1)) {
      const { url, importer } = entry.message as { url: string; importer?: string };
      const file = this.#files.get(url) ?? { importers: new Set(), content: contentOf(url) };
      this.#files.set(url, file);
      if (importer) file.importers.add(importer);
      this.#watch(dirname(fileURLToPath(url)));
    }
    refresh();
  }

  /** The folder is watched, since an editor that saves by renaming leaves a watcher of the file with the old one. */
  #watch(folder: string): void {
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    const changed = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#reload(), DEBOUNCE_DELAY);
    };
    watch(folder, { persistent: false }, changed).on('error', () => this.#folders.delete(folder));
  }

  #reload(): void {
    this.catchUp();
    const saved = [...this.#files].flatMap(([url, file]) => {
      const before = file.content;
      file.content = contentOf(url) ?? before;
      return file.content === before ? [] : [url];
    });
    if (saved.length === 0) return;

    // What has failed may have done so because of something that it imports, and Node remembers that for each of them.
    const affected = new Set([...saved, ...this.#stale]);
    const hasFailed = this.#stale.size > 0;
    this.#stale.clear();
    const tops: string[] = [];
    for (const url of affected) {
      const importers = isBoundary(url) && !hasFailed ? [] : [...(this.#files.get(url)?.importers ?? [])];
      if (importers.length === 0) tops.push(url);
      for (const importer of importers) affected.add(importer);
    }
    this.#channel.port1.postMessage([...affected]);
    Promise.all(tops.map((url) => this.load(url))).then(() => this.options.onReload(undefined), this.options.onReload);
  }
}
