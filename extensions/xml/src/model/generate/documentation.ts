import { attributesOf, type Declared, type Dtd, type DtdAttribute, type DtdElement, type DtdEntity } from '../schema/dtd';
import { escapeAttribute, escapeText } from '../syntax/escape';
import { contentText, parentsIn, rootsOf } from './outline';

const STYLE = `
:root { color-scheme: light dark; }
body { margin: 0; padding: 0; display: flex; gap: 2rem; font: 14px/1.5 system-ui, sans-serif; }
nav { position: sticky; top: 0; flex: none; align-self: start; box-sizing: border-box; max-height: 100vh; overflow: auto; padding: 1.5rem 0 1.5rem 1.25rem; }
nav a { display: block; padding-right: 1rem; } nav h2 { font-size: 1em; margin: 1em 0 .25em; }
main { min-width: 0; max-width: 52rem; flex: 1; padding: 0 1.25rem 40vh 0; }
section { border-top: 1px solid #8885; padding-bottom: .75rem; } a { text-decoration: none; } a:hover { text-decoration: underline; }
h3, code, nav a { font-family: ui-monospace, Menlo, Consolas, monospace; } h3 { font-size: 1.15em; margin: .75em 0 .5em; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .25rem 1rem; } dt { opacity: .7; } dd { margin: 0; overflow-wrap: anywhere; }
table { border-collapse: collapse; } th, td { border: 1px solid #8885; padding: .2rem .6rem; text-align: left; vertical-align: top; }
code { color: inherit; background: #8882; } p { white-space: pre-line; } @media (max-width: 30rem) { nav { display: none; } main { padding-left: 1rem; } }`;

const CONTENT_IN_WORDS = { empty: 'nothing', any: 'text and any declared element', text: 'text', mixed: 'text and elements', elements: 'elements' };

const code = (text: string): string => `<code>${escapeText(text)}</code>`;
const anchor = (kind: string, name: string): string => escapeAttribute(`${kind}-${name}`);
const link = (kind: string, name: string): string => `<a href="#${anchor(kind, name)}">${escapeText(name)}</a>`;
const prose = (text: string | undefined): string => (text ? text.split(/\n\s*\n/).map((part) => `<p>${escapeText(part)}</p>`).join('') : '');
const facts = (rows: Record<string, string | undefined>): string =>
  `<dl>${Object.entries(rows).map(([term, value]) => (value ? `<dt>${term}</dt><dd>${value}</dd>` : '')).join('')}</dl>`;

/** One XHTML page that needs no other file. It also reads correctly as HTML. */
export function documentationOf(dtd: Dtd, title: string): string {
  const [parents, roots] = [parentsIn(dtd), rootsOf(dtd)];
  const linkIfKnown = (known: Map<string, unknown>, kind: string) => (name: string): string => (known.has(name) ? link(kind, name) : escapeText(name));
  const [elementLink, notationLink] = [linkIfKnown(dtd.elements, 'element'), linkIfKnown(dtd.notations, 'notation')];
  const attributeRow = ({ name, type, values, use, defaultValue }: DtdAttribute): string => {
    const rule = defaultValue === undefined
      ? (use === 'required' ? 'required' : 'optional')
      : `${use === 'fixed' ? 'always' : 'by default'} ${code(defaultValue)}`;
    const choices = values.map(type.startsWith('NOTATION') ? notationLink : code).join(', ');
    return `<tr><td>${code(name)}</td><td>${choices || escapeText(type)}</td><td>${rule}</td></tr>`;
  };
  const element = (each: DtdElement): string => {
    const attributes = attributesOf(dtd, each.name);
    const table = `<table><tr><th>Attribute</th><th>Values</th><th>Use</th></tr>\n${attributes.map(attributeRow).join('\n')}</table>`;
    const notes = [...new Set(attributes.map(({ documentation }) => documentation))].map(prose).join('');
    return facts({
      Holds: CONTENT_IN_WORDS[each.content],
      Model: `<code>${contentText(each, elementLink)}</code>`,
      'Used in': parents.get(each.name)?.map(elementLink).join(', '),
    }) + (attributes.length > 0 ? notes + table : '');
  };
  const entity = ({ value, publicId, systemId, notation }: DtdEntity): string =>
    facts({
      Value: value && code(value), 'Public id': publicId && code(publicId), 'System id': systemId && code(systemId),
      Notation: notation && notationLink(notation),
    });
  const chapter = <T extends Declared>(
    heading: string, kind: string, declared: Map<string, T>, describe: (item: T) => string,
  ): { index: string; body: string } => {
    const items = [...declared.values()];
    const names = items.map(({ name }) => name).sort((a, b) => a.localeCompare(b, 'en'));
    const sections = items.map((item) =>
      `<section id="${anchor(kind, item.name)}"><h3>${escapeText(item.name)}</h3>${prose(item.documentation)}${describe(item)}</section>`);
    const headed = (parts: string[]): string => (items.length > 0 ? `<h2>${heading}</h2>\n${parts.join('\n')}\n` : '');
    return { index: headed(names.map((name) => link(kind, name))), body: headed(sections) };
  };
  const chapters = [
    chapter('Elements', 'element', dtd.elements, element), chapter('Entities', 'entity', dtd.entities, entity),
    chapter('Parameter entities', 'parameter', dtd.parameters, entity), chapter('Notations', 'notation', dtd.notations, entity),
  ];
  return `<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${escapeText(title)}</title>
<style>${STYLE}
</style>
</head>
<body>
<nav>
${chapters.map(({ index }) => index).join('')}</nav>
<main>
<h1>${escapeText(title)}</h1>
${prose(dtd.documentation)}${facts({ 'Starts with': roots.map(elementLink).join(', ') })}
${chapters.map(({ body }) => body).join('')}</main>
</body>
</html>
`;
}
