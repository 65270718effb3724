import { UserError } from '@shared/text/problems';
import type { Id } from '../jdwp/values';
import { type Caller, CannotCall, forName, Thrown } from '../mirrors/calls';
import { keywordSignature, packageOf, signatureOf } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import type { Outline } from '../sources/outline';
import type { TypeName } from './syntax';

/** After `java.lang` come packages that an expression often wants and the file may not import. */
const ALWAYS_IMPORTED = ['java.lang', 'java.util', 'java.util.stream', 'java.util.function'];

const nestedIn = (outer: string, name: string): string => `${outer.slice(0, -1)}$${name};`;

/** `La/B$C$1;` gives `La/B$C;` and `La/B;`. */
export function enclosingSignatures(signature: string): string[] {
  const outer = /^(.*[^/$])\$[^/$]+;$/.exec(signature)?.[1];
  return outer === undefined ? [] : [`${outer};`, ...enclosingSignatures(`${outer};`)];
}

/** Finds the types that names mean inside one class. */
export class TypeNames {
  constructor(
    private readonly caller: Caller, private readonly context: TypeMirror, private readonly loader: Id, private readonly imports: Outline['imports'],
  ) {}

  async signatureOf({ name, dimensions }: TypeName): Promise<string> {
    const element = keywordSignature(name) ?? (await this.find(name));
    if (!element) throw new UserError(`The type ${name} is not defined here. Check its spelling, or give its package too.`);
    return '['.repeat(dimensions) + element;
  }

  async find(name: string): Promise<string | undefined> {
    const [head = '', ...rest] = name.split('.');
    let found = await this.remembered(head, () => this.simple(head));
    if (!found) return rest.length === 0 ? undefined : this.remembered(name, () => this.qualified(name));
    for (const part of rest) found &&= await this.member(found, part);
    return found;
  }

  /** The types whose static member `name` the file may import. */
  async staticImports(name: string): Promise<string[]> {
    const owners = this.imports.filter((each) => each.isStatic && (each.name.endsWith(`.${name}`) || each.name.endsWith('.*')));
    const found: (string | undefined)[] = [];
    for (const each of owners) found.push(await this.find(each.name.replace(/\.[^.]*$/, '')));
    return found.filter((signature) => signature !== undefined);
  }

  private async remembered(name: string, look: () => Promise<string | undefined>): Promise<string | undefined> {
    try {
      return await this.context.remember(`type ${name}`, async () => (await look()) ?? Promise.reject(new UserError(name)));
    } catch (error) {
      if (error instanceof UserError && error.message === name) return undefined;
      throw error;
    }
  }

  private async exists(signature: string): Promise<boolean> {
    if ((await this.caller.vm.loadedTypes(signature)).length > 0) return true;
    // Package names and mistyped variables come by here too, and are not worth running a class loader for.
    if (/[/$]\p{Ll}[^/$]*;$|^L\p{Ll}[^/$]*;$/u.test(signature)) return false;
    try {
      await forName(this.caller, signature, this.loader, false);
      return true;
    } catch (error) {
      if (error instanceof Thrown || error instanceof CannotCall) return false;
      throw error;
    }
  }

  private async first(candidates: string[]): Promise<string | undefined> {
    for (const candidate of new Set(candidates)) if (await this.exists(candidate)) return candidate;
    return undefined;
  }

  private async member(outer: string, name: string): Promise<string | undefined> {
    const [loaded] = await this.caller.vm.loadedTypes(outer);
    return this.first(((await loaded?.lineageSignatures()) ?? [outer]).map((each) => nestedIn(each, name)));
  }

  private async qualified(name: string): Promise<string | undefined> {
    const parts = name.split('.');
    return this.first(
      parts.map((_, nested) => signatureOf([parts.slice(0, parts.length - nested).join('.'), ...parts.slice(parts.length - nested)].join('$'))),
    );
  }

  private async simple(name: string): Promise<string | undefined> {
    const own = await this.context.signature();
    for (const scope of [own, ...enclosingSignatures(own)]) {
      const local = [1, 2, 3].map((number) => nestedIn(scope, `${number}${name}`));
      const loaded = await Promise.all(local.map((each) => this.caller.vm.loadedTypes(each)));
      const found = local.find((_, at) => loaded[at]?.length) ?? (await this.member(scope, name));
      if (found) return found;
    }
    const single = this.imports.find((each) => each.name.endsWith(`.${name}`));
    const found = (single && (await this.qualified(single.name))) ?? (await this.first([signatureOf(`${packageOf(own)}.${name}`.replace(/^\./, ''))]));
    if (found) return found;
    for (const prefix of [...this.imports.filter((each) => each.name.endsWith('.*')).map((each) => each.name.slice(0, -2)), ...ALWAYS_IMPORTED]) {
      const onDemand = /\.\p{Lu}/u.test(prefix) ? await this.qualified(`${prefix}.${name}`) : await this.first([signatureOf(`${prefix}.${name}`)]);
      if (onDemand) return onDemand;
    }
    return undefined;
  }
}
