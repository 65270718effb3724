import path from 'node:path';
import * as vscode from 'vscode';
import { JAVA_CLASS } from '@shared/java/class-capability';
import type { Registry } from '@shared/platform/layers/registry';
import type { Node } from '@shared/platform/node';
import { UserError } from '@shared/text/problems';
import { simpleName } from '../model/beans/classes';
import type { BeanClass } from '../model/picture/painter';
import { classesInJar, classNamedBy, isClassName } from '../model/project/bean-sources';
import type { Designers } from './designers';
import { designerFor } from './file-commands';
import { PALETTE } from './palette-entries';
import { libraries } from './project-libraries';
import { ask, focusSettled, pick, pickCategory } from './prompts';
import { classPathOf, hasChosenClassPath } from './settings';
import type { SharedPainter } from './shared-painter';

/** What goes into the palette. `jar` is set where the project's class path does not have the classes. */
interface Addition {
  classNames: string[];
  jar?: string;
}

const MOST_SOURCES = 5000;

async function pickMany(title: string, items: (vscode.QuickPickItem & { className: string })[]): Promise<string[]> {
  await focusSettled();
  return (await vscode.window.showQuickPick(items, { title, canPickMany: true, matchOnDescription: true, ignoreFocusOut: true }))?.map(({ className }) => className) ?? [];
}

/** The commands that change the user's own palette. */
export class PaletteCommands {
  constructor(private readonly registry: Registry, private readonly designers: Designers, private readonly jvm: SharedPainter) {}

  get all(): Record<string, (...args: never[]) => unknown> {
    return {
      'beanery.forms.addToPalette': (from?: unknown, category?: unknown) => this.add(from, typeof category === 'string' ? category : undefined),
      'beanery.forms.removeFromPalette': ({ item }: { item?: string } = {}) => item?.startsWith(`${PALETTE}/`) && this.registry.remove(item),
      'beanery.forms.addToForm': (file: vscode.Uri) => designerFor(this.designers).editing.addFiles(file.fsPath),
    };
  }

  /** A form of the project that is meant: the open one, or else one in the first folder. */
  private get project(): vscode.Uri | undefined {
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
    return this.designers.current?.documents.form.uri ?? (folder && vscode.Uri.joinPath(folder, 'Any.form'));
  }

  private async add(from: unknown, givenCategory: string | undefined): Promise<void> {
    const { classNames = [], jar } = await this.additionFrom(from) ?? {};
    const category = classNames.length > 0 && (givenCategory ?? await pickCategory(this.registry, PALETTE, 'Add to Palette: the category'));
    if (!category) return;
    for (const className of classNames) {
      const isTaken = (this.registry.find(`${PALETTE}/${category}/${simpleName(className)}`)?.attributes.class ?? className) !== className;
      await this.registry.write(`${PALETTE}/${category}/${isTaken ? className : simpleName(className)}`, { class: className, jar });
    }
    const hint = jar ? ` A project that uses ${classNames.length > 1 ? 'them' : 'it'} needs ${path.basename(jar)} among its libraries.` : '';
    void vscode.window.showInformationMessage(`${classNames.map(simpleName).slice(0, 5).join(', ')} went into the palette, under ${category}.${hint}`);
  }

  private async additionFrom(from: unknown): Promise<Addition | undefined> {
    const known = (from as Partial<Node> | undefined)?.lookup?.get(JAVA_CLASS)?.name;
    if (known) return { classNames: [known] };
    if (from instanceof vscode.Uri) return /\.jar$/i.test(from.path) ? this.fromJar(from.fsPath) : { classNames: [classNamedBy(from.fsPath)] };
    const way = await pick<() => Promise<Addition | undefined>>('Add to Palette', {
      'A class or form of the project…': () => this.fromSources(),
      'From one of the project\'s libraries…': () => this.fromLibrary(),
      'From a JAR file…': async () => {
        const [file] = await vscode.window.showOpenDialog({ filters: { 'JAR files': ['jar'] }, defaultUri: this.project && vscode.Uri.joinPath(this.project, '..') }) ?? [];
        return file && this.fromJar(file.fsPath);
      },
      'A class by its name…': async () => {
        const name = await ask('The class', { placeHolder: 'com.example.RoundButton', validateInput: (text) => (isClassName(text.trim()) ? undefined : 'Give the class with its package.') });
        return name ? { classNames: [name] } : undefined;
      },
    });
    return way?.();
  }

  private async fromSources(): Promise<Addition | undefined> {
    const files = await vscode.workspace.findFiles('**/*.java', '**/{build,target,out,node_modules}/**', MOST_SOURCES);
    const items = files.filter((file) => !/(BeanInfo|-info)\.java$/.test(file.path)).sort((a, b) => a.path.localeCompare(b.path))
      .map((file) => ({ file, label: path.basename(file.fsPath, '.java'), description: path.dirname(vscode.workspace.asRelativePath(file)) }));
    await focusSettled();
    const chosen = await vscode.window.showQuickPick(items, { title: 'Add to Palette: the class', matchOnDescription: true, ignoreFocusOut: true });
    return chosen && { classNames: [classNamedBy(chosen.file.fsPath)] };
  }

  private async classPath(): Promise<string[]> {
    const { project } = this;
    if (!vscode.workspace.isTrusted) throw new UserError('Reading a JAR\'s beans loads its classes. Trust this workspace first.');
    if (project && !hasChosenClassPath(project)) await libraries.find(project);
    return project ? classPathOf(project) : [];
  }

  private async fromLibrary(): Promise<Addition | undefined> {
    const jars = (await this.classPath()).filter((entry) => /\.jar$/i.test(entry));
    if (jars.length === 0) throw new UserError((this.project && libraries.of(this.project).problem) ?? 'The project has no libraries. Add one to its build file, or choose a JAR file.');
    const jar = await pick('Add to Palette: the library', Object.fromEntries(jars.map((file) => [path.basename(file), file])));
    return jar === undefined ? undefined : this.fromJar(jar);
  }

  private async fromJar(jar: string): Promise<Addition> {
    const [classPath, { all, marked }] = [await this.classPath(), classesInJar(jar)];
    const use = this.jvm.acquire(this.project);
    let classes: BeanClass[];
    try {
      classes = await this.jvm.painterFor(this.project ?? vscode.Uri.file(jar)).classes(all, 'class', { classPath: [jar, ...classPath] });
    } finally {
      use.dispose();
    }
    const rank = ({ name, isVisual }: BeanClass): number => (marked.includes(name) ? 0 : isVisual ? 1 : 2);
    const items = classes.filter(({ problem }) => !problem).sort((a, b) => rank(a) - rank(b))
      .map(({ name, base, isVisual }) => ({ className: name, label: simpleName(name), description: `${name} · ${isVisual ? simpleName(base ?? '') : 'not visual'}`, picked: marked.includes(name) }));
    if (items.length === 0) throw new UserError(`${path.basename(jar)} has no public class that can be made without arguments. ${classes.find(({ base }) => !base)?.problem ?? ''}`);
    return { classNames: await pickMany(`Add to Palette: the beans of ${path.basename(jar)}`, items), jar: classPath.includes(jar) ? undefined : jar };
  }
}
