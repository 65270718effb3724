import { applyEdits, type TextEdit } from '@shared/text/edits';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { type Form, FormError } from './form/form';
import { readForm } from './form/read';
import { type GuardedSource, hasBlocks, type JavaSource, planOf, readJava } from './java/source';
import type { BuildPlan } from './plan/plan';
import { classNameOf, missingJava } from './project/companions';
import type { Resources } from './project/resources';
import type { Workspace } from './project/workspace';

export interface PairTexts {
  formFile: string;
  formText: string;
  javaFile: string;
  /** Undefined when the file is missing. */
  javaText: string | undefined;
  canEncode: (text: string) => boolean;
}

/** A form with its Java, read from their texts. Reading never throws: what is wrong waits until something needs it. */
export class FormPair {
  readonly java: JavaSource;
  readonly resources: Resources;
  /** As much of the form as could be read. */
  readonly partialForm: Form | undefined;
  readonly formProblem: UserError | undefined;
  /** The `.form` belongs to some other tool. */
  readonly isForeign: boolean;

  constructor(readonly texts: PairTexts, private readonly workspace: Workspace) {
    this.java = readJava(texts.javaText ?? '', {
      className: classNameOf(texts.javaFile),
      canEncode: texts.canEncode,
      sourceLevel: workspace.projectOf(texts.formFile)?.sourceLevel,
      bundleText: (bundle, key) => this.resources.entry(bundle, key, '')?.value,
      findApplication: () => workspace.applicationOf(this.resources),
    });
    this.resources = workspace.resourcesOf(texts.formFile, texts.javaText === undefined ? undefined : this.java.outline.packageName);
    const { form, problems: [problem], foreign } = readForm(texts.formText, this.java.outline.superclass);
    this.partialForm = form;
    this.formProblem = problem && this.located(problem);
    this.isForeign = foreign;
  }

  /** The whole form, or else an error that says what is wrong with it. */
  get form(): Form {
    if (this.formProblem || !this.partialForm) throw this.formProblem ?? new UserError('The form is empty. Restore the file.', this.texts.formFile);
    return this.partialForm;
  }

  /** Why the Java cannot be written to, if it cannot. */
  get javaProblem(): UserError | undefined {
    const { blocks, text } = this.java;
    if (this.texts.javaText === undefined) return new UserError(missingJava(this.texts.javaFile), this.texts.formFile);
    return 'message' in blocks ? new UserError(blocks.message, this.texts.javaFile, placeOf(text, blocks.offset)) : undefined;
  }

  get guardedJava(): GuardedSource {
    if (hasBlocks(this.java)) return this.java;
    throw this.javaProblem as UserError;
  }

  /** The pair as it would be after a change. No file is touched. */
  after(change: ReadonlyMap<string, TextEdit[]>): FormPair {
    const { formFile, formText, javaFile, javaText } = this.texts;
    const textAfter = (file: string, text: string): string => applyEdits(text, change.get(file) ?? []);
    const others = new Map([...change.keys()].filter((file) => file !== formFile && file !== javaFile).map((file) => [file, textAfter(file, this.resources.textOf(file))]));
    return new FormPair({ ...this.texts, formText: textAfter(formFile, formText), javaText: javaText && textAfter(javaFile, javaText) }, this.workspace.withTexts(others));
  }

  plan(form = this.form): BuildPlan {
    return this.explaining(() => planOf(form, this.java));
  }

  /** Runs something that reads the form's values, and gives a fault in them its file and place. */
  explaining<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw error instanceof FormError ? this.located(error) : error;
    }
  }

  private located({ message, offset }: FormError): UserError {
    return new UserError(message, this.texts.formFile, placeOf(this.texts.formText, offset));
  }
}
