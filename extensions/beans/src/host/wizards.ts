import * as vscode from 'vscode';
import { loadPage } from '@shared/host/page';
import type { JavaParser } from '@shared/java/source/parser';
import { messageOf, UserError } from '@shared/text/problems';
import type { BeanClass } from '../model/bean-class';
import { addEventSource, DEFAULT_EVENT_SOURCE } from '../model/code/add-event-source';
import { ACCESS_CHOICES, addProperty, DEFAULT_PROPERTY } from '../model/code/add-property';
import { type Addition, requireSound } from '../model/code/change';
import type { Field, FromPage, ToPage, Values } from '../webview/wizard/protocol';
import { applyChange } from './apply-change';
import { addressOf, type JavaFiles } from './java-files';
import type { CodeShower } from './show-code';

export interface Wizard<Options> {
  title: string;
  fields: Field[];
  defaults: Options;
  plan(parser: JavaParser, bean: BeanClass, options: Options): Addition;
}

const USUAL_TYPES = 'String int boolean double long float char Color Font Icon Dimension Insets LocalDate BigDecimal List<String>'.split(' ');
const JAVADOC: Field = { name: 'javadoc', kind: 'flag', label: 'Javadoc' };

export const PROPERTY_WIZARD: Wizard<typeof DEFAULT_PROPERTY> = {
  title: 'Add Property',
  defaults: DEFAULT_PROPERTY,
  plan: addProperty,
  fields: [
    { name: 'name', kind: 'text', label: 'Name', hint: 'such as lineWidth' },
    { name: 'type', kind: 'text', label: 'Type', suggestions: USUAL_TYPES },
    { name: 'initialValue', kind: 'text', label: 'Initial value', hint: 'optional: text, a number or an expression' },
    { name: 'access', kind: 'choice', label: 'Access', choices: ACCESS_CHOICES },
    { name: 'bound', kind: 'flag', label: 'Bound', hint: 'listeners hear of changes' },
    { name: 'constrained', kind: 'flag', label: 'Constrained', hint: 'listeners may veto them' },
    { name: 'indexed', kind: 'flag', label: 'Indexed', hint: 'an array of the type' },
    JAVADOC,
  ],
};

export const EVENT_SOURCE_WIZARD: Wizard<typeof DEFAULT_EVENT_SOURCE> = {
  title: 'Add Event Source',
  defaults: DEFAULT_EVENT_SOURCE,
  plan: addEventSource,
  fields: [
    {
      name: 'listener', kind: 'text', label: 'Listener', hint: 'an interface, or the name of a new one',
      suggestions: 'Action Change Item Adjustment ListSelection ListData Document PropertyChange VetoableChange'.split(' ')
        .map((name) => `${name}Listener`),
    },
    {
      name: 'unicast', kind: 'choice', label: 'Listeners',
      choices: [{ value: false, label: 'Any number (multicast)' }, { value: true, label: 'One (unicast)' }],
    },
    { name: 'firingMethods', kind: 'flag', label: 'Firing methods', hint: "one for each of the listener's" },
    JAVADOC,
  ],
};

/** Values come from a page or from another extension. */
function optionsOf<Options>({ fields, defaults }: Wizard<Options>, given: Record<string, unknown>): Options {
  const chosen = fields.filter(({ name }) => given[name] !== undefined).map((field) => {
    const value = given[field.name];
    const fits = field.kind === 'choice'
      ? field.choices.some((choice) => choice.value === value)
      : typeof value === (field.kind === 'flag' ? 'boolean' : 'string');
    if (!fits) throw new UserError(`The option "${field.name}" cannot be ${JSON.stringify(value)}.`);
    return [field.name, value] as const;
  });
  return { ...defaults, ...Object.fromEntries(chosen) };
}

export class Wizards implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(private readonly extensionUri: vscode.Uri, private readonly files: JavaFiles, private readonly code: CodeShower) {}

  /** With `given` options, it adds at once and asks nothing. */
  async run<Options>(wizard: Wizard<Options>, bean: BeanClass, given?: Record<string, unknown>): Promise<void> {
    requireSound(bean.source);
    const address = addressOf(bean);
    const plan = async (values: Record<string, unknown>, current: BeanClass): Promise<Addition> =>
      wizard.plan((await this.files.sources()).parser, current, optionsOf(wizard, values));
    if (given) return applyChange(this.files, await plan(given, bean));

    this.panel?.dispose();
    const panel = (this.panel = vscode.window.createWebviewPanel('beanery.beans.wizard',
      wizard.title, vscode.ViewColumn.Beside, { retainContextWhenHidden: true }));
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    const post = (message: ToPage): void => void panel.webview.postMessage(message);
    let [turns, isOpen] = [Promise.resolve(), true];
    const answer = async (message: FromPage): Promise<void> => {
      if (message.type === 'ready') {
        post({ type: 'form', title: wizard.title, subject: bean.declaration.name, fields: wizard.fields, values: wizard.defaults as Values });
      }
      if (message.type === 'cancel') panel.dispose();
      if (message.type === 'preview') {
        const { preview, notes } = await plan(message.values, await this.files.find(address));
        post({ type: 'preview', code: preview, notes });
      }
      if (message.type === 'add') {
        const addition = await plan(message.values, await this.files.findAnew(address));
        await applyChange(this.files, addition);
        panel.dispose();
        await this.showAdded(addition);
      }
    };
    panel.onDidDispose(() => (isOpen = false));
    panel.webview.onDidReceiveMessage((message: FromPage) => {
      turns = turns.then(() => (isOpen ? answer(message) : undefined))
        .catch((error: unknown) => void (isOpen && post({ type: 'refused', message: messageOf(error) })));
    });
    loadPage(panel.webview, this.extensionUri, 'wizard', wizard.title);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private async showAdded({ changed: [change] }: Addition): Promise<void> {
    let shift = 0;
    const spans = (change?.edits ?? []).toSorted((a, b) => a.start - b.start).map(({ start, end, text }) => {
      const span = { start: start + shift + text.length - text.trimStart().length, end: start + shift + text.trimEnd().length };
      shift += text.length - (end - start);
      return span;
    });
    const at = spans.at(-1)?.start ?? 0;
    if (change) await this.code.show(change.file, { start: at, end: at }, spans, false);
  }
}
