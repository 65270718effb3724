import { unicodeEscapes } from '@shared/java/source-text';
import type { Problem } from '@shared/text/problems';
import type { Form } from '../form/form';
import type { Dialect } from '../plan/dialect';
import { lowerForm } from '../plan/lower';
import type { BuildPlan } from '../plan/plan';
import { findGuardedBlocks, type GuardedBlocks } from './guarded';
import { Importer, type Naming } from './imports';
import { indent } from './indent';
import { type JavaOutline, outlineOf } from './outline';
import { printSteps } from './print';
import { type CodeStyle, dialectOf, styleOf, type Surroundings } from './style';

/** A form's Java file, read as far as generating needs. */
export interface JavaSource {
  text: string;
  outline: JavaOutline;
  surroundings: Surroundings;
  /** The guarded blocks, or what is wrong with their markers. */
  blocks: GuardedBlocks | Problem;
  /** What has been worked out for it. In a module's WeakMap, all of that would survive every minor garbage collection. */
  known: { dialect?: Dialect; code: WeakMap<Form, { plan: BuildPlan; written?: GeneratedCode }> };
}

export type GuardedSource = JavaSource & { blocks: GuardedBlocks };

export const hasBlocks = (source: JavaSource): source is GuardedSource => !('message' in source.blocks);

export function readJava(text: string, surroundings: Surroundings): JavaSource {
  return { text, surroundings, outline: outlineOf(text, surroundings.className), blocks: findGuardedBlocks(text), known: { code: new WeakMap() } };
}

/** A copy for which nothing has been worked out yet. */
export const copyOf = <Source extends JavaSource>(source: Source): Source => ({ ...source, known: { code: new WeakMap() } });

/** A source has one dialect, for its form and for every draft of that. */
export function dialectFor(form: Form, source: JavaSource): Dialect {
  return (source.known.dialect ??= dialectOf(form, source.text, source.outline, hasBlocks(source) ? source.blocks : undefined, source.surroundings));
}

/** Kept, since the picture, the check for drift and the next edit all need the same. */
function codeOf(form: Form, source: JavaSource): { plan: BuildPlan; written?: GeneratedCode } {
  const code = source.known.code.get(form) ?? { plan: lowerForm(form, dialectFor(form, source)) };
  source.known.code.set(form, code);
  return code;
}

export const planOf = (form: Form, source: JavaSource): BuildPlan => codeOf(form, source).plan;

/** The code of both blocks without their marker comments, in lines that end with `\n`. */
export interface GeneratedCode {
  plan: BuildPlan;
  init: string;
  variables: string;
}

/** Writes forms in the style of one Java file. */
export class CodeWriter {
  readonly style: CodeStyle;
  readonly importer: Importer;

  /** Without `naming`, classes are named as the file names them. */
  constructor(form: Form, private readonly source: GuardedSource, naming?: Naming) {
    const packages = [...form.components.values()].map(({ className }) => className.replace(/\.[^.]*$/, ''));
    this.style = { ...styleOf(form, source.text, source.blocks), ...(naming && { naming }) };
    this.importer = new Importer(source.outline, this.style.naming, new Set([...packages, source.outline.packageName]));
  }

  write(form: Form): GeneratedCode {
    const code = codeOf(form, this.source);
    // With full names, writing has no effect on the imports, and so need not be done again.
    return this.style.naming === 'full' ? (code.written ??= this.print(code.plan)) : this.print(code.plan);
  }

  private print(plan: BuildPlan): GeneratedCode {
    const body = printSteps(this.style.blankAfterHeader || plan.steps[0]?.kind !== 'blank' ? plan.steps : plan.steps.slice(1));
    const init = `private void initComponents() {\n${body}}${plan.members && `\n\n${plan.members}`}`;
    return { plan, init: this.format(init), variables: plan.fields.length > 0 ? this.format(printSteps(plan.fields).slice(0, -1)) : '' };
  }

  /** Names, escapes and indents class members. */
  format(java: string): string {
    const { canEncode } = this.source.surroundings;
    const named = this.importer.shorten(java);
    const spelt = !/[^\0-\x7f]/.test(named) ? named : named.replace(/(Font\("[^"\n]*")|[^\0-\x7f]/gu, (text, fontName?: string) =>
      // Even the releases that escaped every text left font names alone.
      text.replace(/[^\0-\x7f]/gu, (character) => ((this.style.escapes && !fontName) || !canEncode(character) ? unicodeEscapes(character) : character)));
    return `${indent(spelt, this.style).join('\n')}\n`;
  }
}
