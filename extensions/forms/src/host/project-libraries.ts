import path from 'node:path';
import * as vscode from 'vscode';
import { buildProgram } from '@shared/java/build/build';
import { buildClasses, librariesBelow } from '@shared/java/build/folder';
import { buildStamp, jdkOf, librariesOf } from '@shared/java/build/libraries';
import type { BuildRequest, BuildResult } from '@shared/java/build/tools';
import { findJdk } from '@shared/java/jdk';
import { findProject } from '@shared/java/project';
import { Emitter } from '@shared/platform/events';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../model/limits';
import type { FormPair } from '../model/pair';
import { companionOf } from '../model/project/companions';

interface Found {
  classPath: string[];
  /** Why the build tool gave none. */
  problem?: string;
  /** The state of the build files when it was asked. */
  stamp?: string;
  asking?: Promise<void>;
}

export function projectFolderOf(file: vscode.Uri): string {
  const folder = path.dirname(file.fsPath);
  return findProject(folder)?.root ?? vscode.workspace.getWorkspaceFolder(file)?.uri.fsPath ?? folder;
}

/** A file from outside the workspace is not covered by its trust. */
export const mayRunCodeOf = (file: vscode.Uri): boolean => vscode.workspace.isTrusted && vscode.workspace.getWorkspaceFolder(file) !== undefined;

const summaryOf = (log: string): string => log.replace(/\[(ERROR|FATAL)\] /g, '').replace(/\s+/g, ' ').replace(/(?<=^.{280}).+/, '…');

function failureOf({ ok, problems, log }: BuildResult): string | undefined {
  const first = problems.find(({ severity }) => severity === 'error');
  return ok ? undefined : first ? `${path.basename(first.file)}, line ${first.line}: ${summaryOf(first.message)}` : summaryOf(log);
}

/** What build tools have said of the projects' class paths. They run only in a trusted workspace. */
class ProjectLibraries {
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  readonly log = vscode.window.createOutputChannel('Beanery Forms');
  private readonly found = new Map<string, Found>();

  of(form: vscode.Uri): Readonly<Found> {
    return this.found.get(projectFolderOf(form)) ?? { classPath: [] };
  }

  /** Asks Maven or Gradle for the libraries, once for each state of the build files unless `again`. Never rejects. */
  async find(form: vscode.Uri, again = false): Promise<void> {
    const project = findProject(path.dirname(form.fsPath));
    if (!project || project.tool === 'ant' || !mayRunCodeOf(form)) return;
    const [old, stamp] = [this.of(form), buildStamp(project)];
    if (old.stamp === stamp && !again) return old.asking;
    const now: Found = { classPath: old.classPath, stamp };
    this.found.set(project.root, now);
    const ask = async (): Promise<void> => {
      try {
        const { ok, log, classPath } = await librariesOf(project, this.requestFor(form, AbortSignal.timeout(LIMITS.librariesMilliseconds)));
        Object.assign(now, { classPath: [...new Set([...classPath, ...(ok ? [] : old.classPath)])], problem: ok ? undefined : summaryOf(log) });
      } catch (error) {
        now.problem = messageOf(error);
      }
      this.changed.fire();
    };
    await (now.asking = Promise.resolve(vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Finding the project\'s libraries' }, ask)));
  }

  /** Saves and compiles the form's project with its own tool, or with javac. Where that fails, its beans may still compile alone. */
  async build({ form: { components }, texts }: FormPair): Promise<void> {
    const form = vscode.Uri.file(texts.formFile);
    if (!mayRunCodeOf(form)) throw new UserError('A build runs the project\'s own code. Trust this workspace first.');
    await Promise.all([vscode.workspace.saveAll(false), this.find(form)]);
    const options = { location: vscode.ProgressLocation.Notification, title: 'Building the project', cancellable: true };
    const { failure, classPath } = await vscode.window.withProgress(options, async (_progress, token) => {
      const cancelling = new AbortController();
      token.onCancellationRequested(() => cancelling.abort());
      const request = this.requestFor(form, cancelling.signal);
      const built = await buildProgram(request).then((result) => ({ classPath: result.classPath, failure: failureOf(result) }), (error) => ({ classPath: [], failure: messageOf(error) }));
      if (built.failure === undefined || token.isCancellationRequested) return built;
      const known = [...built.classPath, ...this.of(form).classPath, ...librariesBelow(request.workspace)];
      const alone = await buildClasses(request, [...components.values()].map(({ className }) => className), known);
      return alone ? { classPath: [...alone, ...known], failure: `${built.failure} The form's own components were compiled without it.` } : built;
    });
    const old = this.of(form);
    this.found.set(projectFolderOf(form), { ...old, classPath: [...new Set([...classPath, ...old.classPath])], problem: failure && old.problem });
    this.changed.fire();
    if (failure) throw new UserError(`The build failed. ${failure}`);
  }

  private requestFor(form: vscode.Uri, signal: AbortSignal): BuildRequest {
    const home = vscode.workspace.getConfiguration('beanery.forms').get('jdk', '');
    return {
      signal, encoding: findProject(path.dirname(form.fsPath))?.encoding, file: companionOf(form.fsPath, '.java'), workspace: projectFolderOf(form), otherwise: 'set beanery.forms.classPath',
      jdk: home ? findJdk({ home }) : jdkOf(findProject(path.dirname(form.fsPath)), 8), onOutput: (text) => this.log.append(text),
    };
  }
}

export const libraries = new ProjectLibraries();
