import { messageOf } from '@shared/text/problems';
import { absolute, type ExternalId } from '../input/catalog';
import { NotDownloaded, type Resources } from '../input/resources';
import { declaringUtf8, type Source } from '../input/source';
import { withLineFeeds } from './blanks';
import type { Loader } from './libxml';

export interface Reference extends ExternalId {
  systemId: string;
  /** The file that holds the reference, and where. */
  from: Source;
  offset: number;
}

export interface Unreadable {
  reference: Reference;
  message: string;
  download: string | undefined;
}

const LITERAL = `("[^"<>]*"|'[^'<>]*')`;
const MENTION = new RegExp(`(?:\\bSYSTEM\\s+|\\bPUBLIC\\s+${LITERAL}\\s+|\\sschemaLocation\\s*=\\s*)${LITERAL}`, 'g');
const IN_ENTITY_DECLARATION = new RegExp(`(<!(?:DOCTYPE|ENTITY)\\s[^"'<>]*?(?:SYSTEM|PUBLIC\\s+${LITERAL})\\s+)${LITERAL}`, 'g');

const comparable = (uri: string): string => absolute(uri, 'file:///').replace(/%[0-7][\da-f]/gi, decodeURIComponent);

/** libxml2 takes a system id for a URI as it stands, though XML lets it hold spaces and any letter. */
export const withEscapedSystemIds = (text: string): string =>
  text.replace(IN_ENTITY_DECLARATION, (_, before: string, _public: string, literal: string) =>
    before + literal.replaceAll('\\', '/').replace(/[^!-~\p{Cs}]|[\^`{|}]|%(?![\da-fA-F]{2})/gu, encodeURIComponent));

export const bytesForLibxml = ({ text }: Source): Buffer => withLineFeeds(Buffer.from(withEscapedSystemIds(declaringUtf8(text))));

/**
 * Serves libxml2 from `Resources`. libxml2 asks by absolute address only, and knows neither public ids nor where a
 * catalog led. So each file that is served is searched for the references in it, and a request is matched to those.
 */
export class References {
  readonly unreadable = new Map<string, Unreadable>();
  private readonly mentions = new Map<string, Reference>();
  private readonly served = new Map<string, Source>();

  constructor(private readonly resources: Resources, private readonly main: Source) {}

  /** `knownAs` is the address that libxml2 has for the text, and `length` how much of it can hold references. */
  note(from: Source, knownAs: string, length = from.text.length): void {
    for (const match of from.text.slice(0, length).matchAll(MENTION)) {
      const [whole, publicId, literal = ''] = match;
      this.expect({
        publicId: publicId?.slice(1, -1), systemId: literal.slice(1, -1), from, offset: match.index + whole.length - literal.length + 1,
      }, knownAs);
    }
  }

  /** Returns the address by which libxml2 will ask. */
  expect(reference: Reference, knownAs: string): string {
    const uri = absolute(reference.systemId, knownAs);
    if (!this.mentions.has(comparable(uri))) this.mentions.set(comparable(uri), reference);
    return uri;
  }

  readonly load: Loader = (uri) => {
    const key = comparable(uri);
    const reference = this.mentions.get(key) ?? { systemId: uri, from: this.main, offset: 0 };
    try {
      const source = this.served.get(key) ?? this.resources.load(reference, reference.from.uri);
      if (!this.served.has(key)) this.note(source, uri);
      this.served.set(key, source);
      return bytesForLibxml(source);
    } catch (error) {
      this.unreadable.set(key, { reference, message: messageOf(error), download: error instanceof NotDownloaded ? error.url : undefined });
      return undefined;
    }
  };

  sourceOf(uri: string): Source | undefined {
    return this.served.get(comparable(uri));
  }

  /** The place in the main document through which a file was reached. */
  entryPoint(source: Source): number {
    const seen = new Set<Source>();
    for (let inner = source; !seen.has(inner);) {
      seen.add(inner);
      const reference = this.mentions.get([...this.served].find(([, each]) => each === inner)?.[0] ?? '');
      if (!reference || reference.from.uri === this.main.uri) return reference?.offset ?? 0;
      inner = reference.from;
    }
    return 0;
  }
}
