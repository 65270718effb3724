import type { Kind } from '../syntax/tree';

interface KindFacts {
  /** With its article, for sentences. */
  title: string;
  label: string;
  icon: string;
  holds?: Kind[];
  /** Its folder in the grouped view. */
  group?: string;
}

const DECLARATIONS: Kind[] = [
  'elementDeclaration', 'attributeList', 'entityDeclaration', 'notationDeclaration', 'parameterReference', 'comment', 'instruction',
];

export const KINDS: Record<Kind, KindFacts> = {
  document: {
    title: 'The top of a document', label: 'Document', icon: 'file-code', holds: ['element', 'doctype', 'xmlDeclaration', 'comment', 'instruction'],
  },
  xmlDeclaration: { title: 'An XML declaration', label: 'XML Declaration', icon: 'info' },
  doctype: { title: 'A document type', label: 'Document Type', icon: 'book', holds: DECLARATIONS },
  element: { title: 'An element', label: 'Element', icon: 'symbol-field', holds: [
    'element', 'attribute', 'text', 'cdata', 'comment', 'instruction', 'reference',
  ] },
  attribute: { title: 'An attribute', label: 'Attribute', icon: 'mention' },
  text: { title: 'Text', label: 'Text', icon: 'symbol-text' },
  cdata: { title: 'A CDATA section', label: 'CDATA Section', icon: 'symbol-array' },
  comment: { title: 'A comment', label: 'Comment', icon: 'comment' },
  instruction: { title: 'A processing instruction', label: 'Processing Instruction', icon: 'symbol-event' },
  reference: { title: 'An entity reference', label: 'Entity Reference', icon: 'link' },
  dtd: { title: 'A DTD', label: 'DTD', icon: 'book', holds: [...DECLARATIONS, 'section', 'xmlDeclaration'] },
  elementDeclaration: { title: 'An element declaration', label: 'Element Declaration', icon: 'symbol-class', group: 'Elements' },
  attributeList: {
    title: 'An attribute list', label: 'Attribute List', icon: 'list-unordered', group: 'Attribute Lists', holds: [
      'attributeDeclaration', 'parameterReference',
    ],
  },
  attributeDeclaration: { title: 'An attribute declaration', label: 'Attribute Declaration', icon: 'mention' },
  entityDeclaration: { title: 'An entity declaration', label: 'Entity Declaration', icon: 'symbol-constant', group: 'Entities' },
  notationDeclaration: { title: 'A notation declaration', label: 'Notation Declaration', icon: 'symbol-ruler', group: 'Notations' },
  parameterReference: { title: 'A parameter entity reference', label: 'Parameter Entity Reference', icon: 'link' },
  section: { title: 'A conditional section', label: 'Conditional Section', icon: 'symbol-namespace', holds: [...DECLARATIONS, 'section'] },
  unreadable: { title: 'Unreadable text', label: 'Unreadable Text', icon: 'error' },
};
