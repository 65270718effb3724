import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { rangeOf } from '@shared/host/documents';
import { loadPage } from '@shared/host/page';
import type { Platform } from '@shared/platform/api';
import type { Disposable } from '@shared/platform/events';
import { ExplorerManager } from '@shared/platform/explorer-manager';
import type { PropertySet } from '@shared/platform/properties';
import { messageOf, UserError } from '@shared/text/problems';
import { isCatalogued } from '../model/beans/classes';
import { type Change, Conflict } from '../model/edit/change';
import { componentIn, ROOT_NAME } from '../model/form/form';
import { placingOf } from '../model/gestures/natures';
import { nameStem, newComponent } from '../model/gestures/new-components';
import { looseDraft } from '../model/gestures/structure';
import { findMethod } from '../model/java/methods';
import { FormPair } from '../model/pair';
import { classNameOf } from '../model/project/companions';
import { type FromPage, PAGE_COMMANDS, type PaletteCategory, type PaletteEntry, type ToPage } from '../webview/protocol';
import { Canvas } from './canvas';
import { designStateOf } from './design-state';
import type { DifferenceView } from './difference-view';
import { Editing } from './editing';
import { EditorPanel } from './editor-panel';
import { HandlerEditing } from './handler-editing';
import { LiveBeans } from './live-beans';
import { FormNodes } from './nodes';
import { type LiveNotice, Notices } from './notices';
import { PairDocuments } from './pair-documents';
import { paletteJars, paletteOf } from './palette-entries';
import { libraries } from './project-libraries';
import { propertySetsOf } from './property-sets';
import { classPathOf, hasChosenClassPath, SECTION } from './settings';
import { HAS_DISPLAY, type SharedPainter } from './shared-painter';

export interface DesignerServices {
  extensionUri: vscode.Uri;
  platform: Platform;
  jvm: SharedPainter;
  differences: DifferenceView;
  /** Brings the Component Inspector and the Properties view into sight. */
  showViews: () => void;
}

/** One open form: joins its documents, its picture, its nodes and its page. */
export class Designer implements Disposable {
  readonly documents: PairDocuments;
  readonly explorer: ExplorerManager;
  readonly canvas: Canvas;
  readonly editing = new Editing(this);
  readonly handlers = new HandlerEditing(this);
  readonly editorPanel = new EditorPanel(this);
  readonly beans = new LiveBeans(this, (name) => this.nodes.touch(name), () => this.onClasses());
  private readonly nodes: FormNodes;
  private readonly notices: Notices;
  private isClosed = false;
  private learnedFrom: FormPair | undefined;
  private shownNotices: LiveNotice[] = [];
  private readonly subscriptions: Disposable[];

