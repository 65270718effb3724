import { isType } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { tokenize } from '@shared/java/tokens';
import { applyEdits, type Span, type TextEdit } from '@shared/text/edits';
import { indentAt, lineEndAt, placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { requireSound } from '../code/change';
import { overlaps } from '../code/guards';
import { Imports } from '../code/imports';
import { layOut, type Style, styleOf } from '../code/style';
import { type BeanInfo, GROUPS, NAMES } from './info';
import {
  type Form, ICON_METHOD, type Naming, printAccessors, printDefaults, type PrintedBlock, printGroup, printIcons, printSuperclass,
} from './print';
import type { Block, InfoFile } from './read';

/** A bean's class as code in its package names it. */
export const classReference = ({ shape: { name, packageName } }: BeanClass): string => (packageName ? name.slice(packageName.length + 1) : name);

/** The name by which the Introspector finds it, such as `Order$LineBeanInfo`. */
export const infoClassName = (bean: BeanClass): string => `${classReference(bean).replaceAll('.', '$')}BeanInfo`;

function marked(name: string, { head, foot }: PrintedBlock, style: Style): { head: string; foot?: string } {
  const lines = layOut(head, style);
  const closing = foot === undefined ? `//GEN-END:${name}` : lines.length > 1 ? `//GEN-HEADEREND:${name}` : '';
  lines[0] += `//GEN-${foot === undefined ? 'BEGIN' : 'FIRST'}:${name}`;
  return {
    head: lines.join(style.lineEnd) + closing,
    foot: foot === undefined ? undefined : `${layOut([foot], style).join('') || style.indent}//GEN-LAST:${name}`,
  };
}

export function newBeanInfoText(bean: BeanClass, info: BeanInfo): string {
  const { text, java: { packageName }, scope } = bean.source;
  const beanStyle = styleOf(text, bean.declaration);
  const style = { ...beanStyle, indent: beanStyle.unit };
  const imported = new Set<string>();
  const name: Naming = (simple) => (scope.finder.hasType(packageName, simple) ? `java.beans.${simple}` : (imported.add(simple), simple));
  const blocks: [string, PrintedBlock][] = [
    ...GROUPS.map((group): [string, PrintedBlock] => [NAMES[group].block, printGroup(group, info[group].entries, 'method', name)]),
    ['Icons', printIcons(info)], ['Idx', printDefaults(info)], ['Superclass', printSuperclass(info, classReference(bean), name)],
  ];
  const body = blocks.flatMap(([blockName, printed]) => {
    const { head, foot } = marked(blockName, printed, style);
    const invitation = blockName === 'Superclass' ? [] : layOut(['\t// Code that you add here is kept.'], style);
    return ['', head, ...foot === undefined ? [] : [...invitation, foot]];
  });
  const [opening, accessors] = [`public class ${infoClassName(bean)} extends ${name('SimpleBeanInfo')} {`, printAccessors(name)];
  return [
    ...packageName ? [`package ${packageName};`, ''] : [],
    ...[...imported].sort().map((simple) => `import java.beans.${simple};`), '',
    `/** Describes {@link ${classReference(bean)}} to bean tools. The lines between GEN markers belong to the BeanInfo editor. */`,
    ...layOut([opening], style, ''), ...body, ...layOut(accessors, style), '}', '',
  ].join(style.lineEnd);
}

/** By the brace that the head leaves open for the user's code. */
function formOf(text: string, { head }: Block): Form {
  const tokens = tokenize(text, head).filter(({ kind }) => kind !== 'comment');
  const openers: (string | undefined)[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === '{') openers.push(tokens[index - 1]?.text);
    else if (token.text === '}') openers.pop();
  }
  return openers.length === 0 ? 'closed-static' : openers[0] === 'static' ? 'open-static' : 'method';
}

const openBraces = (pieces: string[]): number =>
  pieces.flatMap((piece) => tokenize(piece)).reduce((open, { text }) => open + Number(text === '{') - Number(text === '}'), 0);

