import { allDeclarations } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { found } from '@shared/java/types/file-scope';
import { ancestryOf, type TypeShape } from '@shared/java/types/type-shape';
import { lineEndAt, lineStartAt } from '@shared/text/lines';

const NAME = String.raw`[\p{L}\p{N}_$]`;

/** The word at `offset`, and the dotted name before it. */
export function wordAt(text: string, offset: number): { word: string; qualifier: string } {
  const before = text.slice(Math.max(lineStartAt(text, offset), offset - 300), offset);
  const [, qualifier = '', head = ''] = new RegExp(String.raw`(?:((?:${NAME}+\.)*${NAME}+)(?:[.#]|::))?(${NAME}*)$`, 'u').exec(before) ?? [];
  const [tail = ''] = new RegExp(`^${NAME}*`, 'u').exec(text.slice(offset, lineEndAt(text, offset))) ?? [];
  return { word: head + tail, qualifier };
}

/** Queries for the word at `offset`, the most exact first. The last is the bare word. */
export function queriesAt({ text, java, scope }: Source, offset: number): string[] {
  const { word, qualifier } = wordAt(text, offset);
  if (word === '') return [];
  const context = allDeclarations(java.declarations).findLast(({ start, end }) => start <= offset && offset <= end);
  const typeNamed = (name: string | undefined): TypeShape | undefined => (name ? found(scope.resolve(name, context)) : undefined);
  const dotted = qualifier ? `${qualifier}.${word}` : word;
  const imported = java.imports.find(({ name }) => name.endsWith(`.${dotted}`))?.name;
  // Blocks of code are not parsed, so a variable's type is taken from the nearest text that looks like its declaration.
  const declaration = new RegExp(
    String.raw`(\p{Lu}[\p{L}\p{N}_.]*)(?:<[^;(){}=]*>)?\s+${qualifier.split('.').at(-1)?.replaceAll('$', '\\$')}\s*[=;,:)]`,
    'gu',
  );
  const variables = qualifier ? [...text.matchAll(declaration)] : [];
  const enclosing = context?.kind === 'class' ? context : context?.parent;
  const owner = qualifier === '' || qualifier === 'this' || qualifier === 'super' ? enclosing && scope.shapeOf(enclosing)
    : typeNamed(qualifier) ?? typeNamed((variables.findLast(({ index }) => index < offset) ?? variables[0])?.[1]);
  const owners = owner ? [owner, ...ancestryOf(owner).types] : [];
  return [...new Set([typeNamed(dotted)?.name ?? imported ?? [], owners.map(({ name }) => `${name}.${word}`), dotted, word].flat())];
}