  constructor(form: vscode.TextDocument, readonly panel: vscode.WebviewPanel, readonly services: DesignerServices) {
    this.canvas = new Canvas(form.uri, services.jvm, () => paletteJars(services.platform.registry));
    this.documents = new PairDocuments(form, () => classPathOf(form.uri));
    this.nodes = new FormNodes(form.uri.toString(), classNameOf(form.uri.path), {
      registry: services.platform.registry, propertySetsOf: (name) => Promise.resolve(this.propertySets(name)), iconOf: (className) => this.beans.classOf(className)?.icon,
    });
    this.explorer = new ExplorerManager(this.nodes.root);
    this.notices = new Notices(this.documents, services.differences, () => this.postState());
    const readAgain = (): void => this.documents.readSoon();
    this.subscriptions = [
      this.canvas, this.documents,
      this.documents.onDidChange(() => this.onRead()),
      this.canvas.onDidDraw(() => this.onDrawn()),
      this.canvas.onDidChangeProject(readAgain),
      this.explorer.onDidChangeSelection(() => this.onSelected()),
      services.platform.registry.onDidChange(() => {
        this.postPalette();
        readAgain();
      }),
      vscode.workspace.onDidGrantWorkspaceTrust(readAgain),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SECTION) && readAgain()),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch((error) => this.post({ type: 'refused', message: messageOf(error) }))),
    ];
    loadPage(panel.webview, services.extensionUri, 'designer', 'Form designer');
    void this.documents.read();
  }

  /** The latest reading, if there is one. */
  get pair(): FormPair | undefined {
    return this.documents.pair instanceof FormPair ? this.documents.pair : undefined;
  }

  /** The latest reading, or else the reason why there is none. */
  readPair(): FormPair {
    if (this.pair) return this.pair;
    throw this.documents.pair instanceof Error ? this.documents.pair : new UserError('The form has not been read yet.');
  }

  get palette(): PaletteCategory[] {
    return paletteOf(this.services.platform.registry, (className) => this.beans.classOf(className));
  }

  showLocale(locale: string): Promise<void> {
    this.documents.locale = locale;
    return this.documents.read();
  }

  /** Shows one container alone, or with the form's own name all of it. */
  show(container: string): void {
    const component = componentIn(this.readPair().form, container);
    if (['Menu', 'MenuBar', undefined].includes(placingOf(component))) throw new UserError(`${container} cannot be shown alone. Menus open where they are.`);
    this.canvas.container = container;
    this.select([container]);
    this.onRead();
  }

  get selectedNames(): string[] {
    return this.explorer.selection.map(({ name }) => name).filter((name) => this.nodes.nodeNamed(name));
  }

  select(names: readonly string[]): void {
    this.explorer.select(this.nodes.nodesOf(names.map((name) => ({ name }))));
  }

  /** Makes a change. Where the Java has been edited by hand in just that place, shows the difference and asks. */
  edit(changeFor: (pair: FormPair) => Change | Promise<Change>): Promise<void> {
    return this.documents.edit(async (pair) => {
      try {
        return await changeFor(pair);
      } catch (error) {
        if (!(error instanceof Conflict)) throw error;
        const choices = { 'Use the Form\'s Code': error.reconciled(), 'Change Only the Form': error.formOnly };
        await this.services.differences.show(pair, choices['Use the Form\'s Code'].get(pair.texts.javaFile) ?? []);
        const question = 'The Java has been edited by hand where this change would go.';
        const choice = await vscode.window.showWarningMessage(question, { modal: true, detail: error.message }, ...Object.keys(choices) as (keyof typeof choices)[]);
        if (choice) return choices[choice];
        throw new UserError('Nothing was changed.');
      }
    });
  }

  /** Opens the Java, with the cursor in a method if one is named. */
  async showSource(method?: string): Promise<void> {
    if (this.pair?.texts.javaText === undefined) throw this.pair?.javaProblem ?? new UserError('The form has no Java beside it.');
    const { java } = this.pair;
    const document = await vscode.workspace.openTextDocument(vscode.Uri.file(this.documents.javaFile));
    const body = method === undefined ? undefined : findMethod(java, method, true)?.body;
    const start = body && body.start + (/^.*\r?\n[ \t]*/.exec(java.text.slice(body.start, body.end))?.[0].length ?? 0);
    // With the editor's opening, so that nothing typed at once goes elsewhere.
    const selection = start === undefined ? undefined : rangeOf(document, { start, end: start });
    await vscode.window.showTextDocument(document, { viewColumn: this.panel.viewColumn, preview: false, selection });
  }

  post(message: ToPage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  dispose(): void {
    this.isClosed = true;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'scale':
        this.canvas.scale = Math.min(8, Math.max(0.1, Number(message.scale) || 1));
        if (message.isFirst) this.postPalette();
        if (message.isFirst) this.postState();
        return this.pair && this.canvas.draw(this.pair);
      case 'select':
        this.select(message.names);
        this.services.platform.selection.follow(this.explorer);
        return message.byPointer ? this.services.showViews() : undefined;
      case 'panel': return this.editorPanel.receive(message);
      case 'locale': return this.showLocale(/^\w*$/.test(message.locale) ? message.locale : '');
      case 'dropFiles': return this.editing.addFiles(message.uris, message.container);
      case 'setText': return this.editing.setText(message.name, message.text, message.ofTab);
      case 'open': return this.editing.open(message.name);
      case 'gesture': return this.editing.perform(message.gesture);
      case 'add': case 'probe': {
        const entry = this.palette.flatMap(({ entries }) => entries).find(({ id }) => id === message.id);
        return entry && (message.type === 'add' ? this.editing.add(entry) : this.probe(entry));
      }
      case 'show': return this.show(message.container);
      case 'preview':
        this.canvas.preview = message.preview;
        this.canvas.draw(this.readPair());
        return this.post({ type: 'looks', looks: (await this.services.jvm.environment()).looks, hasDisplay: HAS_DISPLAY });
      case 'command': return PAGE_COMMANDS.includes(message.command) ? vscode.commands.executeCommand(`beanery.forms.${message.command}`) : undefined;
      case 'noticeAction': {
        const action = this.shownNotices.find(({ text }) => text === message.notice)?.actions[message.action];
        return void await Promise.resolve(action?.()).catch(showError);
      }
    }
  }

  private postPalette(): void {
    this.post({ type: 'palette', categories: this.palette });
  }

  private async probe(entry: PaletteEntry): Promise<void> {
    if (entry.nature !== 'component' || !this.pair || this.beans.classOf(entry.className)?.problem) return;
    let count = 0;
    const { form } = looseDraft([newComponent(await this.editing.completed(entry), (className) => nameStem(className) + (className === entry.className ? 1 : ++count + 1))]);
    const name = form.others[0]?.name;
    const measure = (await this.canvas.measure(this.pair, form, name))?.components.find((each) => each.name === name);
    if (measure) this.post({ type: 'probed', id: entry.id, measure });
  }

  private propertySets(name: string): PropertySet[] {
    const { pair } = this;
    return !pair || pair.formProblem ? [] : propertySetsOf(this, pair, componentIn(pair.form, name));
  }

  /** Classes that are not the JDK's need the project's libraries, and may bring icons. */
  private learnClasses(): void {
    this.learnedFrom = this.pair;
    const { uri } = this.documents.form;
    const used = [...(this.pair?.partialForm?.components.values() ?? [])].filter(({ role }) => role !== 'root').map(({ className }) => className);
    const all = [...used, ...this.palette.flatMap(({ entries }) => entries.map(({ className }) => className))];
    const needsLibraries = all.some((name) => !isCatalogued(name)) || this.canvas.picture?.warnings.some(({ message }) => message.includes('class path'));
    if (needsLibraries && !hasChosenClassPath(uri)) void libraries.find(uri);
    void this.beans.learn(all);
  }

  private onClasses(): void {
    this.postPalette();
    this.nodes.update(this.pair?.partialForm);
  }

  private onRead(): void {
    const { pair } = this;
    if (!pair?.partialForm?.components.has(this.canvas.container)) this.canvas.container = ROOT_NAME;
    this.editorPanel.refresh();
    if (pair) this.canvas.draw(pair);
    this.nodes.update(pair?.partialForm);
    this.select(this.selectedNames.length > 0 ? this.selectedNames : [ROOT_NAME]);
    for (const name of this.selectedNames) this.nodes.touch(name);
    // Once the request for the picture has left, so that the JVM draws while the Java is compared with the form.
    setImmediate(() => this.postState());
  }

  private onDrawn(): void {
    const { picture, failure } = this.canvas;
    // A copy, since a Buffer would cross as JSON.
    if (picture) this.post({ type: 'picture', picture: { ...picture, png: new Uint8Array(picture.png) } });
    for (const name of this.selectedNames) this.nodes.touch(name);
    if (failure !== undefined || this.shownNotices.length > 0 || picture?.components.some(({ cause }) => cause)) this.postState();
    if (picture && this.learnedFrom !== this.pair) this.learnClasses();
  }

  private onSelected(): void {
    const names = this.selectedNames;
    this.post({ type: 'selection', names });
    const component = this.pair?.partialForm?.components.get(names[0] ?? '');
    if (component && this.canvas.reveal(component)) this.canvas.draw(this.readPair());
  }

  private postState(): void {
    const { pair } = this.documents;
    if (!pair || this.isClosed) return;
    this.shownNotices = this.notices.about(pair, this.canvas);
    const notices = this.shownNotices.map((notice) => ({ ...notice, actions: Object.keys(notice.actions) }));
    const blank = !this.pair?.partialForm || this.canvas.failure !== undefined;
    this.post({ type: 'state', state: { ...designStateOf(this.pair, this.canvas.container, this.services.platform.registry), notices, blank } });
    this.post({ type: 'selection', names: this.selectedNames });
  }
}
