import path from 'node:path';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { SearchIndex } from '../search/search-index';
import { below, type DocFiles, openDocFiles } from './doc-files';
import { classListReader, htmlIndexReader } from './html-index';
import { type IndexEntry, type IndexReader, isIndexEntry } from './index-reader';
import { scriptIndexReader } from './script-index';

/** By the names of their factories in layer.xml, in its order. */
export const BUILT_IN_READERS = { scriptIndex: scriptIndexReader, htmlIndex: htmlIndexReader, classList: classListReader };

/** A folder or archive of Javadoc whose index has been read. */
export interface Mount {
  location: string;
  /** All that was mounted. */
  files: DocFiles;
  /** Where the Javadoc starts in it: empty, or such as `docs/api/`. Addresses of entries count from there. */
  root: string;
  entries: IndexEntry[];
  index: SearchIndex;
}

const USUAL_ROOT = /^(api|apidocs?|docs?|javadocs?|html|site|target|build|dist)\/$/i;

/** The top, then folders below it: those with a usual name, and the single one into which an archive is often packed. */
function* rootsOf(files: DocFiles): Generator<string> {
  let level = [''];
  for (let depth = 0; depth <= LIMITS.rootDepth; depth++) {
    yield* level;
    level = level.flatMap((root) => {
      const folders = files.list(root).filter((name) => name.endsWith('/') && !/^(META-INF|__MACOSX|\..*)\/$/.test(name));
      return folders.filter((name) => folders.length === 1 || USUAL_ROOT.test(name)).map((name) => root + name);
    });
  }
}

/** Throws a `UserError` that says what was looked for. */
export async function openMount(location: string, readers: readonly IndexReader[] = Object.values(BUILT_IN_READERS)): Promise<Mount> {
  const indexes = readers.map(({ looksFor }) => looksFor).join(', ');
  const lookedFor = `Looked for ${indexes}, at the top of a folder, JAR or ZIP and in folders such as api/ and docs/api/.`;
  const faults: string[] = [];
  try {
    const files = openDocFiles(location);
    for (const root of rootsOf(files)) {
      for (const reader of readers) {
        try {
          const entries = (await reader.read(below(files, root)))?.filter(isIndexEntry);
          if (entries) return { location, files, root, entries, index: new SearchIndex(entries) };
        } catch (error) {
          faults.push(error instanceof UserError ? error.reason : `${messageOf(error)}.`);
        }
      }
    }
  } catch (error) {
    faults.push(error instanceof UserError ? error.reason : messageOf(error));
  }
  throw new UserError(`${faults[0] ?? 'There is no Javadoc here.'} ${lookedFor}`, location);
}

/** A short name, which says more than `api` or `javadoc`. */
export function mountName(location: string): string {
  const parts = path.resolve(location).split(path.sep).filter(Boolean);
  return (parts.findLast((part) => !USUAL_ROOT.test(`${part}/`)) ?? location).replace(/(-javadoc)?\.(jar|zip)$/i, '');
}
