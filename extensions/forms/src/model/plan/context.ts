import { escapeRegExp } from '@shared/text/patterns';
import { codeOption, type Form, type FormComponent } from '../form/form';
import { hasContentPane, isCatalogued } from '../beans/classes';
import type { Dialect } from './dialect';
import { call, type Expression, type Step, THIS, variable } from './plan';

/**
 * Collects the steps of one lowering. Blank lines are asked for ahead, and written only when a later step
 * calls `separate`, so that a component with no code leaves no gap.
 */
export class Lowering {
  readonly steps: Step[] = [];
  /** The component whose steps are being written. */
  owner: FormComponent;
  private blankWanted = false;
  private separations = 0;
  private readonly locals = new Set<string>();
  private readonly sharedLocals = new Map<string, string>();

  constructor(readonly form: Form, readonly dialect: Dialect) {
    this.owner = form.root;
  }

  /** Asks for a blank line. The result takes the request back, unless something has been separated since; it says which. */
  wantBlank(): () => boolean {
    const { blankWanted: wanted, separations } = this;
    this.blankWanted = true;
    return () => {
      if (this.separations === separations) this.blankWanted = wanted;
      return this.separations !== separations;
    };
  }

  separate(): void {
    if (this.blankWanted) this.blank();
    this.blankWanted = false;
    this.separations++;
  }

  blank(): void {
    this.steps.push({ kind: 'blank' });
  }

  run(expression: Expression): void {
    this.steps.push({ kind: 'run', call: expression, owner: this.owner.name });
  }

  assign(target: Expression, value: Expression, declaration?: string): void {
    this.steps.push({ kind: 'assign', target, value, declaration, owner: this.owner.name });
  }

  code(java: string | undefined): void {
    if (java) this.steps.push({ kind: 'code', java });
  }

  /** Writes the user's code of that kind, if the component has some. */
  customCode(component: FormComponent, kind: string): boolean {
    const java = codeOption(component, kind);
    if (java) this.separate();
    this.code(java);
    return Boolean(java);
  }

  /** A name that no component or other local has: `wanted`, or that with a number. */
  freeName(wanted: string, alwaysNumbered = false): string {
    for (let number = alwaysNumbered ? 1 : 0; ; number++) {
      const name = wanted + (number || '');
      if (this.form.components.has(name) || this.locals.has(name)) continue;
      this.locals.add(name);
      return name;
    }
  }

  /** The one local that stands for `key`. `isNew` says that it still has to be declared. */
  local(key: string, wanted: string): { name: string; isNew: boolean } {
    const known = this.sharedLocals.get(key);
    const name = known ?? this.freeName(wanted);
    this.sharedLocals.set(key, name);
    return { name, isNew: known === undefined };
  }

  localNamed(key: string): string | undefined {
    return this.sharedLocals.get(key);
  }

  /** Assigns to the one local that stands for `key`, and declares it the first time. */
  assignLocal(key: string, wanted: string, type: string, value: Expression): Expression {
    const { name, isNew } = this.local(key, wanted);
    this.assign(variable(name), value, isNew ? type : undefined);
    return variable(name);
  }
}

export const referenceTo = (component: FormComponent): Expression => (component.role === 'root' ? THIS : variable(component.name));

/** The `AuxValue` that records a BeanInfo's `containerDelegate`, so that the form's code can be written with no JVM. */
export const DELEGATE = 'containerDelegate';

/** NetBeans does not record a bean's delegate in the form, so the present code tells. */
function delegateOf({ name, className, role, aux }: FormComponent, existingCode: string): string | undefined {
  if (role === 'root' || isCatalogued(className)) return undefined;
  const used = (): string | undefined => new RegExp(`(?<![\\w$.])${escapeRegExp(name)}\\.(get\\w+)\\(\\)\\.(?:setLayout|add)\\(`).exec(existingCode)?.[1];
  return /^\w+$/.exec(aux.get(DELEGATE) ?? '')?.[0] ?? used();
}

/** What a container's layout and children belong to. */
export function contentOf(container: FormComponent, { dialect }: Lowering): Expression {
  const getter = delegateOf(container, dialect.existingCode) ?? (hasContentPane(container) ? 'getContentPane' : undefined);
  return getter ? call(referenceTo(container), getter) : referenceTo(container);
}
