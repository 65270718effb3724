import { UserError } from '@shared/text/problems';
import { isJdkClass, OBJECT, shortNameOf } from '../mirrors/signatures';
import { is, type Method, type TypeMirror } from '../mirrors/type';
import { type Conversions, NULL_TYPE } from './operand';

/** A lambda or method reference has no type, only the numbers of parameters that it can take. */
export interface FunctionShape {
  arities: number[];
  /** Missing where either will do. */
  givesValue?: boolean;
}

export type ArgumentType = string | FunctionShape;

export interface Choice {
  method: Method;
  /** The last arguments are gathered into an array. */
  spread: boolean;
}

const OBJECT_METHODS = ['equals(Ljava/lang/Object;)Z', 'hashCode()I', 'toString()Ljava/lang/String;'];

/** The one abstract method of a functional interface. */
export async function functionalMethod(type: TypeMirror): Promise<Method | undefined> {
  if (!(await type.isInterface())) return undefined;
  const open = (await type.allMethods()).filter((each) => is(each, 'abstract') && !OBJECT_METHODS.includes(each.name + each.signature));
  return open.length === 1 ? open[0] : undefined;
}

export function parameterAt({ method: { parameters }, spread }: Choice, position: number): string {
  return (spread && position >= parameters.length - 1 ? parameters.at(-1)?.slice(1) : parameters[position]) ?? OBJECT;
}

export const describeMethod = ({ name, parameters }: Method): string => `${name}(${parameters.map(shortNameOf).join(', ')})`;
export const describeArguments = (types: ArgumentType[]): string =>
  types.map((type) => (typeof type !== 'string' ? 'lambda' : type === NULL_TYPE ? type : shortNameOf(type))).join(', ');

/** These go in turn, since each test may run code in the JVM. */
async function every<T>(items: readonly T[], test: (item: T, position: number) => Promise<boolean>): Promise<boolean> {
  for (const [position, item] of items.entries()) if (!(await test(item, position))) return false;
  return true;
}

async function filter<T>(items: readonly T[], test: (item: T) => Promise<boolean>): Promise<T[]> {
  const kept: T[] = [];
  for (const item of items) if (await test(item)) kept.push(item);
  return kept;
}

/** Chooses among methods as the compiler does: without boxing, then with it, then with variable arity. */
export class Overloads {
  constructor(private readonly conversions: Conversions) {}

  /** The JDK's private methods take part only where none of its public ones fits. */
  async choose(methods: Method[], args: ArgumentType[]): Promise<Choice | undefined> {
    const visible = await filter(methods, async (each) => is(each, 'public') || !isJdkClass(await each.owner.name()));
    return (await this.chooseAmong(visible, args)) ?? (visible.length < methods.length ? this.chooseAmong(methods, args) : undefined);
  }

  private async chooseAmong(methods: Method[], args: ArgumentType[]): Promise<Choice | undefined> {
    for (const [boxing, spread] of [[false, false], [true, false], [true, true]] as const) {
      const sized = methods.filter((each) =>
        spread ? is(each, 'varargs') && args.length >= each.parameters.length - 1 : args.length === each.parameters.length,
      );
      const applicable = await filter(sized.map((method) => ({ method, spread })),
        (choice) => every(args, (type, position) => this.accepts(parameterAt(choice, position), type, boxing)));
      if (applicable.length > 0) return this.mostSpecific(applicable, args);
    }
    return undefined;
  }

  private async functionOf(signature: string): Promise<Method | undefined> {
    return signature.startsWith('L') ? functionalMethod(await this.conversions.load(signature)) : undefined;
  }

  private async accepts(parameter: string, type: ArgumentType, boxing: boolean): Promise<boolean> {
    if (typeof type === 'string') return boxing ? this.conversions.isCompatible(type, parameter) : this.conversions.isSubtype(type, parameter);
    const method = await this.functionOf(parameter);
    return method !== undefined && type.arities.includes(method.parameters.length) && type.givesValue !== (method.result === 'V');
  }

  private async mostSpecific(choices: Choice[], args: ArgumentType[]): Promise<Choice | undefined> {
    const atLeastAsSpecific = (a: Choice, b: Choice): Promise<boolean> => {
      const count = Math.max(args.length, a.method.parameters.length, b.method.parameters.length);
      return every([...Array(count).keys()], async (position) => {
        const [mine, theirs] = [parameterAt(a, position), parameterAt(b, position)];
        if (await this.conversions.isSubtype(mine, theirs)) return true;
        return typeof args[position] === 'object' && (await this.functionOf(theirs))?.result === 'V';
      });
    };
    const best = await filter(choices, (a) => every(choices, async (b) => a === b || atLeastAsSpecific(a, b)));
    // With a lambda, the compiler decides by types that erasure has removed. The candidates then take it alike.
    if (best.length > 0 || args.some((type) => typeof type === 'object')) return best[0] ?? choices[0];
    throw new UserError(`The call is ambiguous: it fits ${choices.map(({ method }) => describeMethod(method)).join(' and ')}. Cast an argument.`);
  }
}
