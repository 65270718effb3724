import * as vscode from 'vscode';
import type { LayerEntry, LayerExports, Registry } from '@shared/platform/layers/registry';
import { UserError } from '@shared/text/problems';
import { dtdExporter } from '../model/infer/export-dtd';
import { xsdExporter } from '../model/infer/export-xsd';
import { combine } from '../model/infer/read';
import type { SIMPLIFIERS } from '../model/infer/simplify';
import type { Reader, Rules, Simplifier, Stages } from '../model/infer/stages';
import { baseName } from '../model/input/paths';
import { currentAccess, lanes, settings } from './workspace';

export type Stage = keyof Stages;

const STAGES: Record<Stage, { folder: string; method: string }> = {
  reader: { folder: 'XML/Inference/Readers', method: 'read' },
  simplifier: { folder: 'XML/Inference/Simplifiers', method: 'simplify' },
  exporter: { folder: 'XML/Inference/Exporters', method: 'export' },
};

const documentReader: Reader = {
  async read(documents, { namespaces }, context) {
    const [all, access] = [[] as Rules[], currentAccess()];
    for (const each of documents) {
      context.progress(`Reading ${baseName(each.uri)}`, all.length / documents.length);
      all.push(await lanes.commands.run('observe', { source: { uri: each.uri, text: await each.text() }, access, namespaces }, context.signal));
    }
    return combine(all);
  },
};

const simplifier = (name: keyof typeof SIMPLIFIERS): Simplifier =>
  ({ simplify: (rules, { signal }) => lanes.commands.run('simplify', { name, rules }, signal) });

/** The built-in stages come through the registry, like anyone else's. */
export const factories: LayerExports['factories'] = {
  documentReader: () => documentReader,
  orderedSimplifier: () => simplifier('ordered'),
  anyOrderSimplifier: () => simplifier('any-order'),
  dtdExporter: () => dtdExporter,
  xsdExporter: () => xsdExporter,
};

const serviceName = ({ name }: LayerEntry): string => name.replace(/\.instance$/, '');

/** The service that the project of `scope` has chosen, unless `name` says otherwise. */
export async function stageService<Wanted extends Stage>(registry: Registry, stage: Wanted, scope: vscode.Uri, name?: string): Promise<Stages[Wanted]> {
  const { folder, method } = STAGES[stage];
  const wanted = name ?? settings(scope).get<string>(`inference.${stage}`);
  const entry = registry.list(folder).find((each) => serviceName(each) === wanted);
  if (!entry) throw new UserError(
    `No ${stage} "${wanted}" is installed. Set beanery.xml.inference.${stage} to one of: ${registry.list(folder).map(serviceName).join(', ')}.`,
  );
  const service = await registry.instance(entry) as Record<string, unknown> | undefined;
  if (typeof service?.[method] !== 'function') throw new UserError(`The ${stage} "${wanted}" of ${entry.owner} has no method ${method}.`);
  return service as unknown as Stages[Wanted];
}

export async function chooseStages(registry: Registry, scope: vscode.Uri | undefined): Promise<void> {
  const stages = (Object.keys(STAGES) as Stage[]).map((stage) =>
    ({ label: stage, description: settings(scope).get<string>(`inference.${stage}`), stage }));
  const { stage } = await vscode.window.showQuickPick(stages, { placeHolder: 'The stage of inference to change' }) ?? {};
  if (!stage) return;
  const services = registry.list(STAGES[stage].folder)
    .map((entry) => ({ label: serviceName(entry), description: entry.owner, detail: String(entry.attributes.description ?? '') }));
  const choice = await vscode.window.showQuickPick(services, { placeHolder: `The ${stage} for this project` });
  const { WorkspaceFolder, Workspace, Global } = vscode.ConfigurationTarget;
  const target = scope && vscode.workspace.getWorkspaceFolder(scope) ? WorkspaceFolder : vscode.workspace.workspaceFolders ? Workspace : Global;
  if (choice) await settings(scope).update(`inference.${stage}`, choice.label, target);
}
