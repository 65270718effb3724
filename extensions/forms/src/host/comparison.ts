import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf, UserError } from '@shared/text/problems';
import type { ComponentChange } from '../model/compare/change';
import { type CommittedForm, committedForm } from '../model/compare/committed';
import { changesBetween, type Version } from '../model/compare/compare';
import { Head } from '../model/compare/git';
import { hullOf } from '../model/geometry';
import { placingOf } from '../model/gestures/natures';
import { FormPair } from '../model/pair';
import type { Picture } from '../model/picture/picture';
import { loadPair } from '../model/project/stored-pair';
import { Workspace } from '../model/project/workspace';
import type { Comparison, Side, SideName, SidePicture } from '../webview/compare/protocol';
import { classPathOf, setting } from './settings';
import type { SharedPainter } from './shared-painter';

/** The component to show in each picture, where it may be on a hidden tab or in a menu. */
export type Focus = Partial<Record<SideName, string>>;

export interface Versions {
  head: Head;
  committed: CommittedForm | undefined;
  /** Undefined when the form has been deleted. */
  present: FormPair | undefined;
}

export function headOf(form: vscode.Uri): Promise<Head> {
  if (!vscode.workspace.isTrusted) throw new UserError('Comparing runs git in the project, which needs a trusted workspace. Trust it with Manage Workspace Trust.');
  const chosen = vscode.workspace.getConfiguration('git').get<string | string[] | null>('path') ?? [];
  return Head.of(form.fsPath, [...[chosen].flat(), 'git']);
}

/** The form with the changes that have not been saved. */
function presentForm(form: vscode.Uri): FormPair | undefined {
  if (!fs.existsSync(form.fsPath)) return undefined;
  const unsaved = (file: string): string | undefined => vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.scheme === 'file' && uri.fsPath === file)?.getText();
  const workspace = new Workspace(classPathOf(form), unsaved);
  const { texts } = loadPair(form.fsPath, workspace).pair;
  return new FormPair({ ...texts, formText: unsaved(texts.formFile) ?? texts.formText, javaText: unsaved(texts.javaFile) ?? texts.javaText }, workspace);
}

export async function versionsOf(form: vscode.Uri): Promise<Versions> {
  const [head, present] = [await headOf(form), presentForm(form)];
  const committed = await committedForm(head, form.fsPath, present?.texts.formText, classPathOf(form));
  if (!present && !committed) throw new UserError(`${path.basename(form.fsPath)} is neither on disk nor in HEAD.`);
  return { head, committed, present };
}

function summaryOf({ head, committed, present }: Versions, changes: ComponentChange[]): string {
  if (!committed) return `This form is new: ${head.commit ? 'HEAD does not have it' : 'the repository has no commit yet'}.`;
  if (!present) return 'This form has been deleted.';
  if (committed.pair.formProblem ?? present.formProblem) return `The form ${present.formProblem ? 'as it is now' : 'in HEAD'} cannot be read, so its changes cannot be listed.`;
  const counts = (['added', 'removed', 'changed', 'moved'] as const).map((kind) => [changes.filter((change) => change.kind === kind).length, kind] as const).filter(([count]) => count > 0);
  const result = counts.length > 0 ? `${counts.map((count) => count.join(' ')).join(', ')}.` : 'No component differs from HEAD.';
  return committed.formerName ? `Renamed from ${committed.formerName}. ${result}` : result;
}

function forPage({ width, height, scale, png, components }: Picture): SidePicture {
  const painted = [{ x: 0, y: 0, width, height }, ...components.flatMap(({ popup }) => popup ?? [])];
  const boxes = components.flatMap(({ name, shown }): SidePicture['boxes'] => (shown ? [[name, shown]] : []));
  return { ...hullOf(painted), scale, painted, boxes, png: new Uint8Array(png) };
}

/** Draws both versions and lists their differences. What goes wrong with one side is said on that side. */
export async function comparisonOf(form: vscode.Uri, versions: Versions, jvm: SharedPainter, scale: number, focus: Focus | undefined): Promise<Comparison> {
  const { head, committed, present } = versions;
  const isReadable = !committed?.pair.formProblem && !present?.formProblem;
  const changesOf = (before?: Picture, after?: Picture): ComponentChange[] => {
    const version = (pair: FormPair | undefined, picture: Picture | undefined): Version | undefined => pair && { pair, measures: picture?.components };
    return isReadable ? changesBetween(version(committed?.pair, before), version(present, after)) : [];
  };
  // At first the tab that shows is the one with the first change.
  const stated = committed && present ? changesOf().reverse() : [];

  const draw = async (pair: FormPair | undefined, side: SideName, title: string, absent: string): Promise<[Side, Picture?]> => {
    if (!pair) return [{ title, note: absent }];
    try {
      const reveal = [...stated, focus].flatMap((each) => each?.[side] ?? []).slice(-50);
      const parent = pair.form.components.get(focus?.[side] ?? '')?.parent;
      const openMenu = parent && placingOf(parent) === 'Menu' ? focus?.[side] : undefined;
      const picture = await jvm.painterFor(form).draw(pair, { classPath: classPathOf(form), lookAndFeel: setting('lookAndFeel', 'auto', form), scale, reveal, openMenu });
      return [{ title, picture: forPage(picture) }, picture];
    } catch (error) {
      return [{ title, note: error instanceof UserError ? `${error.place ? `Line ${error.place.line}: ` : ''}${error.reason}` : messageOf(error) }];
    }
  };
  const [before, oldPicture] = await draw(committed?.pair, 'before', `HEAD${head.commit ? ` (${head.commit.slice(0, 7)})` : ''}`, 'The form is not in HEAD.');
  const [after, newPicture] = await draw(present, 'after', 'Now', 'The form has been deleted.');
  const changes = changesOf(oldPicture, newPicture);
  return { before, after, changes, summary: summaryOf(versions, changes) };
}
