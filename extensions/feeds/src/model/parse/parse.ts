import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { decodeDocument } from './decode';
import { isBlank, type ParsedFeed } from './feed';
import { parseJsonFeed } from './json-feed';
import { parseXmlFeed } from './xml-feed';

export interface FeedDocument {
  bytes: Buffer;
  /** Where it came from on the web: the base of its relative links. */
  address?: string;
  contentType?: string;
}

/** Carries the text, so that a page can be searched for its feeds. */
export class NotAFeed extends UserError {
  constructor(readonly text: string, readonly address: string | undefined) {
    super(describe(text));
  }
}

function describe(text: string): string {
  const start = text.slice(0, 4000);
  if (text.trim() === '') return 'This is empty, so it is no feed.';
  if (/<opml[\s>]/i.test(start)) return 'This is an OPML list of feeds, not a feed. Import it with Import OPML.';
  if (/<(!doctype html|html|head|body)[\s>]/i.test(start)) return 'This is a web page, not a feed.';
  return 'This is not a feed: it is neither RSS, Atom nor JSON Feed.';
}

/** Reads as much of a feed as can be read, and lists what was wrong with it. */
export async function parseFeed({ bytes, address, contentType }: FeedDocument): Promise<ParsedFeed> {
  const found: string[] = [];
  const text = decodeDocument(bytes, contentType, found);
  const feed = /^\s*\{/.test(text) ? parseJsonFeed(text, address, found) : await parseXmlFeed(text, address, found);
  if (!feed) throw new NotAFeed(text, address);
  const problems = [...new Set(found)];
  const more = problems.splice(LIMITS.problems).length;
  if (more > 0) problems.push(`There are ${more} more problems.`);
  return { ...feed, entries: feed.entries.filter((entry) => !isBlank(entry)), problems };
}