/** The user's code must still compile and run: it may use an index, or the descriptors, that an edit takes away. */
function requireUnused({ path, text }: Source, file: InfoFile, next: BeanInfo): void {
  const guarded = [...file.blocks.values()].flatMap(({ head, foot }) => [head, ...foot ? [foot] : []]);
  const words = tokenize(text).filter((token) => token.kind === 'word' && !guarded.some((span) => overlaps(span, token)));
  const refuse = (names: Set<string | undefined>, within: Span = { start: 0, end: text.length }): void => {
    const use = words.find((word) => names.has(word.text) && overlaps(within, word));
    if (use) throw new UserError(`Your own code uses ${use.text}, which this change takes away. Remove that code first.`,
      path, placeOf(text, use.start));
  };
  const between = (name: string): Span => ({ start: file.blocks.get(name)?.head.end ?? 0, end: file.blocks.get(name)?.foot?.start ?? 0 });
  for (const group of GROUPS) {
    const kept = new Set(next[group].entries?.map(({ constant }) => constant));
    refuse(new Set(file.info[group].entries?.map(({ constant }) => constant).filter((constant) => !kept.has(constant))));
    if (file.info[group].entries && !next[group].entries) refuse(new Set([NAMES[group].variable]), between(NAMES[group].block));
  }
  if (file.info.inherits !== next.inherits) refuse(new Set(words.map((word) => word.text)), between('Superclass'));
}

/** Rewrites the blocks whose content differs in `next`, and nothing else but imports. */
export function beanInfoEdits(source: Source, file: InfoFile, next: BeanInfo, beanClass: string): TextEdit[] {
  requireSound(source);
  const { path, text } = source;
  const type = source.java.declarations
    .find((each) => isType(each) && [...file.blocks.values()].every(({ head }) => overlaps(head, each) && each.start < head.start));
  if (!type) throw new UserError('The guarded blocks are not inside one class. Restore the file, for example from version control.', path);
  requireUnused(source, file, next);
  const [style, imports, edits] = [styleOf(text, type), new Imports(source, type), [] as TextEdit[]];
  const name: Naming = (simple) => imports.shorten(`java.beans.${simple}`);
  const differs = (of: (info: BeanInfo) => unknown): boolean => JSON.stringify(of(file.info)) !== JSON.stringify(of(next));
  const rewrite = (blockName: string, print: (block: Block) => PrintedBlock): void => {
    const block = file.blocks.get(blockName);
    const reason = block ? file.locked.get(blockName) : `The file has no guarded ${blockName} block. Change this in its source.`;
    if (!block || reason) throw new UserError(reason ?? '');
    const { head, foot } = marked(blockName, print(block), { ...style, indent: indentAt(text, block.head.start) });
    const own = [{ ...block.head, text: head }, ...block.foot && foot && blockName === 'Superclass' ? [{ ...block.foot, text: foot }] : []];
    if (openBraces(own.map((edit) => edit.text)) !== openBraces(own.map(({ start, end }) => text.slice(start, end)))) {
      throw new UserError(`The braces of the guarded ${blockName} block were changed by hand. Restore them, for example from version control.`,
        path, placeOf(text, block.head.start));
    }
    edits.push(...own);
  };
  for (const group of GROUPS.filter((each) => differs((info) => info[each].entries))) {
    rewrite(NAMES[group].block, (block) => printGroup(group, next[group].entries, formOf(text, block), name));
  }
  if (differs(printDefaults)) rewrite('Idx', () => printDefaults(next));
  if (differs(({ inherits }) => inherits)) {
    if (next.inherits && type.members.some((member) => member.name === 'getAdditionalBeanInfo')) {
      throw new UserError('The class has a getAdditionalBeanInfo of its own.', path);
    }
    rewrite('Superclass', () => printSuperclass(next, beanClass, name));
  }
  const hasIcons = file.blocks.has('Icons') || type.members.some((member) => member.name === 'getIcon');
  if (differs(printIcons) && hasIcons) rewrite('Icons', () => printIcons(next));
  else if (differs(printIcons)) {
    const at = lineEndAt(text, Math.max(...[...file.blocks.values()].map(({ head, foot }) => (foot ?? head).end)));
    edits.push({
      start: at, end: at, text: ['', '', marked('Icons', printIcons(next), style).head, ...layOut(ICON_METHOD, style)].join(style.lineEnd),
    });
  }
  const all = [...imports.edits(), ...edits];
  return applyEdits(text, all) === text ? [] : all;
}
