import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { parse } from '../syntax/parse';
import { attributeNamed, attributeValue, childOfKind, nameSpan } from '../syntax/tree';
import { externalId } from './properties';
import { insert } from './structure';

/** Makes the document name a DTD. An internal subset stays. */
export function attachDtd(text: string, systemId: string): TextEdit[] {
  const tree = parse(text, 'prolog');
  const [root, doctype, declaration] = (['element', 'doctype', 'xmlDeclaration'] as const).map((kind) => childOfKind(tree.root, kind));
  if (!root) throw new UserError('The document has no root element.');
  if (doctype?.children.some(({ kind }) => kind === 'elementDeclaration')) {
    throw new UserError('The document declares elements itself, which the new DTD would repeat. Remove those declarations first.');
  }
  const id = externalId('', systemId);
  const name = doctype && nameSpan(doctype);
  // A document that leans on an external DTD does not stand alone.
  const standalone = declaration && attributeValue(text, declaration, 'standalone') === 'yes' ? attributeNamed(declaration, 'standalone') : undefined;
  return [
    ...(standalone ? [{ start: standalone.innerStart, end: standalone.innerEnd, text: 'no' }] : []),
    ...(name
      ? [{ start: name.start, end: (doctype.fields.externalId ?? name).end, text: `${root.name} ${id}` }]
      : insert(tree, { node: tree.root, where: 'inside' }, { kind: 'doctype', markup: `<!DOCTYPE ${root.name} ${id}>` }).edits),
  ];
}
