import type { XmlElement } from '@shared/text/xml';
import type { NewElement } from '@shared/text/xml-edits';
import { type Form, type FormComponent, FormError } from '../form/form';
import { printSteps } from '../java/print';
import { type Statement, statementsOf } from '../java/statements';
import { Lowering } from '../plan/context';
import type { Dialect } from '../plan/dialect';
import type { Line } from './code/generated-code';
import type { Part } from './part';

type Spelt = Pick<Statement, 'key' | 'words' | 'comment'>;

const keyOf = (java: string): string => statementsOf(java).map(({ key }) => key).join(' ');

/** Lowers one piece as if the locals that the code has before it had been declared. */
class PieceLowering extends Lowering {
  constructor(form: Form, dialect: Dialect, private readonly shared: Map<string, string>, private readonly isDeclared: (name: string) => boolean) {
    super(form, dialect);
  }

  override local(key: string, wanted: string): { name: string; isNew: boolean } {
    const shared = this.shared.get(keyOf(key));
    const { name, isNew } = shared ? { name: shared, isNew: false } : super.local(key, wanted);
    return { name, isNew: isNew && !this.isDeclared(name) };
  }
}

/** An element as reading it from a form would give it. */
export function asRead({ name, attributes = {}, children = [] }: NewElement, parent?: XmlElement): XmlElement {
  const texts = Object.entries(attributes).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)] as const]));
  const element: XmlElement = { name, parent, attributes: Object.fromEntries(texts), children: [], start: 0, contentStart: 0, end: 0 };
  element.children = children.flatMap((child) => (typeof child === 'string' ? [] : [asRead(child, element)]));
  return element;
}

/** How names and numbers are spelt, which the statements' keys leave out. */
const spellingOf = (java: string, { words }: Spelt): string =>
  words.map(({ key, start, end }) => (/^[\w$]/.test(key) ? java.slice(start, end).replace(/\s|<[^]*|_DOWN(?=_MASK)/g, '') : '')).join(' ');

/** Checks a recovered piece by generating its code again. */
export class Rehearsal {
  private readonly shared: Map<string, string>;
  private readonly declaredAt = new Map<string, number>();

  /**
   * `form` has the components and settings. `sharedLocals` are the declarations that the generator writes for itself.
   * With `isExact`, a class must be named as the generator names it, so `new Color(…)` stays as its author wrote it.
   */
  constructor(
    readonly form: Form, private readonly dialect: Dialect, private readonly java: string, private readonly lines: Line[], sharedLocals: Line[], private readonly isExact: boolean,
  ) {
    this.shared = new Map(sharedLocals.map(({ assignment }) => [keyOf(assignment?.value?.text ?? ''), assignment?.target ?? '']));
    lines.forEach(({ assignment }, at) => assignment?.type && !this.declaredAt.has(assignment.target) && this.declaredAt.set(assignment.target, at));
  }

  componentOf({ name }: Part): FormComponent {
    return this.form.components.get(name) as FormComponent;
  }

  /** How many lines from `at` on are what `lower` writes; 0 when they differ. */
  linesWritten(at: number, part: Part, lower: (lowering: Lowering) => void, form = this.form): number {
    const written = this.write(part, lower, at, form);
    const statements = statementsOf(written);
    return statements.every((statement, index) => this.isSame(written, statement, this.java, this.lines[at + index])) ? statements.length : 0;
  }

  /** Whether the one statement that `lower` writes is `java`. */
  writes(java: string, part: Part, lower: (lowering: Lowering) => void): boolean {
    const written = this.write(part, lower, 0, this.form);
    const [[statement, more], [wanted]] = [statementsOf(written), statementsOf(java)];
    return statement !== undefined && !more && this.isSame(written, statement, java, wanted);
  }

  private isSame(written: string, statement: Statement, java: string, wanted: Spelt | undefined): boolean {
    return statement.key === wanted?.key && (!this.isExact || spellingOf(written, statement) === spellingOf(java, wanted));
  }

  private write(part: Part, lower: (lowering: Lowering) => void, at: number, form: Form): string {
    const lowering = new PieceLowering(form, this.dialect, this.shared, (name) => (this.declaredAt.get(name) ?? Infinity) < at);
    lowering.owner = this.componentOf(part);
    try {
      lower(lowering);
    } catch (error) {
      if (error instanceof FormError) return '';
      throw error;
    }
    return printSteps(lowering.steps);
  }
}
