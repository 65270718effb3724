import { UserError } from '@shared/text/problems';
import { type Access, Resources } from '../input/resources';
import { declaringUtf8, errorAt, type Source } from '../input/source';
import { LIMITS } from '../limits';
import { dtdOfDocument } from '../schema/dtd';
import { dtdRemarks } from '../schema/dtd-remarks';
import { schemaHints, type SchemaHint } from '../schema/hints';
import { escapeAttribute } from '../syntax/escape';
import { localOf, prefixOf, XSD_NAMESPACE } from '../syntax/names';
import { formOf, parse } from '../syntax/parse';
import { childOfKind, nameSpan, namespacesAt, type Tree } from '../syntax/tree';
import { canDropBlanks, withLineFeeds } from './blanks';
import { type Finding, Findings } from './findings';
import { discardLibxml, type Libxml, type LibxmlError, loadLibxml, Parse } from './libxml';
import { bytesForLibxml, References, withEscapedSystemIds } from './references';

export interface CheckRequest {
  uri: string;
  /** Decoded text, or bytes that are known to be UTF-8 without a mark. */
  content: string | Buffer;
  /** `if-declared` validates a document that names a DTD or a schema, and lets the others pass. */
  level: 'well-formed' | 'valid' | 'if-declared';
  access: Access;
  /** The URI of an XSD to use instead of what the document names. */
  schema?: string;
}

export interface CheckResult {
  findings: Finding[];
  /** What a download would bring in. */
  remote: string[];
}

const Domain = { valid: 23, dtd: 4, io: 8 };
const Code = { undeclaredEntity: 27, noDtd: 522, unknownAttribute: 533, unknownElement: 534, schemaNotFound: 3084 };
/** What libxml2 says, again and again, after a tag has gone wrong. */
const AFTERMATH = new Set([4, 5, 39, 40, 65, 68, 73, 76, 77, 85]);
/** A bad character, an undeclared entity or prefix, a repeated attribute and `--` in a comment are never another fault's echo. */
const STANDS_ALONE = new Set([9, 26, 42, 80, 201]);
const HEAD_BYTES = 1 << 16;
const WRAPPER_URI = 'beanery:wrapper';

const isValidity = ({ domain, code, level }: LibxmlError): boolean =>
  level < 3 && (domain === Domain.valid || domain === Domain.dtd || code === Code.undeclaredEntity);
const isAboutLoading = ({ domain, code, message }: LibxmlError): boolean =>
  domain === Domain.io || code === Code.noDtd || code === Code.schemaNotFound || /^(Could not load the ext|Failed to (load|locate))/.test(message);

/** One run of libxml2 over a document, a DTD or a schema. */
class Check {
  private readonly resources: Resources;
  private readonly references: References;
  private readonly findings: Findings;
  private readonly prolog: Tree;
  private whole: Source | undefined;

  constructor(private readonly libxml: Libxml, private readonly request: CheckRequest) {
    const { uri, content, access } = request;
    const head = parse(typeof content === 'string' ? content : content.toString('utf8', 0, HEAD_BYTES), 'prolog');
    this.prolog = childOfKind(head.root, 'element') && head.problems.length === 0 ? head : parse(this.source.text, 'prolog');
    this.resources = new Resources(access);
    this.references = new References(this.resources, { uri, text: this.prolog.text });
    this.findings = new Findings(uri, () => this.source, this.references);
  }

  private get source(): Source {
    return (this.whole ??= { uri: this.request.uri, text: this.request.content.toString() });
  }

  run(): CheckResult {
    const { uri, level } = this.request;
    const form = formOf(uri, this.prolog.text);
    if (form === 'document') this.checkDocument();
    else if (/\.dtd$/i.test(uri)) this.checkDtd();
    // A module leans on the DTD that includes it, so only its syntax can be judged alone.
    else this.addFaults([]);
    this.findings.addUnreadable(level === 'well-formed' ? 'warning' : 'error');
    for (const fault of this.resources.catalogFaults) this.findings.add(0, fault, 'warning');
    return { findings: this.findings.list(), remote: [...this.resources.remote] };
  }

