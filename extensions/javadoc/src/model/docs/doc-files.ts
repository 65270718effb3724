import fs from 'node:fs';
import path from 'node:path';
import { openJarFile } from '@shared/java/jar-file';
import { decodeText } from '@shared/text/encoding';
import { readBytes } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

/** The files of a folder or archive, by paths with slashes. No path leads outside it. */
export interface DocFiles {
  has(name: string): boolean;
  /** Undefined where there is no such file. */
  read(name: string): Uint8Array | undefined;
  /** Decoded as the page's own `<meta>` says. */
  readText(name: string): string | undefined;
  /** The names in a folder, `''` being the top. Those of folders end in a slash. */
  list(folder: string): string[];
}

type RawFiles = Omit<DocFiles, 'readText'>;

const JAPANESE_ENCODINGS = ['euc-jp', 'shift_jis'];

function strictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A stray byte must not garble the whole page. */
function mostlyUtf8(bytes: Buffer): string | undefined {
  const text = bytes.toString('utf8');
  const countOf = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return countOf(/[\x80-\ufffc]/g) > countOf(/\ufffd/g) ? text : undefined;
}

const bufferOf = (content: Uint8Array): Buffer => Buffer.from(content.buffer, content.byteOffset, content.length);

/** `page` is what names the encoding, if anything does: old `javadoc` wrote the platform's, and named it only when asked to. */
function decode(content: Uint8Array, page: Uint8Array): string {
  const bytes = bufferOf(content);
  const head = bufferOf(page).toString('latin1', 0, 4096);
  const declared = /<meta[^>]*charset\s*=\s*["']?([\w.:-]+)/i.exec(head)?.[1];
  if (declared && /^iso-?2022-?jp$/i.test(declared)) return new TextDecoder('iso-2022-jp').decode(bytes);
  const { text, encoding } = decodeText(bytes, declared);
  if (!encoding.guessed) return text;
  const candidates = [...(declared ? [declared] : []), ...(/<html[^>]*lang="?ja/i.test(head) ? JAPANESE_ENCODINGS : [])];
  return candidates.map((name) => strictly(bytes, name)).find(Boolean) ?? mostlyUtf8(bytes) ?? decodeText(bytes, 'windows-1252').text;
}

const isPlain = (name: string): boolean => !/(^|\/)\.\.(\/|$)|^\/|[\\\0]/.test(name);

function folderFiles(folder: string): RawFiles {
  const root = fs.realpathSync(folder);
  /** Links are followed only as long as they stay inside. */
  const locate = (name: string): { file: string; stats: fs.Stats } | undefined => {
    try {
      const file = fs.realpathSync(path.join(root, name));
      return isPlain(name) && (file + path.sep).startsWith(root.endsWith(path.sep) ? root : root + path.sep)
        ? { file, stats: fs.statSync(file) }
        : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    has: (name) => locate(name)?.stats.isFile() ?? false,
    read(name) {
      const place = locate(name);
      return place?.stats.isFile() ? readBytes(place.file, LIMITS.mountedFile) : undefined;
    },
    list(name) {
      const place = locate(name);
      const entries = place?.stats.isDirectory() ? fs.readdirSync(place.file, { withFileTypes: true }) : [];
      return entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')).sort();
    },
  };
}

function archiveFiles(file: string): RawFiles {
  const jar = openJarFile(file, LIMITS.archive);
  const names = jar.names.filter(isPlain);
  return {
    has: (name) => isPlain(name) && jar.has(name),
    read: (name) => (isPlain(name) ? jar.read(name, LIMITS.mountedFile) : undefined),
    list: (folder) => [...new Set(names.filter((name) => name.startsWith(folder)).map((name) => name.slice(folder.length).replace(/\/.*/, '/')))].sort(),
  };
}

/** The part below `root`, which is empty or ends in a slash. */
export function below(files: RawFiles, root: string): DocFiles {
  const read = (name: string): Uint8Array | undefined => files.read(root + name);
  return {
    has: (name) => files.has(root + name),
    read,
    readText(name) {
      const bytes = read(name);
      // The scripts of the index are in the encoding of the pages.
      return bytes && decode(bytes, (name.endsWith('.js') && read('index.html')) || bytes);
    },
    list: (folder) => files.list(root + folder),
  };
}

export function openDocFiles(location: string): DocFiles {
  try {
    return below(fs.statSync(location).isDirectory() ? folderFiles(location) : archiveFiles(location), '');
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(messageOf(error), location);
  }
}
