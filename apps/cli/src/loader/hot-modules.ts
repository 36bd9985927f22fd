import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { FileWatcher } from '@tessera/support';
import { candidatesFor, contentOf, findSource, type ImportReport } from './find-source.js';
import { installLoader } from './install.js';
import { isBoundary, refresh } from './refresh.js';

export interface HotModulesOptions {
  /** A save has been loaded, or has failed with this error. */
  onReload(error: unknown): void;
}

const DEBOUNCE_DELAY = 15;

/** Loads the user's modules, and loads each again when it is saved, with those importers that need it. */
export class HotModules {
  readonly #channel = new MessageChannel();
  readonly #files = new Map<string, { importers: Set<string>; content: string | undefined }>();
  /** What imports have asked for, and the file that each has led to. A new file or a changed link makes it another. */
  readonly #requests = new Map<string, { importers: Set<string>; found: string | undefined }>();
  readonly #watcher = new FileWatcher(() => this.#reload(), DEBOUNCE_DELAY);
  /** The modules that have not been loaded since they changed, or that failed when they were. */
  readonly #stale = new Set<string>();

  constructor(readonly options: HotModulesOptions) {
    installLoader(this.#channel.port2);
    this.#channel.port1.on('message', (report: ImportReport) => this.#note(report)).unref();
  }

  /** Imports the latest version of a module. */
  load(request: string): Promise<Record<string, unknown>> {
    const found = findSource(request);
    this.#note({ request, importer: undefined, found });
    return this.#import(found ?? request);
  }

  async #import(url: string): Promise<Record<string, unknown>> {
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
    for (let entry = receiveMessageOnPort(port1); entry; entry = receiveMessageOnPort(port1)) this.#note(entry.message);
    refresh();
  }

  #note(report: ImportReport): void {
    if ('url' in report) {
      const file = this.#files.get(report.url) ?? { importers: new Set(), content: report.content };
      this.#files.set(report.url, file);
      if (report.importer) file.importers.add(report.importer);
      this.#watcher.add(fileURLToPath(report.url));
    } else {
      const known = this.#requests.get(report.request);
      const importers = known?.importers ?? new Set();
      this.#requests.set(report.request, { importers, found: report.found });
      if (report.importer) importers.add(report.importer);
      if (!known) for (const url of candidatesFor(report.request)) this.#watcher.add(fileURLToPath(url));
    }
  }

  /** The modules that must run again. One whose file has gone stays as it is, since that is often only for a moment. */
  #takeChanged(): string[] {
    const saved = [...this.#files].flatMap(([url, file]) => {
      const before = file.content;
      file.content = contentOf(url) ?? before;
      return file.content === before ? [] : [url];
    });
    const redirected = [...this.#requests].flatMap(([request, entry]) => {
      const before = entry.found;
      entry.found = findSource(request) ?? before;
      if (entry.found === before) return [];
      return entry.importers.size > 0 ? [...entry.importers] : [entry.found as string];
    });
    return [...saved, ...redirected];
  }

  #reload(): void {
    this.catchUp();
    const saved = this.#takeChanged();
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
    Promise.all(tops.map((url) => this.#import(url))).then(
      () => this.options.onReload(undefined),
      this.options.onReload,
    );
  }
}
