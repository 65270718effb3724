// A preview of a comment. Its HTML is the author's, so whoever shows it must sanitise it.
import MarkdownIt from 'markdown-it';
import type { Draft, DraftTag } from './draft';
import { type InlineTag, type Markup, MarkupScanner } from './markup';
import { maskComment } from './mask';
import { isThrowsTag } from './tag-names';

const markdownIt = new MarkdownIt({ html: true });
const { escapeHtml } = markdownIt.utils;

const HEADINGS: Record<string, string | undefined> = {
  deprecated: 'Deprecated', apiNote: 'API Note', implSpec: 'Implementation Requirements', implNote: 'Implementation Note', typeParam: 'Type Parameters',
  param: 'Parameters', return: 'Returns', throws: 'Throws', since: 'Since', version: 'Version', author: 'Author', see: 'See Also',
};

const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;
const referenceLabel = (reference: string): string =>
  reference
    .replace(/^(\w+\.)*\w+\/|\b([a-z]\w*\.)+(?=[A-Z])/g, '')
    .replace(/^#/, '')
    .replace('#', '.');

function renderInline(tag: InlineTag, text: string): string {
  const content = text.slice(tag.content.start, tag.content.end).replace(/^ /, '');
  const reference = tag.reference ? referenceLabel(text.slice(tag.reference.start, tag.reference.end)) : '';
  const inner = renderMarkup(tag.children, text, tag.content.start, tag.content.end).trim();
  const forms: Record<string, string | undefined> = {
    code: code(content),
    literal: escapeHtml(content),
    link: `<a><code>${inner || escapeHtml(reference)}</code></a>`,
    linkplain: `<a>${inner || escapeHtml(reference)}</a>`,
    return: `Returns ${inner}.`,
    summary: inner,
    index: escapeHtml(/^"([^"]*)"/.exec(content)?.[1] ?? content.split(/\s/)[0] ?? ''),
    snippet: `<pre>${escapeHtml(content.replace(/^[^\n]*\n/, ''))}</pre>`,
    inheritDoc: '<i>(the inherited text)</i>',
    value: code(reference || 'its value'),
    systemProperty: code(content),
    docRoot: '',
  };
  return Object.hasOwn(forms, tag.name) ? forms[tag.name] ?? '' : escapeHtml(text.slice(tag.start, tag.end));
}

function renderMarkup(markup: readonly Markup[], text: string, start: number, end: number): string {
  let [html, copied] = ['', start];
  for (const each of markup) {
    if (each.type !== 'inline' && each.type !== 'error') continue;
    html += text.slice(copied, each.start) + (each.type === 'inline' ? renderInline(each, text) : escapeHtml(text.slice(each.start, each.end)));
    copied = each.end;
  }
  return html + text.slice(copied, end);
}

function renderText(typed: string, markdown: boolean): string {
  const text = typed.replace(/(?<!\\)\\u+([\da-fA-F]{4})/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const masked = markdown ? maskComment(text.replace(/(?<![^\n])/g, '///')).replace(/(?<![^\n]) {3}/g, '') : text;
  const scanner = new MarkupScanner(masked, markdown);
  const markup: Markup[] = [];
  for (; scanner.at < masked.length; scanner.at++) markup.push(...scanner.content());
  const html = renderMarkup(markup, text, 0, text.length);
  if (!markdown) return html;
  const linked = html.replace(
    /(?:\[([^\][]+)\])?\[([\w.]*[A-Z#][\w.#]*(?:\([\w., ]*\))?)\](?![(:[])/g,
    (whole, label: string | undefined, target: string, at: number) =>
      html.slice(0, at).split('`').length % 2 === 0 ? whole : `<a>${label ?? code(referenceLabel(target))}</a>`,
  );
  return markdownIt.render(linked);
}

function renderTag({ name, argument, text }: DraftTag, markdown: boolean): string {
  const [, target, label] = (name === 'see' && /^([\w$#.]+(?:\([^)]*\))?)\s*([^]*)$/.exec(text)) || [];
  if (target) return `<a>${label ? renderText(label, markdown) : code(referenceLabel(target))}</a>`;
  return (argument && code(argument.replace(/[<>]/g, '')) + (text && ' – ')) + renderText(text, markdown);
}

export function renderDraft({ description, tags }: Draft, markdown: boolean): string {
  const returned = /^\{@return\s((?:[^{}]|\{[^{}]*\})*)\}/.exec(description)?.[1];
  const all = returned === undefined ? tags : [...tags, { name: 'return', argument: '', text: returned }];
  const groupOf = ({ name, argument }: DraftTag): string => (isThrowsTag(name) ? 'throws' : argument.startsWith('<') ? 'typeParam' : name);
  const sections = [...new Set([...Object.keys(HEADINGS), ...all.map(groupOf)])].map((group) => {
    const items = all.filter((tag) => groupOf(tag) === group).map((tag) => `<dd>${renderTag(tag, markdown)}</dd>`);
    return items.length === 0 ? '' : `<dt>${escapeHtml(Object.hasOwn(HEADINGS, group) ? HEADINGS[group] ?? '' : `@${group}`)}:</dt>${items.join('')}`;
  });
  return `<div class="block">${renderText(description, markdown)}</div><dl class="notes">${sections.join('')}</dl>`;
}
