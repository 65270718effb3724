import { UserError } from '@shared/text/problems';
import { childOfKind, type Kind } from '../syntax/tree';
import { checkedName, type Editing, textMarkup, valueMarkup } from './change';
import { cdataText, commentText, contentModel, entityValue, externalId, instructionText } from './properties';
import type { Piece } from './structure';

export interface Question {
  prompt: string;
  /** The answer that is offered. */
  value?: string;
  isName?: boolean;
}

interface Recipe {
  questions: Question[];
  markup(editing: Editing, ...answers: string[]): string;
}

const name = (prompt: string): Question => ({ prompt, isName: true });

/** What to ask for each kind of new node, and how to write it. */
export const NEW_NODES: Partial<Record<Kind, Recipe>> = {
  element: { questions: [name('Name of the element')], markup: (_, tag = '') => `<${checkedName(tag)}/>` },
  attribute: {
    questions: [name('Name of the attribute'), { prompt: 'Its value' }],
    markup: (editing, key = '', value = '') => `${checkedName(key)}="${valueMarkup(editing, value)}"`,
  },
  text: { questions: [{ prompt: 'The text' }], markup: (editing, value = '') => textMarkup(editing, value) },
  cdata: { questions: [{ prompt: 'The text of the CDATA section' }], markup: (_, value = '') => `<![CDATA[${cdataText(value)}]]>` },
  comment: { questions: [{ prompt: 'The comment' }], markup: (_, value = '') => `<!-- ${commentText(value)} -->` },
  instruction: {
    questions: [name('Target of the instruction, such as xml-stylesheet'), { prompt: 'Its data' }],
    markup: (_, target = '', data = '') => `<?${checkedName(target)}${data && ` ${instructionText(data)}`}?>`,
  },
  reference: { questions: [name('Name of the entity')], markup: (_, entity = '') => `&${checkedName(entity)};` },
  xmlDeclaration: { questions: [], markup: () => '<?xml version="1.0" encoding="UTF-8"?>' },
  doctype: {
    questions: [{ prompt: 'Path or address of the DTD. Leave it empty to declare everything in this document.' }],
    markup: ({ root }, systemId = '') => `<!DOCTYPE ${childOfKind(root, 'element')?.name ?? 'root'}${systemId && ` ${externalId('', systemId)}`}>`,
  },
  elementDeclaration: {
    questions: [name('Name of the element'), { prompt: 'Its content: EMPTY, ANY, (#PCDATA) or a model such as (name, part*)', value: '(#PCDATA)' }],
    markup: (_, tag = '', content = '') => `<!ELEMENT ${checkedName(tag)} ${contentModel(content)}>`,
  },
  attributeList: {
    questions: [name('Name of the element'), name('Name of its first attribute')],
    markup: (_, tag = '', key = '') => `<!ATTLIST ${checkedName(tag)} ${checkedName(key)} CDATA #IMPLIED>`,
  },
  attributeDeclaration: { questions: [name('Name of the attribute')], markup: (_, key = '') => `${checkedName(key)} CDATA #IMPLIED` },
  entityDeclaration: {
    questions: [{ prompt: 'Name of the entity, with % before it for a parameter entity' }, { prompt: 'Its value' }],
    markup: (editing, entity = '', value = '') =>
      `<!ENTITY ${entity.startsWith('%') ? '% ' : ''}${checkedName(entity.replace(/^%/, ''))} "${entityValue(editing, value, '"')}">`,
  },
  notationDeclaration: {
    questions: [name('Name of the notation'), { prompt: 'Its system id, such as image/png' }],
    markup: (_, notation = '', systemId = '') => `<!NOTATION ${checkedName(notation)} ${externalId('', systemId)}>`,
  },
  parameterReference: { questions: [name('Name of the parameter entity')], markup: (_, entity = '') => `%${checkedName(entity)};` },
  section: { questions: [], markup: () => '<![INCLUDE[\n]]>' },
};

export function newPiece(editing: Editing, kind: Kind, answers: string[]): Piece {
  const markup = NEW_NODES[kind]?.markup(editing, ...answers);
  if (!markup?.trim()) throw new UserError('There is nothing to add.');
  return { kind, markup };
}
