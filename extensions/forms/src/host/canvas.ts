import * as vscode from 'vscode';
import { type Disposable, Emitter } from '@shared/platform/events';
import type { LiveBean } from '../model/edit/property-list';
import { type Form, type FormComponent, ROOT_NAME } from '../model/form/form';
import { placingOf } from '../model/gestures/natures';
import type { FormPair } from '../model/pair';
import type { BeanClass, Painter, PictureOptions } from '../model/picture/painter';
import type { Picture } from '../model/picture/picture';
import type { Preview } from '../webview/protocol';
import { libraries, mayRunCodeOf, projectFolderOf } from './project-libraries';
import { classPathOf, setting } from './settings';
import type { SharedPainter } from './shared-painter';

/** A build writes many files, one after another. */
const BUILD_SETTLING_MILLISECONDS = 500;

/** Keeps one form's picture up to date. While one is being drawn, only the latest wish waits. */
export class Canvas implements Disposable {
  private readonly drawn = new Emitter();
  /** Fires after each attempt, with `picture` or `failure` set. */
  readonly onDidDraw = this.drawn.event;
  private readonly projectChanged = new Emitter();
  /** Fires when the project's classes, images or bundles have changed on disk. */
  readonly onDidChangeProject = this.projectChanged.event;
  picture: Picture | undefined;
  failure: unknown;
  scale: number | undefined;
  /** The container that is shown. */
  container = ROOT_NAME;
  preview: Preview | undefined;
  private openMenu: string | undefined;
  /** The components whose tabs and cards have been turned to, the latest last. */
  private revealed: string[] = [];
  /** Drawn in place of the form while its editor panel is open. */
  private trial: FormPair | undefined;
  private wanted: FormPair | undefined;
  private busy = false;
  private stamp = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly subscriptions: Disposable[];

  constructor(private readonly uri: vscode.Uri, private readonly jvm: SharedPainter, private readonly paletteJars: () => string[]) {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(projectFolderOf(uri), '**/{*.class,*.jar,*.properties,*.png,*.gif,*.jpg,*.jpeg,pom.xml,*.gradle,*.kts}'));
    const onDisk = ({ path }: vscode.Uri): void => {
      if (/\.(class|jar)$/.test(path)) this.stamp = Date.now();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.projectChanged.fire(), BUILD_SETTLING_MILLISECONDS);
    };
    const onLibraries = (): void => {
      this.stamp = Date.now();
      this.projectChanged.fire();
    };
    this.subscriptions = [jvm.acquire(uri), watcher, watcher.onDidCreate(onDisk), watcher.onDidChange(onDisk), watcher.onDidDelete(onDisk), libraries.onDidChange(onLibraries)];
  }

  get painter(): Painter {
    return this.jvm.painterFor(this.uri);
  }

  get options(): PictureOptions {
    const lookAndFeel = this.preview?.lookAndFeel ?? setting('lookAndFeel', 'auto', this.uri);
    const view = { container: this.container, reveal: this.revealed, size: this.preview?.size, openMenu: this.preview ? undefined : this.openMenu };
    const classPath = mayRunCodeOf(this.uri) ? [...new Set([...classPathOf(this.uri), ...this.paletteJars()])] : [];
    return { classPath, stamp: this.stamp, lookAndFeel, ...view };
  }

  /** Turns to the component's tab or card, and opens its menu. Returns whether that takes a new picture. */
  reveal(component: FormComponent): boolean {
    const { name } = component;
    const wasOpen = this.openMenu;
    const isInMenu = component.parent !== undefined && placingOf(component.parent) === 'Menu';
    this.openMenu = isInMenu || placingOf(component) === 'Menu' ? name : undefined;
    this.revealed = [...this.revealed.filter((each) => each !== name).slice(-50), name];
    return wasOpen !== this.openMenu || (this.picture?.components.some((measure) => measure.name === name && !measure.shown) ?? false);
  }

  /** Lays out a form as this one is shown, or one of its components alone. Undefined without a JDK. */
  async measure(pair: FormPair, form: Form, alone?: string): Promise<Picture | undefined> {
    if (!this.jvm.hasJdk) return undefined;
    return this.painter.measure(pair, { ...this.options, ...(alone && { container: alone, openMenu: undefined }) }, form);
  }

  showLive(pair: FormPair): Promise<void> {
    return this.jvm.showLive(pair, this.options);
  }

  draw(pair: FormPair): void {
    this.wanted = this.trial ?? pair;
    if (!this.busy) void this.drawWanted();
  }

  tryOut(trial: FormPair | undefined, pair: FormPair | undefined): void {
    this.trial = trial;
    if (pair) this.draw(pair);
  }

  /** None without a JVM. */
  async classes(names: readonly string[], depth: Parameters<Painter['classes']>[1]): Promise<BeanClass[]> {
    try {
      return await this.painter.classes(names, depth, this.options);
    } catch {
      return [];
    }
  }

  /** Undefined without a JVM. */
  async describe(pair: FormPair, name: string): Promise<LiveBean | undefined> {
    try {
      return await this.painter.describe(pair, name, this.options);
    } catch {
      return undefined;
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.wanted = undefined;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async drawWanted(): Promise<void> {
    this.busy = true;
    for (let pair = this.wanted; pair?.partialForm && this.scale !== undefined; pair = this.wanted) {
      this.wanted = undefined;
      try {
        this.picture = await this.painter.draw(pair, { ...this.options, scale: this.scale }, pair.partialForm);
        this.failure = undefined;
      } catch (error) {
        [this.picture, this.failure] = [undefined, error];
      }
      this.drawn.fire();
    }
    this.busy = false;
  }
}
