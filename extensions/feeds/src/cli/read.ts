import { type Command, JSON_OPTION } from '@shared/cli/command';
import { findFiles } from '@shared/cli/files';
import { Report } from '@shared/cli/report';
import { withoutCredentials } from '@shared/net/address';
import { readBytes } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { counted, printable } from '@shared/text/wording';
import { LIMITS } from '../model/limits';
import type { ParsedFeed } from '../model/parse/feed';
import { NotAFeed, parseFeed } from '../model/parse/parse';
import { titleOf } from '../model/parse/text';
import { findFeeds, typedAddress } from '../model/refresh/discover';
import { RequestQueue } from '../model/refresh/queue';
import { fingerprint } from '../model/store/identity';

const ENDINGS = ['.xml', '.rss', '.atom', '.rdf', '.json'];
/** In a folder, a file with one of these endings may well be something else. */
const SHARED_ENDING = /\.(xml|rdf|json)$/i;

interface Source {
  file: string;
  /** Nothing for a file that is passed over. */
  read(): Promise<ParsedFeed | undefined>;
}

const iso = (time: number | undefined): string | null => (time === undefined ? null : new Date(time).toISOString());

function sourcesOf(operand: string, timeoutSeconds: number, queue: RequestQueue): Source[] {
  if (/^(https?|feed|file):/i.test(operand)) {
    // Downloads start at once, and are printed in order.
    const found = queue.run(operand, async () => findFeeds(typedAddress(operand), { timeoutSeconds }));
    found.catch(() => undefined);
    return [{ file: operand.includes('@') ? withoutCredentials(operand) : operand, read: async () => (await found)[0]?.feed }];
  }
  return findFiles([operand], ENDINGS).map(({ file, named, error }) => ({
    file,
    async read() {
      if (error) throw new UserError(error);
      return parseFeed({ bytes: readBytes(file, LIMITS.documentBytes) }).catch((cause: unknown) => {
        if (cause instanceof NotAFeed && !named && SHARED_ENDING.test(file)) return undefined;
        throw cause;
      });
    },
  }));
}

function print(report: Report, file: string, feed: ParsedFeed, limit: number): void {
  const entries = feed.entries.slice(0, limit);
  report.entry({
    file, title: feed.title, id: feed.id ?? null, link: feed.link ?? null, updated: iso(feed.updated), format: feed.format, problems: feed.problems,
    entries: entries.map((entry) => ({
      id: entry.id ?? entry.link ?? fingerprint(entry), title: entry.title, link: entry.link ?? null, published: iso(entry.published ?? entry.updated),
      updated: iso(entry.updated), author: entry.author ?? null, categories: entry.body.categories, enclosures: entry.body.enclosures,
    })),
  });
  report.line(printable(`${feed.title || file} (${feed.format}, ${counted(feed.entries.length, 'entry', 'entries')})`));
  for (const entry of entries) {
    report.line(printable(`  ${(iso(entry.published ?? entry.updated)?.slice(0, 10) ?? '').padEnd(10)}  ${titleOf(entry)}`));
    if (entry.link) report.line(printable(`${' '.repeat(14)}${entry.link}`));
  }
  for (const problem of feed.problems) report.warning(file, undefined, printable(problem));
}

export const readCommand: Command = {
  name: 'feed read',
  summary: "Print an RSS, Atom or JSON feed from a file or an address. For a page's address, print its feed",
  operands: ['FILE_OR_URL…'],
  options: {
    limit: { value: 'COUNT', help: 'print no more entries of each feed than this' },
    timeout: { value: 'SECONDS', help: `give up on a request after this long (${LIMITS.requestSeconds})` },
    ...JSON_OPTION,
  },
  example: 'feed read https://example.org/releases.atom --limit 5',
  async run(invocation) {
    const limit = Number(invocation.option('limit') ?? Infinity);
    const timeoutSeconds = Number(invocation.option('timeout') ?? LIMITS.requestSeconds);
    if (!(limit >= 0)) throw new UserError('--limit takes a number from 0 up.');
    if (!(timeoutSeconds > 0 && timeoutSeconds <= LIMITS.longestRequestSeconds)) {
      throw new UserError(`--timeout takes a number of seconds, above 0 and up to ${LIMITS.longestRequestSeconds}.`);
    }
    const report = new Report(invocation.flag('json'));
    const queue = new RequestQueue();
    for (const source of invocation.operands.flatMap((operand) => sourcesOf(operand, timeoutSeconds, queue))) {
      report.progress(source.file);
      try {
        const feed = await source.read();
        if (feed) print(report, source.file, feed, limit);
        else report.warning(source.file, undefined, 'This is not a feed, and was passed over.');
      } catch (error) {
        report.failure(source.file, error);
      }
    }
    return report.finish();
  },
};
