import fs from 'node:fs';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { parse } from '../syntax/parse';
import { childOfKind } from '../syntax/tree';
import { localOf } from '../syntax/names';
import { absolute, catalogEntries, type CatalogEntry, type ExternalId, resolveInCatalogs } from './catalog';
import { cachedFile, isRemote } from './downloads';
import { fileOf, isBelow, isSameFile, uriOf } from './paths';
import { readXml, type Source } from './source';

/** What a document may read. Plain data, so that it can go to a worker. */
export interface Access {
  /** Files below these folders can be read. */
  folders: string[];
  /** Paths of the mounted catalogs. */
  catalogs: string[];
  cacheFolder: string;
  /** The text of files with unsaved changes, by path. */
  unsaved?: Record<string, string>;
  /** Whether messages speak of the workspace or of the command line. */
  inEditor?: boolean;
}

export class NotDownloaded extends UserError {
  constructor(readonly url: string, advice: string) {
    super(`${url} has not been downloaded. ${advice}, or map it to a file in a catalog.`);
  }
}

/** The one way in which DTDs, entities, schemas and style sheets reach other files. It never uses the network. */
export class Resources {
  /** Remote addresses that were asked for and are not in the cache. */
  readonly remote = new Set<string>();
  /** Mounted catalogs that could not be read, each with the reason. */
  readonly catalogFaults: string[] = [];
  private readonly catalogs = new Map<string, CatalogEntry[]>();

  constructor(readonly access: Access) {}

  resolve(id: ExternalId): string | undefined {
    return resolveInCatalogs(this.access.catalogs.map(uriOf), (uri) => this.catalog(uri), id);
  }

  load({ publicId, systemId = '' }: ExternalId, base: string): Source {
    const direct = absolute(/^[a-z]:[\\/]/i.test(systemId) ? `file:///${systemId}` : systemId, base);
    const uri = this.resolve({ publicId, systemId }) ?? (direct === systemId ? undefined : this.resolve({ systemId: direct })) ?? direct;
    if (isRemote(uri)) {
      const file = cachedFile(this.access.cacheFolder, uri);
      if (fs.existsSync(file)) return { uri, text: this.textOf(file) };
      this.remote.add(uri);
      throw new NotDownloaded(uri, this.access.inEditor ? 'Download it with the quick fix' : 'Allow that with "xml validate --fetch"');
    }
    const file = fileOf(uri);
    if (file === undefined) throw new UserError(`${uri} is neither a local file nor a web address. Map it to a file in a catalog.`);
    if (!this.mayRead(file)) {
      throw new UserError(this.access.inEditor
        ? `${file} is outside the workspace, so it is not read. Add its folder to the workspace, or mount a catalog that names it.`
        : `${file} is outside the working folder and the document's own, so it is not read. Run from a folder above it, or name it in a --catalog.`);
    }
    return { uri, text: this.textOf(file) };
  }

  private textOf(file: string): string {
    try {
      const unsaved = Object.entries(this.access.unsaved ?? {}).find(([each]) => isSameFile(each, file))?.[1];
      if (unsaved === undefined && !fs.statSync(file).isFile()) throw new Error('It is not a file.');
      return unsaved ?? readXml(file, LIMITS.fileBytes).text;
    } catch (error) {
      throw new UserError(`${file} cannot be read. ${error instanceof UserError ? error.reason : messageOf(error)}`);
    }
  }

  private mayRead(file: string): boolean {
    const isAllowed = (folder: string): boolean => isBelow(file, folder);
    if (this.access.folders.some(isAllowed)) return true;
    // A catalog brings its own folder and the folders that it points into, where a DTD's modules lie.
    const named = [...this.catalogs].flatMap(([uri, entries]) => [uri, ...entries.map(({ target }) => target)]);
    return [...new Set(named.map((uri) => absolute('.', uri)))].flatMap((uri) => fileOf(uri) ?? []).some(isAllowed);
  }

  private catalog(uri: string): CatalogEntry[] {
    const [known, file] = [this.catalogs.get(uri), fileOf(uri)];
    if (known || this.catalogs.size >= LIMITS.catalogFiles || file === undefined) return known ?? [];
    let entries: CatalogEntry[] = [];
    try {
      const tree = parse(this.textOf(file));
      if (localOf(childOfKind(tree.root, 'element')?.name ?? '') !== 'catalog') throw new Error(`${file} is not an OASIS catalog.`);
      entries = catalogEntries(tree, uri);
      if (tree.problems[0]) throw new Error(`${file} is not well-formed. ${tree.problems[0].message}`);
    } catch (error) {
      if (this.access.catalogs.map(uriOf).includes(uri)) this.catalogFaults.push(`The catalog ${messageOf(error)}`);
    }
    this.catalogs.set(uri, entries);
    return entries;
  }
}