  private documentBytes(): Buffer {
    const { content } = this.request;
    const end = childOfKind(this.prolog.root, 'doctype')?.end ?? this.prolog.root.children[0]?.end ?? 0;
    const head = this.prolog.text.slice(0, end);
    const usable = withEscapedSystemIds(declaringUtf8(head));
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return withLineFeeds(usable === head ? bytes : Buffer.concat([Buffer.from(usable), bytes.subarray(Buffer.byteLength(head))]));
  }

  private checkDocument(): void {
    const { libxml, references, prolog, request: { uri, level, schema } } = this;
    const [doctype, root] = [childOfKind(prolog.root, 'doctype'), childOfKind(prolog.root, 'element')];
    const isSchema = root !== undefined && localOf(root.name) === 'schema'
      && namespacesAt(prolog.text, root).get(prefixOf(root.name)) === XSD_NAMESPACE;
    const hints = schema === undefined ? schemaHints(prolog, this.resources) : [this.givenSchema(schema)];
    references.note({ uri, text: prolog.text }, uri, isSchema ? undefined : doctype?.end ?? 0);
    // A document type that only declares entities is no claim to be valid against it.
    const claimsDtd = (): boolean => (level === 'valid' && hints.length === 0) || doctype?.fields.systemId !== undefined && hints.length === 0
      || dtdOfDocument(prolog, uri, this.resources).elements.size > 0;
    const byDtd = level !== 'well-formed' && doctype !== undefined && schema === undefined && !isSchema && claimsDtd();
    const bytes = this.documentBytes();
    const options = Parse.entities | Parse.loadDtd | (hints.length > 0 ? Parse.defaults : 0) | (!doctype && canDropBlanks(bytes) ? Parse.noBlanks : 0);
    const { document, errors } = libxml.parse(bytes, uri, options | (byDtd ? Parse.validate : 0), references.load);
    try {
      const isCutShort = errors.length >= LIMITS.dtdProblems;
      // A first run ends at the first fatal error, or once validity errors have filled the list.
      const forForm = !document || isCutShort ? libxml.parse(bytes, uri, options | Parse.recover, references.load) : { document: 0, errors };
      libxml.free(forForm.document);
      const faults = forForm.errors.filter((error) => !isValidity(error) && !isAboutLoading(error));
      if (!document || faults.length > 0) this.addFaults(faults, !document);
      this.addValidity(errors.filter((error) => isValidity(error) && !isAboutLoading(error)), byDtd, isCutShort);
      if (!document || level === 'well-formed') return;
      if (byDtd && root && references.unreadable.size === 0 && errors.some(({ code }) => code === Code.noDtd)) {
        this.findings.add(nameSpan(root) ?? 0, `The DTD declares no element <${root.name}>.`);
      }
      if (isSchema && schema === undefined) this.checkSchema(document);
      else if (hints.length > 0) this.validateByHints(document, hints);
      else if (!byDtd && level === 'valid') {
        this.findings.add((root && nameSpan(root)) ?? 0, 'The document names no DTD and no schema. Add a <!DOCTYPE> or an xsi:schemaLocation.');
      }
    } finally {
      libxml.free(document);
    }
  }

  private givenSchema(location: string): SchemaHint {
    const { text } = this.resources.load({ systemId: location }, location);
    const root = childOfKind(parse(text, 'prolog').root, 'element');
    if (!root || localOf(root.name) !== 'schema') throw errorAt({ uri: location, text }, root?.start ?? 0, 'This is not an XML Schema.');
    const target = root.attributes.find(({ name }) => name === 'targetNamespace');
    return {
      namespace: target ? text.slice(target.innerStart, target.innerEnd) : '', location, offset: childOfKind(this.prolog.root, 'element')?.start ?? 0,
    };
  }

  /** Our own parser recovers better from a broken tag, so its account replaces libxml2's where it has one. */
  private addFaults(errors: LibxmlError[], isRefused = false): void {
    const locator = this.findings.locator();
    const own = isRefused || errors.length === 0 ? locator.tree?.problems ?? [] : [];
    const ownLines = new Set(own.map(({ offset }) => locator.placeOf(offset).line));
    for (const { offset, end, message } of own) this.findings.add({ start: offset, end }, message);
    let previous: LibxmlError | undefined;
    for (const error of errors) {
      const isOwnFile = error.file === this.request.uri;
      const repeats = previous?.level === 3 && (AFTERMATH.has(error.code) || (previous.line === error.line && previous.file === error.file));
      const isToldBetter = isOwnFile && own.length > 0 && (AFTERMATH.has(error.code) || ownLines.has(error.line));
      if (STANDS_ALONE.has(error.code) || !(repeats || isToldBetter)) this.findings.addError(error);
      if (error.level === 3) previous = error;
    }
    if (isRefused && own.length === 0 && !previous) this.findings.add(0, 'The document could not be read to its end.');
  }

