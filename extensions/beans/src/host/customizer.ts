import path from 'node:path';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import { writeFiles } from '@shared/text/files';
import { messageOf } from '@shared/text/problems';
import { BeanLost, type LiveBean } from '../model/live/live-bean';
import type { FromPage, ToPage, Touch } from '../webview/customizer/protocol';
import type { JavaFiles } from './java-files';
import { launch, type Subject, Untrusted } from './launch';

/** Milliseconds between looks at a bean, which may fire events and repaint by itself. */
const LOOK_PAUSE = 400;

export interface Surroundings {
  extensionUri: vscode.Uri;
  files: JavaFiles;
  output: vscode.OutputChannel;
}

const isMotion = (touch: Touch | undefined): boolean => touch?.kind === 'resize' || (touch?.kind === 'mouse' && touch.action === 'drag');

/** One Customize Bean panel. Its JVM ends when it closes. */
export class Customizer {
  private bean: LiveBean | undefined;
  private life = new AbortController();
  /** What the user has set, in order, to set again after a restart. */
  private readonly values = new Map<string, string>();
  private readonly waiting: Touch[] = [];
  private isBusy = false;
  private isOpen = true;

  constructor(private readonly panel: vscode.WebviewPanel, private readonly subject: Subject, private readonly surroundings: Surroundings) {
    const timer = setInterval(() => panel.visible && !this.isBusy && void this.touch({ kind: 'look' }), LOOK_PAUSE);
    const trust = vscode.workspace.onDidGrantWorkspaceTrust(() => void this.start());
    panel.onDidDispose(() => {
      this.isOpen = false;
      clearInterval(timer);
      trust.dispose();
      this.life.abort();
    });
    panel.webview.onDidReceiveMessage((message: FromPage) => this.answer(message).catch(showError));
    loadPage(panel.webview, surroundings.extensionUri, 'customizer', 'Customize Bean');
  }

  /** Builds what has changed, and makes a new instance. */
  async start(): Promise<void> {
    this.life.abort();
    [this.life, this.bean] = [new AbortController(), undefined];
    const [{ signal }, { extensionUri, files, output }] = [this.life, this.surroundings];
    const onProgress = (message: string): void => void (signal.aborted || this.post({ type: 'waiting', message }));
    try {
      const { bean, state } = await launch(this.subject, { files, output, signal, onProgress, assets: path.join(extensionUri.fsPath, 'dist') });
      if (signal.aborted) return;
      this.bean = bean;
      this.post({ type: 'state', state });
      for (const [name, value] of [...this.values]) void this.touch({ kind: 'set', name, value });
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private async answer(message: FromPage): Promise<void> {
    if (message.type === 'touch') await this.touch(message.touch);
    else if (message.type === 'save') await this.save(message.format);
    else if (message.type === 'trust') await vscode.commands.executeCommand('workbench.trust.manage');
    else await this.start();
  }

  /** Touches take turns, and of the motions that wait only the last counts. */
  private async touch(touch: Touch): Promise<void> {
    if (isMotion(touch) && isMotion(this.waiting.at(-1))) this.waiting.pop();
    this.waiting.push(touch);
    if (this.isBusy) return;
    this.isBusy = true;
    for (let next; (next = this.waiting.shift());) if (this.bean) await this.deliver(this.bean, next);
    this.isBusy = false;
  }

  private async deliver(bean: LiveBean, touch: Touch): Promise<void> {
    try {
      const state = await bean.touch(touch);
      if (touch.kind === 'set') this.values.delete(touch.name);
      if (touch.kind === 'set' && touch.value !== undefined) this.values.set(touch.name, touch.value);
      if (bean === this.bean) this.post({ type: 'state', state });
    } catch (error) {
      if (bean !== this.bean) return;
      if (error instanceof BeanLost && touch.kind === 'set') this.values.delete(touch.name);
      if (error instanceof BeanLost) this.fail(error);
      else if (touch.kind === 'set') this.post({ type: 'refused', name: touch.name, message: messageOf(error) });
      else this.post({ type: 'threw', event: { time: Date.now(), set: 'error', method: touch.kind, text: messageOf(error) } });
    }
  }

  private async save(format: 'ser' | 'xml'): Promise<void> {
    const saved = await this.bean?.save(format);
    if (!saved) return;
    const { dir, name } = path.parse(this.subject.file);
    const filters = { [format === 'ser' ? 'Serialized bean' : 'XMLEncoder XML']: [format] };
    const uri = await vscode.window.showSaveDialog({
      defaultUri: vscode.Uri.file(path.join(dir, `${this.subject.name?.replace(/^.*\./, '') ?? name}.${format}`)), filters,
    });
    if (!uri) return;
    writeFiles([{ file: uri.fsPath, bytes: saved.bytes }]);
    const [warning] = saved.warnings;
    if (warning) void vscode.window.showWarningMessage(`The bean was saved, but XMLEncoder had to leave something out: ${warning}`);
    else vscode.window.setStatusBarMessage(`Saved ${path.basename(uri.fsPath)}`, 5000);
  }

  private fail(error: unknown): void {
    this.bean = undefined;
    this.post({ type: 'failed', message: messageOf(error), needsTrust: error instanceof Untrusted });
  }

  private post(message: ToPage): void {
    if (this.isOpen) void this.panel.webview.postMessage(message);
  }
}
