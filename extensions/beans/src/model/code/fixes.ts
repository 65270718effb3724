// The mends for what `obstaclesOf` finds.
import type { Declaration } from '@shared/java/source/declarations';
import { tokenize } from '@shared/java/tokens';
import { isPrimitive } from '@shared/java/types/members';
import type { TextEdit } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { lineageOf, signatureOf, usableMembers } from '../patterns/hierarchy';
import type { Obstacle, ObstacleCode } from '../patterns/obstacles';
import { type Change, requireSound } from './change';
import { bodyStart, ClassWriter } from './class-writer';
import { Imports } from './imports';

export interface Fix {
  title: string;
  change(): Change;
}

type Mend = (bean: BeanClass, at: Declaration) => Fix | undefined;

function editing({ source }: BeanClass, title: string, edits: () => TextEdit[]): Fix {
  const change = (): Change => {
    requireSound(source);
    return { changed: [{ file: source.path, text: source.text, edits: edits() }], notes: [] };
  };
  return { title, change };
}

/** The first token of a declaration's head, outside its annotations, that `wanted` accepts. */
function headToken({ source }: BeanClass, { start, nameSpan }: Declaration, wanted: (text: string) => boolean): TextEdit {
  let depth = 0;
  const tokens = tokenize(source.text, { start, end: nameSpan.end }).filter(({ kind }) => kind !== 'comment');
  const token = tokens.find(({ text }, index) => {
    depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    return depth === 0 && !'@.)'.includes(text) && !'@.'.includes(tokens[index - 1]?.text ?? ' ') && wanted(text);
  });
  if (!token) throw new UserError('The declaration could not be read. Change it by hand.');
  return { start: token.start, end: token.end, text: token.text };
}

function makePublic(bean: BeanClass, at: Declaration): TextEdit[] {
  const token = headToken(bean, at, (text) => at.access === 'package' || text === at.access);
  return [{ ...token, text: at.access === 'package' ? `public ${token.text}` : 'public' }];
}

function hasAbstractMethods({ shape }: BeanClass): boolean {
  const methods = usableMembers(shape, 'methods').map(({ member }) => member);
  return methods.some((method) => method.isAbstract && methods.find((each) => signatureOf(each) === signatureOf(method)) === method);
}

/** The cast picks the right one among overloads. */
function emptyValue(type: string): string {
  const plain = new Map([['boolean', 'false'], ['int', '0'], ['double', '0.0'], ['String', '""']]).get(type);
  return plain ?? `(${type.replace('...', '[]')}) ${isPrimitive(type) ? 0 : 'null'}`;
}

function addConstructor(bean: BeanClass): Change {
  const writer = new ClassWriter(bean, true);
  const { constructors, fields } = bean.shape.members();
  const inherited = lineageOf(bean.shape)[1]?.members().constructors;
  const canStandAlone = inherited
    && (inherited.length === 0 || inherited.some((each) => each.parameters.length === 0 && each.access !== 'private' && each.throws.length === 0))
    && !fields.some(({ isFinal, isStatic, declaration }) =>
      isFinal && !isStatic && !bean.source.text.slice(declaration?.nameSpan.end, declaration?.end).includes('='));
  const [shortest] = constructors.toSorted((a, b) => a.parameters.length - b.parameters.length);
  const values = shortest?.declaration?.parameters.map(({ type }) => emptyValue(type));
  const throws = canStandAlone ? [] : shortest?.declaration?.throws;
  const body = canStandAlone ? [] : [`this(${values?.join(', ')});`];
  writer.addMethod({ head: `public ${bean.declaration.name}`, throws, body, doc: ['Creates an instance with default values, as bean tools do.'] },
    'constructors');
  return writer.finish();
}

function implementSerializable(bean: BeanClass): TextEdit[] {
  const { source, declaration } = bean;
  const imports = new Imports(source, declaration);
  const head = tokenize(source.text, { start: declaration.nameSpan.start, end: bodyStart(bean) }).filter(({ kind }) => kind !== 'comment');
  const permits = head.findIndex(({ text }) => text === 'permits');
  const at = head.at(permits > 0 ? permits - 1 : -1)?.end ?? declaration.nameSpan.end;
  const text = `${declaration.interfaces.length > 0 ? ',' : ' implements'} ${imports.shorten('java.io.Serializable')}`;
  return [...imports.edits(), { start: at, end: at, text }];
}

const addGetter: Mend = (bean, { name, type }) => ({
  title: `Add get${name.slice(2)}`,
  change() {
    const writer = new ClassWriter(bean, true);
    const doc = [`The same as {@link #${name}}, for bean tools.`, '@return the value'];
    writer.addMethod({ head: `public ${type} get${name.slice(2)}`, body: [`return ${name}();`], doc });
    return writer.finish();
  },
});

/** Only where the adder does nothing but hand the listener on, so that the opposite is plain. */
const addRemover: Mend = (bean, { name, parameters: [parameter], start, end }) => {
  const [, call = ''] = /\{\s*([\w$.]+\.add\w*\([\w$., ]*\);)\s*\}$/.exec(bean.source.text.slice(start, end)) ?? [];
  if (!call || !parameter) return undefined;
  const change = (): Change => {
    const writer = new ClassWriter(bean, true);
    writer.addMethod({
      head: `public void remove${name.slice(3)}`, parameters: [[parameter.type, parameter.name]], body: [call.replace(/\.add(?=\w*\()/, '.remove')],
      doc: ['Removes a listener.', `@param ${parameter.name} the listener to remove`],
    });
    return writer.finish();
  };
  return { title: `Add remove${name.slice(3)}`, change };
};

const MENDS: Partial<Record<ObstacleCode, Mend>> = {
  'not-public': (bean, at) =>
    (at.parent || bean.source.path.replace(/^.*[\\/]|\.java$/gi, '') === at.name
      ? editing(bean, `Make ${at.name} public`, () => makePublic(bean, at))
      : undefined),
  'hidden-constructor': (bean, at) => editing(bean, 'Make the constructor public', () => makePublic(bean, at)),
  'no-constructor': (bean) => ({ title: 'Add a constructor without arguments', change: () => addConstructor(bean) }),
  'not-serializable': (bean) => editing(bean, 'Implement Serializable', () => implementSerializable(bean)),
  'inner-class': (bean, at) => editing(bean, `Make ${at.name} static`, () => {
    const token = headToken(bean, at, (text) => text === 'class' || text === 'final');
    return [{ ...token, text: `static ${token.text}` }];
  }),
  abstract: (bean, at) => (hasAbstractMethods(bean) ? undefined : editing(bean, 'Remove "abstract"', () => {
    const { start, end } = headToken(bean, at, (text) => text === 'abstract');
    return [{ start, end: bean.source.text[end] === ' ' ? end + 1 : end, text: '' }];
  })),
  'boxed-is': addGetter,
  'no-remove': addRemover,
};

/** Undefined where the mend takes a decision that is the user's. */
export const fixFor = (bean: BeanClass, { code, at }: Obstacle): Fix | undefined => MENDS[code]?.(bean, at);
