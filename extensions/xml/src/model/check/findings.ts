import type { Span } from '@shared/text/edits';
import type { Place } from '@shared/text/problems';
import type { Source } from '../input/source';
import { ENTITIES_TOO_DEEP, LIMITS, TOO_DEEP, TOO_EXPANSIVE } from '../limits';
import { formOf } from '../syntax/parse';
import type { LibxmlError } from './libxml';
import { Locator } from './locate';
import type { References } from './references';

export type Severity = 'error' | 'warning';

export interface Finding extends Place {
  end: Place;
  message: string;
  severity: Severity;
  /** Where the fault lies in another file, such as the DTD. The finding's own place is then the reference to it. */
  origin?: Place & { uri: string };
  /** The address to download, which would mend it. */
  download?: string;
}

const REWORDINGS: [RegExp, string][] = [
  [/^Excessive depth in document.*/s, TOO_DEEP],
  [/^Maximum entity amplification.*/s, TOO_EXPANSIVE],
  [/^Maximum entity nesting depth.*/s, ENTITIES_TOO_DEEP],
  [/^Resource limit exceeded: (.*?),? try XML_PARSE_HUGE.*/s, `$1: one text or value may have ${LIMITS.valueBytes / 1e6} MB at most.`],
  [/^.*depth \d+ too deep, use XML_PARSE_HUGE.*/s, `Groups are nested more than ${LIMITS.elementDepth} deep, which is the limit.`],
  [/^Entity '(.*)' not defined/, 'The entity "$1" is not declared.'],
  [/^ContentDecl : /, 'In this content model: '],
  [/^No declaration for element (\S+)/, 'The DTD declares no element <$1>.'],
  [/^No declaration for attribute (\S+) of element (\S+)/, 'The DTD declares no attribute $1 for <$2>.'],
  [/^Element (\S+) does not carry attribute (\S+)/, 'The element <$1> needs the attribute $2.'],
  [/^Element (\S+) content does not follow the DTD, expecting (.*), got ?(.{0,300}).*/s, 'The content of <$1> must be $2, but is $3.'],
  [/but is \.$/, 'but is empty.'],
  [/ ,/g, ','],
  [/ \)\.$/, ').'],
  [/^xml[A-Z]\w+ ?: /, ''],
  [/\s*\n\s*/g, ' '],
];

const reworded = (message: string): string => REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);

/** Collects the problems of one document and of the files that it brings in, each once. */
export class Findings {
  private readonly found = new Map<string, Finding>();
  private readonly locators = new Map<string, Locator>();

  /** `main` is a function, so that a large file without faults is never decoded. */
  constructor(private readonly uri: string, private readonly main: () => Source, private readonly references: References) {}

  locator(source = this.main()): Locator {
    const locator = this.locators.get(source.uri) ?? new Locator(source.text, formOf(source.uri, source.text));
    this.locators.set(source.uri, locator);
    return locator;
  }

  add(where: Span | number, message: string, severity: Severity = 'error', source = this.main(), download?: string): void {
    const isOwn = source.uri === this.uri;
    const own = this.locator();
    const place = isOwn ? where : this.references.entryPoint(source);
    const span = typeof place === 'number' ? own.wordAt(place) : place;
    const origin = isOwn ? undefined : { uri: source.uri, ...this.locator(source).placeOf(typeof where === 'number' ? where : where.start) };
    const finding = { ...own.placeOf(span.start), end: own.placeOf(span.end), message, severity, origin, download };
    this.found.set(JSON.stringify([span.start, message, origin]), finding);
  }

  addError(error: LibxmlError, severity: Severity = error.level > 1 ? 'error' : 'warning'): void {
    const source = this.references.sourceOf(error.file) ?? this.main();
    this.add(this.locator(source).spanOf(error), reworded(error.message), severity, source);
  }

  addUnreadable(severity: Severity): void {
    for (const { reference: { from, offset, systemId }, message, download } of this.references.unreadable.values()) {
      const isWritten = from.text.startsWith(systemId, offset);
      this.add(isWritten
        ? { start: offset, end: offset + systemId.length }
        : offset, message, severity, from.uri === this.uri ? this.main() : from, download);
    }
  }

  list(): Finding[] {
    const all = [...this.found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    const next = all[LIMITS.problems];
    return next ? [...all.slice(0, LIMITS.problems), { ...next, message: `There are more problems. The list ends at ${LIMITS.problems}.` }] : all;
  }
}
