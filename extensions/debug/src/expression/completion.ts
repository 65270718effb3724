import { isIdentifier } from '@shared/java/source-text';
import { isObject } from '../jdwp/values';
import { isJdkClass, OBJECT, shortNameOf, STRING } from '../mirrors/signatures';
import { type Field, is, type TypeMirror } from '../mirrors/type';
import { chainStart, tokenize } from '../sources/tokens';
import type { Evaluator } from './evaluator';
import { describeMethod } from './overloads';
import { parseExpression } from './parser';
import { hasEffects } from './syntax';

export interface Completion {
  name: string;
  label: string;
  kind: 'variable' | 'field' | 'method' | 'class' | 'keyword';
  detail?: string;
}

const KEYWORDS = ['this', 'new', 'null', 'true', 'false', 'instanceof'];
const COMMON_TYPES = ['String', 'Math', 'Integer', 'Long', 'Double', 'System', 'Thread', 'Objects', 'Arrays', 'List', 'Map', 'Collectors', 'Comparator'];

async function membersOf(type: TypeMirror, onlyStatic: boolean): Promise<Completion[]> {
  const [fields, methods] = await Promise.all([type.allFields(), type.allMethods()]);
  const offered = async <T extends Field>(members: T[]): Promise<T[]> => {
    const owners = await Promise.all(members.map(({ owner }) => owner.name()));
    return members.filter((each, at) => (!onlyStatic || is(each, 'static')) && (is(each, 'public') || !isJdkClass(owners[at] ?? ''))
      && (each.name.startsWith('val$') || (isIdentifier(each.name) && !is(each, 'synthetic'))));
  };
  return [
    ...(await offered(fields))
      .map(({ name, signature }) => ({ name: name.replace('val$', ''), signature }))
      .map(({ name, signature }): Completion => ({ name, label: name, kind: 'field', detail: shortNameOf(signature) })),
    ...(await offered(methods)).map((each): Completion => ({
      name: each.name,
      label: describeMethod(each),
      kind: 'method',
      detail: shortNameOf(each.result),
    })),
  ];
}

async function afterDot(evaluator: Evaluator, text: string): Promise<Completion[]> {
  const { scope, staticTypes } = evaluator;
  const node = parseExpression(text);
  const named = await staticTypes.named(node);
  // Typing must not run the program's code, so only names and indexes are evaluated.
  const harmless = !named && !hasEffects(node);
  const { value } = harmless ? await evaluator.value(node) : { value: undefined };
  const signature = named ?? (isObject(value) ? await scope.caller.vm.signatureOf(value) : value?.tag === 'text' ? STRING : await staticTypes.of(node));
  if (signature?.startsWith('['))
    return [{ name: 'length', label: 'length', kind: 'field', detail: 'int' }, ...(await membersOf(await scope.conversions.load(OBJECT), false))];
  if (!signature?.startsWith('L')) return [];
  return membersOf(await (isObject(value) ? scope.caller.vm.typeOf(value) : scope.conversions.load(signature)), named !== undefined);
}

async function inScope({ scope }: Evaluator): Promise<Completion[]> {
  const { content, imports } = scope.site;
  const places = await scope.enclosing();
  const own = await Promise.all(places.map(async ({ type }) => (await type.name()).replace(/.*[.$]/, '')));
  const types = [...own, ...imports.map(({ name }) => name.replace(/.*\./, '')), ...COMMON_TYPES].filter(isIdentifier);
  return [
    ...content.locals.map(({ name, signature }): Completion => ({ name, label: name, kind: 'variable', detail: shortNameOf(signature) })),
    ...(await Promise.all(places.map(({ type, self }) => membersOf(type, !self)))).flat(),
    ...types.map((name): Completion => ({ name, label: name, kind: 'class' })),
    ...KEYWORDS.map((name): Completion => ({ name, label: name, kind: 'keyword' })),
  ];
}

/** What may complete the word that ends `text`. `typed` is that word's length. */
export async function complete(evaluator: Evaluator, text: string): Promise<{ typed: number; completions: Completion[] }> {
  const tokens = tokenize(text);
  const last = tokens.at(-1);
  const word = last?.kind === 'word' && text.endsWith(last.text) ? tokens.pop()?.text ?? '' : '';
  const dot = tokens.at(-1);
  const all = dot?.text === '.' || dot?.text === '::'
    ? await afterDot(evaluator, text.slice(tokens[chainStart(tokens, tokens.length - 2)]?.start, dot.start)).catch(() => [])
    : await inScope(evaluator);
  const matching = all.filter(({ name }) => name.toLowerCase().startsWith(word.toLowerCase()));
  return { typed: word.length, completions: [...new Map(matching.map((each) => [each.label, each])).values()] };
}
