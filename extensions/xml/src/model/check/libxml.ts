import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LibXml2 } from 'libxml2-wasm/lib/libxml2raw.mjs';
import { LIMITS } from '../limits';

export const Parse = {
  recover: 1, entities: 2, loadDtd: 4, defaults: 8, validate: 16, noBlanks: 256, compact: 1 << 16, bigLines: 1 << 22, noSystemCatalog: 1 << 25,
} as const;

/** One step from the document down to an element. */
export interface ElementStep {
  /** Among its parent's elements. */
  index: number;
  name: string;
  /** Where its start tag ends. libxml2 stops counting at 65,535. */
  line: number;
}

export interface LibxmlError {
  domain: number;
  code: number;
  /** 1 is a warning, 2 an error, 3 a fatal error. */
  level: number;
  message: string;
  file: string;
  line: number;
  /** In code points, and 0 where it is unknown. */
  column: number;
  path: ElementStep[] | undefined;
}

/** Serves what a document refers to. */
export type Loader = (uri: string) => Uint8Array | undefined;

/** Places in libxml2's `xmlError` and `xmlNode` on wasm32. */
const ERROR = { domain: 0, code: 4, message: 8, level: 12, file: 16, line: 20, column: 40, node: 48 };
const NODE = { type: 4, name: 8, parent: 20, previous: 28, line: 56 };
const [ELEMENT_NODE, ATTRIBUTE_NODE, DOCUMENT_NODE] = [1, 2, 9];

/**
 * libxml2 through its C interface. The package's own classes drop a document at its first validity error,
 * and their errors have no code and cost a walk over all earlier siblings each.
 */
export class Libxml {
  private errors: LibxmlError[] = [];
  private loader: Loader = () => undefined;
  private readonly indexes = new Map<number, number>();
  private readonly unused: number[] = [];
  private readonly onError: number;

  constructor(private readonly c: LibXml2) {
    c._xmlSetWinPathEnabled(0);
    c._xmlInitParser();
    this.onError = c.addFunction((_: number, error: number) => this.record(error), 'vii');
    const open = new Map<number, Uint8Array>();
    let handles = 0;
    c._xmlRegisterInputCallbacks(
      c.addFunction(() => 1, 'ii'),
      c.addFunction((uri: number) => {
        const bytes = this.loader(c.UTF8ToString(uri));
        if (bytes) open.set(++handles, bytes);
        return bytes ? handles : 0;
      }, 'ii'),
      c.addFunction((handle: number, target: number, length: number) => {
        const rest = open.get(handle) ?? new Uint8Array();
        c.HEAPU8.set(rest.subarray(0, length), target);
        open.set(handle, rest.subarray(length));
        return Math.min(length, rest.length);
      }, 'iiii'),
      c.addFunction((handle: number) => Number(!open.delete(handle)), 'ii'),
    );
  }

  /** The caller frees `document`, which is 0 where the text is not well-formed. */
  parse(bytes: Uint8Array, uri: string, options: number, loader: Loader): { document: number; errors: LibxmlError[] } {
    const { c } = this;
    for (const unused of this.unused.splice(0)) c._xmlFreeDoc(unused);
    const [buffer, name] = [this.copy(bytes), this.copy(Buffer.from(uri))];
    const context = c._xmlNewParserCtxt();
    c._xmlCtxtSetErrorHandler(context, this.onError, 0);
    const errors = this.begin(loader);
    const document = c._xmlCtxtReadMemory(context, buffer, bytes.length, name, 0, options | Parse.compact | Parse.bigLines | Parse.noSystemCatalog);
    c._xmlFreeParserCtxt(context);
    c._free(buffer);
    c._free(name);
    return { document, errors };
  }

