import { LIMITS } from '../limits';

export type Occurs = '' | '?' | '*' | '+';

/** What an element may hold, as a regular expression over the names of elements. */
export type Particle =
  | { kind: 'element'; name: string; occurs: Occurs }
  | { kind: 'sequence' | 'choice'; items: Particle[]; occurs: Occurs };

type Leaf = Particle & { kind: 'element' };

export const occursOf = (optional: boolean, repeats: boolean): Occurs => (repeats ? (optional ? '*' : '+') : optional ? '?' : '');
export const isOptional = ({ occurs }: Particle): boolean => occurs === '?' || occurs === '*';
export const repeats = ({ occurs }: Particle): boolean => occurs === '+' || occurs === '*';
export const leaf = (name: string, occurs: Occurs = ''): Particle => ({ kind: 'element', name, occurs });

/** A group of one item is that item. */
export function group(kind: 'sequence' | 'choice', items: Particle[], occurs: Occurs = ''): Particle {
  const whole: Particle = { kind, items, occurs };
  const [only] = items;
  return only && items.length === 1 ? { ...only, occurs: occursOf(isOptional(whole) || isOptional(only), repeats(whole) || repeats(only)) } : whole;
}

export const namesIn = (particle: Particle | undefined): string[] =>
  (!particle ? [] : particle.kind === 'element' ? [particle.name] : [...new Set(particle.items.flatMap(namesIn))]);

/** In a DTD's notation, with the brackets that a whole model needs. */
export function printModel(particle: Particle, printName = (name: string): string => name): string {
  const print = (each: Particle): string =>
    (each.kind === 'element' ? printName(each.name) : `(${each.items.map(print).join(each.kind === 'choice' ? ' | ' : ', ')})`) + each.occurs;
  return particle.kind === 'element' ? `(${print(particle)})` : print(particle);
}

/** Reads a DTD's notation as far as it makes sense, leaving out `#PCDATA`. */
export function parseModel(text: string): Particle | undefined {
  const tokens = text.match(/[(),|?*+]|[^\s(),|?*+]+/g) ?? [];
  let at = 0;
  const occurs = (): Occurs => (/^[?*+]$/.test(tokens[at] ?? '') ? (tokens[at++] as Occurs) : '');
  const item = (depth: number): Particle => {
    const token = tokens[at++] ?? '';
    if (token !== '(' || depth > LIMITS.elementDepth) return leaf(token, occurs());
    const items: Particle[] = [];
    let kind: 'sequence' | 'choice' = 'sequence';
    while (at < tokens.length && tokens[at] !== ')') {
      if (tokens[at] === '|') kind = 'choice';
      if (/^([,|]|#PCDATA)$/.test(tokens[at] ?? '')) at++;
      else items.push(item(depth + 1));
    }
    at++;
    return group(kind, items, occurs());
  };
  return tokens[0] === '(' ? item(0) : undefined;
}

interface Positions {
  canBeEmpty: boolean;
  first: Leaf[];
  last: Leaf[];
}

/** Glushkov's construction: which leaves can come first, and which can follow each. */
function automaton(model: Particle): { first: Leaf[]; follow: Map<Leaf, Leaf[][]> } {
  const follow = new Map<Leaf, Leaf[][]>();
  const link = (from: Leaf[], to: Leaf[]): void => from.forEach((each) => follow.set(each, [...(follow.get(each) ?? []), to]));
  const visit = (particle: Particle): Positions => {
    let result: Positions;
    if (particle.kind === 'element') {
      const position = { ...particle };
      result = { canBeEmpty: false, first: [position], last: [position] };
    } else if (particle.kind === 'choice') {
      const parts = particle.items.map(visit);
      result = {
        canBeEmpty: parts.some((part) => part.canBeEmpty), first: parts.flatMap((part) => part.first), last: parts.flatMap((part) => part.last),
      };
    } else {
      result = particle.items.map(visit).reduce((before, next) => {
        link(before.last, next.first);
        return {
          canBeEmpty: before.canBeEmpty && next.canBeEmpty,
          first: before.canBeEmpty ? [...before.first, ...next.first] : before.first,
          last: next.canBeEmpty ? [...before.last, ...next.last] : next.last,
        };
      }, { canBeEmpty: true, first: [], last: [] });
    }
    if (repeats(particle)) link(result.last, result.first);
    return { ...result, canBeEmpty: result.canBeEmpty || isOptional(particle) };
  };
  return { first: visit(model).first, follow };
}

/** The names that may come after `before`. A name that does not fit is passed over, so one mistake does not end all help. */
export function expectedAfter(model: Particle, before: string[]): string[] {
  const { first, follow } = automaton(model);
  let next = first;
  for (const name of before) {
    const matched = next.filter((each) => each.name === name);
    if (matched.length > 0) next = [...new Set(matched.flatMap((each) => follow.get(each)?.flat() ?? []))];
  }
  return [...new Set(next.map(({ name }) => name))];
}

/** A name that could match two places of the model, which XML forbids. */
export function ambiguousName(model: Particle): string | undefined {
  const { first, follow } = automaton(model);
  for (const lists of [[first], ...follow.values()]) {
    const seen = new Map<string, Leaf>();
    for (const each of lists.flat()) {
      if ((seen.get(each.name) ?? each) !== each) return each.name;
      seen.set(each.name, each);
    }
  }
  return undefined;
}
