export interface Enclosure {
  url: string;
  type?: string;
  bytes?: number;
  title?: string;
}

/** What is needed only to show an entry. */
export interface Body {
  /** As the feed gave it, so not yet safe to show. */
  html: string;
  /** What its relative links start from. */
  base?: string;
  enclosures: Enclosure[];
  categories: string[];
  comments?: string;
}

/** Texts are plain, and times are milliseconds since the epoch. */
export interface ParsedEntry {
  id?: string;
  title: string;
  link?: string;
  author?: string;
  published?: number;
  updated?: number;
  body: Body;
}

export interface ParsedFeed {
  /** Such as "Atom 1.0". */
  format: string;
  id?: string;
  title: string;
  link?: string;
  description?: string;
  updated?: number;
  /** How long the feed asks readers to wait between requests. */
  ttlMinutes?: number;
  entries: ParsedEntry[];
  /** What was wrong, though the feed could be read. */
  problems: string[];
}

export const isBlank = ({ id, title, link, published, updated, body }: ParsedEntry): boolean =>
  !id && !title && !link && (published ?? updated) === undefined && !body.html && body.enclosures.length === 0;

/** Feeds often name one file twice, as an enclosure and as media. The first counts. */
export function distinctEnclosures(found: { url?: string; type?: string; bytes?: unknown; title?: string }[]): Enclosure[] {
  const byUrl = new Map<string, Enclosure>();
  for (const { url, type, bytes, title } of found) {
    if (url && !byUrl.has(url)) byUrl.set(url, { url, type, bytes: Number(bytes) > 0 ? Number(bytes) : undefined, title });
  }
  return [...byUrl.values()];
}
