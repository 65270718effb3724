import * as vscode from 'vscode';
import { registerActionCommands } from '@shared/host/action-commands';
import { registerCommands } from '@shared/host/commands';
import { connectToPlatform } from '@shared/host/platform';
import { beanOfInfo } from '../model/bean-info/files';
import type { Gesture } from '../model/bean-info/gestures';
import type { BeanKind } from '../model/code/templates';
import { BEAN_INFO_EDITOR, BeanInfoEditor } from './bean-info-editor';
import { Customizers } from './customizers';
import { addressOf, JavaFiles } from './java-files';
import { createBean } from './new-bean';
import { FIX_COMMAND, PatternNodes } from './pattern-nodes';
import { PatternsView } from './patterns-view';
import { CodeShower } from './show-code';
import { classMeant, fileMeant, optionsGiven } from './targets';
import { EVENT_SOURCE_WIZARD, PROPERTY_WIZARD, Wizards } from './wizards';

const isBeanInfo = (file: string): boolean => /.BeanInfo\.java$/.test(file.replace(/^.*[\\/]/, ''));

export async function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const platform = await connectToPlatform();
  const [files, code, output] = [new JavaFiles(), new CodeShower(), vscode.window.createOutputChannel('Beanery Beans')];
  const view = new PatternsView(platform, files, new PatternNodes(files, code));
  const wizards = new Wizards(extensionUri, files, code);
  const infoEditor = new BeanInfoEditor(extensionUri, files);
  const customizers = new Customizers({ extensionUri, files, output });
  const beanMeant = (target: unknown): ReturnType<typeof classMeant> => classMeant(files, target, view.document);

  subscriptions.push(
    files, code, output, view, wizards, customizers,
    vscode.window.registerCustomEditorProvider(BEAN_INFO_EDITOR, infoEditor, { webviewOptions: { retainContextWhenHidden: true } }),
    registerActionCommands(platform, [FIX_COMMAND]),
    registerCommands({
      'beanery.beans.showPatterns': () => view.reveal(),
      'beanery.beans.newBean': (uri: unknown, options: unknown) =>
        createBean(files, uri instanceof vscode.Uri ? uri : undefined, optionsGiven<{ name?: string; kind?: BeanKind }>(options)),
      'beanery.beans.addProperty': async (target: unknown, options: unknown) =>
        wizards.run(PROPERTY_WIZARD, await beanMeant(target), optionsGiven(options)),
      'beanery.beans.addEventSource': async (target: unknown, options: unknown) =>
        wizards.run(EVENT_SOURCE_WIZARD, await beanMeant(target), optionsGiven(options)),
      async 'beanery.beans.editBeanInfo'(target: unknown, options: unknown) {
        const file = fileMeant(target, view.document);
        await infoEditor.open(isBeanInfo(file) ? file : await beanMeant(target), optionsGiven<{ gestures?: Gesture[] }>(options)?.gestures);
      },
      async 'beanery.beans.customize'(target: unknown) {
        const file = fileMeant(target, view.document);
        if (/\.(ser|xml)$/i.test(file)) return customizers.show({ file });
        return customizers.show(addressOf(isBeanInfo(file) ? beanOfInfo(await files.sources(), await files.read(file)) : await beanMeant(target)));
      },
      async 'beanery.beans.openSaved'(given: unknown) {
        const [uri] = given instanceof vscode.Uri
          ? [given]
          : await vscode.window.showOpenDialog({ filters: { 'Saved beans': ['ser', 'xml'] } }) ?? [];
        if (uri) await customizers.show({ file: uri.fsPath });
      },
    }),
  );
}
