import { canEncode, encodeText, isKnownEncoding } from '@shared/text/encoding';
import { BASE_SCOPE, childElements, type DataNode, type Scope, stringValue } from '../data/nodes';
import { characterReference, escapeAttribute, escapeText, quoteLiteral } from '../syntax/escape';
import { expandedName, isBlank, prefixOf, qualify } from '../syntax/names';

export interface OutputSettings {
  /** The attributes of `xsl:output`. */
  values: Map<string, string>;
  /** Expanded names. */
  cdataElements: Set<string>;
}

export interface Serialized {
  text: string;
  method: 'xml' | 'html' | 'text';
  encoding: string;
}

const VOID = new Set('area base basefont br col embed frame hr img input isindex link meta param source track wbr'.split(' '));
const BOOLEAN = new Set('checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected'.split(' '));
/** White space between these changes nothing on the page. */
const BLOCKS = new Set(('html head body title meta link style div p ul ol li dl dt dd table caption thead tbody tfoot tr td th hr '
  + 'h1 h2 h3 h4 h5 h6 form section article header footer nav main').split(' '));

class Writer {
  readonly parts: string[] = [];

  constructor(private readonly settings: OutputSettings, private readonly isHtml: boolean, private readonly encoding: string) {}

  children(parent: DataNode, scope: Scope, indent: string | undefined): void {
    const isTop = parent.type === 'root';
    const mayBreak = (node: DataNode): boolean =>
      node.type !== 'text' && (!this.isHtml || node.type !== 'element' || BLOCKS.has(node.name.toLowerCase()));
    const inner = indent !== undefined && parent.children.every(mayBreak) ? indent + (isTop ? '' : '  ') : undefined;
    for (const [index, child] of parent.children.entries()) {
      if (inner !== undefined && (!isTop || index > 0)) this.parts.push(`\n${inner}`);
      if (child.type === 'element') this.element(child, scope, inner);
      else if (child.type === 'comment') this.parts.push(`<!--${child.value}-->`);
      else if (child.type === 'text') this.text(child, parent);
      else this.parts.push(`<?${child.name}${child.value && ` ${child.value}`}${this.isHtml ? '' : '?'}>`);
    }
    if (inner !== undefined && !isTop && parent.children.length > 0) this.parts.push(`\n${indent}`);
  }

  private encodable(text: string, instead = characterReference): string {
    if (/^utf/i.test(this.encoding)) return text;
    return text.replace(/[^\0-\x7f]/gu, (character) =>
      (canEncode(character, { name: this.encoding.toLowerCase(), bom: false }) ? character : instead(character)));
  }

  private text({ value, isRaw }: DataNode, parent: DataNode): void {
    if (isRaw || (this.isHtml && parent.namespace === '' && /^(script|style)$/i.test(parent.name))) this.parts.push(this.encodable(value));
    else if (!this.isHtml && this.settings.cdataElements.has(expandedName(parent.namespace, parent.local))) {
      this.parts.push(`<![CDATA[${this.encodable(value.replaceAll(']]>', ']]]]><![CDATA[>'), (each) => `]]>${characterReference(each)}<![CDATA[`)}]]>`);
    } else this.parts.push(this.encodable(escapeText(value)));
  }

  private element(element: DataNode, outer: Scope, indent: string | undefined): void {
    const { name, namespace } = element;
    const wanted = new Map(element.scope).set(prefixOf(name), namespace);
    const asHtml = this.isHtml && namespace === '';
    const attributes = element.attributes.map((attribute) => {
      let prefix = prefixOf(attribute.name);
      for (let count = 1; attribute.namespace
        && (!prefix || (wanted.get(prefix) ?? attribute.namespace) !== attribute.namespace); count++) prefix = `ns${count}`;
      if (attribute.namespace) wanted.set(prefix, attribute.namespace);
      if (asHtml && BOOLEAN.has(attribute.name.toLowerCase()) && attribute.value.toLowerCase() === attribute.name.toLowerCase()) {
        return ` ${attribute.name}`;
      }
      const value = asHtml && /^(href|src|action)$/i.test(attribute.name)
        ? attribute.value.replace(/[^\0-\x7f]/gu, encodeURIComponent)
        : attribute.value;
      const escaped = asHtml ? value.replace(/&(?!\{)/g, '&amp;').replaceAll('"', '&quot;') : escapeAttribute(value);
      return ` ${qualify(prefix, attribute.local)}="${this.encodable(escaped)}"`;
    });
    const fresh = [...wanted].filter(([prefix, uri]) => (outer.get(prefix) ?? '') !== uri && (uri !== '' || prefix === ''));
    const declarations = fresh.map(([prefix, uri]) => ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(uri)}"`);
    const isEmpty = element.children.length === 0;
    this.parts.push(`<${name}${declarations.join('')}${attributes.join('')}${isEmpty && !asHtml ? '/>' : '>'}`);
    if (isEmpty && (!asHtml || VOID.has(name.toLowerCase()))) return;
    const namesCharset = (child: DataNode): boolean => child.attributes.some((each) => each.name === 'charset' || /^content-type$/i.test(each.value));
    if (asHtml && name.toLowerCase() === 'head' && !element.children.some(namesCharset)) {
      this.parts.push(`${indent === undefined ? '' : `\n${indent}  `}<meta http-equiv="Content-Type" content="text/html; charset=${this.encoding}">`);
    }
    this.children(element, fresh.length > 0 ? new Map([...outer, ...fresh]) : outer, indent);
    this.parts.push(`</${name}>`);
  }
}

export function serialize(root: DataNode, settings: OutputSettings): Serialized {
  const setting = (name: string): string | undefined => settings.values.get(name);
  const [first] = childElements(root);
  const looksLikeHtml = first?.name.toLowerCase() === 'html' && first.namespace === ''
    && root.children.every((node) => node.type !== 'text' || node.order > first.order || isBlank(node.value));
  const method = (['xml', 'html', 'text'] as const).find((each) => each === setting('method')) ?? (looksLikeHtml ? 'html' : 'xml');
  const named = setting('encoding') ?? 'UTF-8';
  const encoding = isKnownEncoding(named) ? named : 'UTF-8';
  if (method === 'text') return { text: stringValue(root), method, encoding };
  const writer = new Writer(settings, method === 'html', encoding);
  const [standalone, publicId, systemId] = ['standalone', 'doctype-public', 'doctype-system'].map(setting);
  if (method === 'xml' && setting('omit-xml-declaration') !== 'yes') {
    writer.parts.push(`<?xml version="1.0" encoding="${encoding}"${standalone ? ` standalone="${standalone}"` : ''}?>\n`);
  }
  if (first && (systemId !== undefined || (method === 'html' && publicId !== undefined))) {
    const literals = [publicId, systemId].flatMap((id) => (id === undefined ? [] : quoteLiteral(id)));
    writer.parts.push(`<!DOCTYPE ${method === 'html' ? 'html' : first.name} ${publicId === undefined ? 'SYSTEM' : 'PUBLIC'} ${literals.join(' ')}>\n`);
  }
  writer.children(root, BASE_SCOPE, (setting('indent') ?? (method === 'html' ? 'yes' : 'no')) === 'yes' ? '' : undefined);
  return { text: `${writer.parts.join('')}\n`, method, encoding };
}

export function resultBytes({ text, encoding }: Serialized): Buffer {
  const name = encoding.toLowerCase();
  return encodeText(text, name === 'utf-16' ? { name: 'utf-16le', bom: true } : { name, bom: false });
}
