import fs from 'node:fs';
import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { loadPage } from '@shared/host/page';
import type { Source } from '@shared/java/sources';
import { messageOf } from '@shared/text/problems';
import type { BeanClass } from '../model/bean-class';
import { type Catalogue, catalogueOf } from '../model/bean-info/catalogue';
import { beanOfInfo, infoFileOf } from '../model/bean-info/files';
import { afterGestures, type Gesture } from '../model/bean-info/gestures';
import { introspectedInfo } from '../model/bean-info/info';
import { viewOf } from '../model/bean-info/outline';
import { type InfoFile, readBeanInfo } from '../model/bean-info/read';
import { beanInfoEdits, classReference, newBeanInfoText } from '../model/bean-info/write';
import { requireSound } from '../model/code/change';
import type { FromPage, ToPage } from '../webview/bean-info/protocol';
import { applyChange } from './apply-change';
import { pickIcon } from './icon-picker';
import type { JavaFiles } from './java-files';

export const BEAN_INFO_EDITOR = 'beanery.beans.beanInfo';
const TYPING_PAUSE = 100;

/** Edits the guarded blocks of a BeanInfo. The document's text is the only state. */
export class BeanInfoEditor implements vscode.CustomTextEditorProvider {
  constructor(private readonly extensionUri: vscode.Uri, private readonly files: JavaFiles) {}

  /** Creates the BeanInfo where there is none. With `gestures`, it makes them in place of opening the editor. */
  async open(subject: BeanClass | string, gestures?: Gesture[]): Promise<void> {
    const file = typeof subject === 'string' ? subject : infoFileOf(subject);
    if (typeof subject !== 'string' && !fs.existsSync(file)) {
      requireSound(subject.source);
      await applyChange(this.files, { changed: [], created: [{ file, text: newBeanInfoText(subject, introspectedInfo()) }], notes: [] });
    }
    if (gestures) await this.perform(file, gestures);
    else await vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(file), BEAN_INFO_EDITOR, { preview: false });
  }

  resolveCustomTextEditor({ uri }: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    let [turns, isOpen, lastShown] = [Promise.resolve(), true, ''];
    let timer: NodeJS.Timeout | undefined;
    const post = (message: ToPage): void => void (isOpen && panel.webview.postMessage(message));
    const inTurn = (action: () => Promise<void>): void => void (turns = turns.then(action).catch(showError));
    const show = async (always: boolean): Promise<void> => {
      const message = await this.load(uri.fsPath)
        .then(({ source, file, bean, catalogue }): ToPage => ({ type: 'view', view: viewOf(source, file, bean, catalogue) }))
        .catch((error: unknown): ToPage => ({ type: 'failed', message: messageOf(error) }));
      if (always || JSON.stringify(message) !== lastShown) post(message);
      lastShown = JSON.stringify(message);
    };
    const answer = async (message: FromPage): Promise<void> => {
      try {
        if (message.type === 'gestures') await this.perform(uri.fsPath, message.gestures);
        else if (message.type === 'show-source') await vscode.commands.executeCommand('vscode.openWith', uri, 'default');
        else if (message.type === 'show-bean') await vscode.window.showTextDocument(vscode.Uri.file((await this.load(uri.fsPath)).bean.source.path));
        else if (message.type === 'choose-icon') {
          const resource = await pickIcon(await this.files.read(uri.fsPath));
          if (resource !== undefined) await this.perform(uri.fsPath, [{ kind: 'icon', icon: message.icon, resource }]);
        }
        await show(true);
      } catch (error) {
        post({ type: 'refused', message: messageOf(error), change: message.type === 'gestures' ? message.change : undefined });
      }
    };
    const schedule = (): void => {
      clearTimeout(timer);
      if (panel.visible) timer = setTimeout(() => inTurn(() => show(false)), TYPING_PAUSE);
    };
    const subscriptions = [this.files.onDidChange(schedule), panel.onDidChangeViewState(schedule)];
    panel.onDidDispose(() => {
      isOpen = false;
      clearTimeout(timer);
      for (const each of subscriptions) each.dispose();
    });
    panel.webview.onDidReceiveMessage((message: FromPage) => inTurn(() => answer(message)));
    loadPage(panel.webview, this.extensionUri, 'bean-info', 'BeanInfo');
  }

  private async load(path: string): Promise<{ source: Source; file: InfoFile; bean: BeanClass; catalogue: Catalogue }> {
    const source = await this.files.read(path);
    const [file, bean] = [readBeanInfo(source.text, path), beanOfInfo(await this.files.sources(), source)];
    return { source, file, bean, catalogue: catalogueOf(bean) };
  }

  private async perform(path: string, gestures: Gesture[]): Promise<void> {
    const { source, file, bean, catalogue } = await this.load(path);
    requireSound(bean.source);
    const edits = beanInfoEdits(source, file, afterGestures(file.info, catalogue, gestures), classReference(bean));
    if (edits.length > 0) await applyChange(this.files, { changed: [{ file: path, text: source.text, edits }], notes: [] });
  }
}