  private addValidity(errors: LibxmlError[], byDtd: boolean, isCutShort: boolean): void {
    // What an unread part of the DTD may well declare is not held against the document.
    const unknown = this.references.unreadable.size > 0 ? [Code.unknownElement, Code.unknownAttribute, Code.undeclaredEntity] : [];
    const kept = errors.filter(({ code }) => !unknown.includes(code) && (byDtd || code === Code.undeclaredEntity));
    for (const error of kept) this.findings.addError(error, byDtd && (error.level > 1 || error.code === Code.undeclaredEntity) ? 'error' : 'warning');
    const last = kept.at(-1);
    if (isCutShort && last) {
      this.findings.addError({ ...last, message: `Validation against a DTD ends after ${LIMITS.dtdProblems} problems.` }, 'warning');
    }
  }

  private checkSchema(document: number): void {
    this.references.note(this.source, this.request.uri);
    for (const error of this.libxml.validate(document, 0, this.references.load).inSchema) if (!isAboutLoading(error)) this.findings.addError(error);
  }

  private validateByHints(document: number, hints: SchemaHint[]): void {
    const { libxml, references, request: { uri } } = this;
    const parts = hints.flatMap(({ namespace, location, offset }) => {
      const address = references.expect({ systemId: location, from: { uri, text: this.prolog.text }, offset }, uri);
      if (!references.load(address)) return [];
      return `<${namespace ? `import namespace="${escapeAttribute(namespace)}"` : 'include'} schemaLocation="${escapeAttribute(address)}"/>`;
    });
    if (parts.length === 0) return;
    const wrapper = libxml.parse(Buffer.from(`<schema xmlns="${XSD_NAMESPACE}">${parts.join('')}</schema>`), WRAPPER_URI, 0, references.load).document;
    try {
      const { inSchema, inDocument } = libxml.validate(wrapper, document, references.load);
      for (const error of inSchema.filter((each) => each.level > 1 && (!isAboutLoading(each) || references.unreadable.size === 0))) {
        if (references.sourceOf(error.file)) this.findings.addError(error);
        else this.findings.add(hints[0]?.offset ?? 0, error.message.replace(/^Element '[^']*': /, ''));
      }
      for (const error of inDocument) this.findings.addError({ ...error, file: uri });
    } finally {
      libxml.free(wrapper);
    }
  }

  private checkDtd(): void {
    const { libxml, references, source } = this;
    references.note(source, source.uri);
    const own = bytesForLibxml(source);
    const wrapper = Buffer.from(`<!DOCTYPE _ SYSTEM "${source.uri}"><_/>`);
    const { document, errors } = libxml.parse(wrapper, WRAPPER_URI, Parse.entities | Parse.loadDtd | Parse.validate,
      (uri) => (uri === source.uri ? own : references.load(uri)));
    libxml.free(document);
    const relevant = errors.filter((error) => !isAboutLoading(error) && !/ element _$/.test(error.message))
      .map((error) => (error.file === WRAPPER_URI ? { ...error, line: 1, column: 0, path: undefined } : error));
    const faults = relevant.filter((error) => !isValidity(error));
    if (!document || faults.length > 0) this.addFaults(faults, !document);
    if (this.request.level === 'well-formed') return;
    for (const error of relevant.filter(isValidity)) this.findings.addError(error);
    if (!document || references.unreadable.size > 0) return;
    for (const { span, message, severity } of dtdRemarks(source, this.resources)) this.findings.add(span, message, severity);
  }
}

export async function check(request: CheckRequest): Promise<CheckResult> {
  const libxml = await loadLibxml();
  try {
    return new Check(libxml, request).run();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    discardLibxml();
    throw new UserError('The document or its schema is too large or too deeply nested to be checked.');
  }
}

export const errorsOf = ({ findings }: CheckResult): Finding[] => findings.filter(({ severity }) => severity === 'error');