  /** Compiles `schemaDocument` and, if that works and there is a `document`, validates it. */
  validate(schemaDocument: number, document: number, loader: Loader): { inSchema: LibxmlError[]; inDocument: LibxmlError[] } {
    const { c } = this;
    const parser = c._xmlSchemaNewDocParserCtxt(schemaDocument);
    c._xmlSchemaSetParserStructuredErrors(parser, this.onError, 0);
    const inSchema = this.begin(loader);
    const schema = c._xmlSchemaParse(parser);
    c._xmlSchemaFreeParserCtxt(parser);
    const inDocument = this.begin(loader);
    if (schema && document) {
      const validator = c._xmlSchemaNewValidCtxt(schema);
      c._xmlSchemaSetValidStructuredErrors(validator, this.onError, 0);
      const verdict = c._xmlSchemaValidateDoc(validator, document);
      c._xmlSchemaFreeValidCtxt(validator);
      if (verdict !== 0 && inDocument.length === 0) throw new Error('The validator gave up on this document.');
    }
    if (schema) c._xmlSchemaFree(schema);
    else if (!inSchema.some(({ level }) => level > 1)) throw new Error('The schema could not be compiled.');
    return { inSchema, inDocument };
  }

  /** Freeing a large tree is slow, so it waits until the memory is needed again. */
  free(document: number): void {
    if (document) this.unused.push(document);
  }

  private begin(loader: Loader): LibxmlError[] {
    this.loader = loader;
    this.indexes.clear();
    return (this.errors = []);
  }

  private copy(bytes: Uint8Array): number {
    const pointer = this.c._malloc(bytes.length + 1);
    if (!pointer) throw new Error('There is not enough memory for this document.');
    this.c.HEAPU8.set(bytes, pointer);
    this.c.HEAPU8[pointer + bytes.length] = 0;
    return pointer;
  }

  private int(address: number): number {
    return this.c.HEAP32[address >>> 2] ?? 0;
  }

  private string(address: number): string {
    return this.int(address) ? this.c.UTF8ToString(this.int(address)) : '';
  }

  private record(error: number): void {
    if (this.errors.length > LIMITS.problems) return;
    const field = (name: keyof typeof ERROR): number => this.int(error + ERROR[name]);
    this.errors.push({
      domain: field('domain'), code: field('code'), level: field('level'), line: field('line'), column: field('column'),
      message: this.string(error + ERROR.message).trim(), file: this.string(error + ERROR.file), path: this.pathTo(field('node')),
    });
  }

  private pathTo(start: number): ElementStep[] | undefined {
    const steps: ElementStep[] = [];
    let node = start && this.int(start + NODE.type) === ATTRIBUTE_NODE ? this.int(start + NODE.parent) : start;
    for (; node && this.int(node + NODE.type) === ELEMENT_NODE; node = this.int(node + NODE.parent)) {
      steps.unshift({ index: this.indexOf(node), name: this.string(node + NODE.name), line: this.int(node + NODE.line) & 0xffff });
    }
    return node && steps.length > 0 && this.int(node + NODE.type) === DOCUMENT_NODE ? steps : undefined;
  }

  /** Counts back only as far as the last element that was asked about. */
  private indexOf(element: number): number {
    let [index, sibling] = [0, element];
    while (!this.indexes.has(sibling) && this.int(sibling + NODE.previous)) {
      sibling = this.int(sibling + NODE.previous);
      if (this.int(sibling + NODE.type) === ELEMENT_NODE) index++;
    }
    index += this.indexes.get(sibling) ?? 0;
    this.indexes.set(element, index);
    return index;
  }
}

let loading: Promise<Libxml> | undefined;

/** The build puts the module beside the bundles. Code that runs from source finds it in the package. */
export function loadLibxml(): Promise<Libxml> {
  return (loading ??= (async () => {
    const beside = path.join(__dirname, 'libxml2.mjs');
    const file = fs.existsSync(beside) ? beside : createRequire(__filename).resolve('libxml2-wasm/lib/libxml2raw.mjs');
    const module = (await import(pathToFileURL(file).href)) as { default: () => Promise<LibXml2> };
    return new Libxml(await module.default());
  })());
}

/** After a trap its memory is in an unknown state, so the next check starts with a new one. */
export function discardLibxml(): void {
  loading = undefined;
}
