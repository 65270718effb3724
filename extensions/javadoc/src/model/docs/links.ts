import path from 'node:path';

/** A file of a mount, and a place in it. */
export interface PageAddress {
  file: string;
  anchor: string;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const isWebLink = (href: string): boolean => /^(https?:\/\/|mailto:)/i.test(href);

/** Where a link on the page `from` leads. Undefined where that is outside the mount. */
export function resolveLink(from: string, href: string): PageAddress | undefined {
  const [, target = '', anchor = ''] = /^([^?#]*)[^#]*#?([^]*)$/.exec(href.trim()) ?? [];
  const relative = decoded(target);
  if (/^([a-z][\w+.-]*:|\/)|[\\\0]/i.test(relative)) return undefined;
  const file =
    relative === ''
      ? from
      : path.posix.join(path.posix.dirname(from), relative).replace(/(^\.|\/)\/?$/, (end) => (end === '/' ? '/index.html' : 'index.html'));
  return file === '..' || file.startsWith('../') ? undefined : { file, anchor: decoded(anchor) };
}

/** The paths under which the page of a web link may be in a mount, longest first: `java.base/java/util/List.html`, `java/util/List.html`. */
export function localNamesOf(href: string): string[] {
  const parts = URL.canParse(href) ? decoded(new URL(href).pathname).split('/').filter(Boolean) : [];
  return /^\p{Lu}.*\.html$/u.test(parts.at(-1) ?? '') ? parts.slice(0, -2).map((_part, index) => parts.slice(index).join('/')) : [];
}

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.css': 'text/css',
  '.txt': 'text/plain',
  '.java': 'text/plain',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.gif': 'image/gif',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

export const mediaTypeOf = (file: string): string => MEDIA_TYPES[path.posix.extname(file).toLowerCase()] ?? 'text/plain';
