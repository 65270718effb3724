// Lists, one a line, every name that a program or a user's settings may rely on.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { parseXml } from '@shared/text/xml';
import { memberFolder, members, readJson } from '../../scripts/lib/project.mjs';
import { ROOT } from '../harness/support';
import { jsonFields } from './json-fields';

export const RECORD = path.join(__dirname, 'surface.txt');

function ofManifest(member) {
  const { commands = [], configuration = [], views = {}, customEditors = [], debuggers = [], colors = [] } = readJson(path.join(memberFolder(member), 'package.json')).contributes;
  const settings = [configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  return [
    ...commands.map(({ command }) => `command ${command}`),
    ...settings.flatMap(([name, { enum: values = [] }]) => [`setting ${name}`, ...values.map((value) => `setting ${name} = ${value}`)]),
    ...[...Object.values(views).flat().map(({ id }) => id), ...customEditors.map(({ viewType }) => viewType)].map((id) => `view ${id}`),
    ...colors.map(({ id }) => `colour ${id}`),
    ...debuggers.flatMap(({ type, configurationAttributes }) => Object.entries(configurationAttributes)
      .flatMap(([request, { properties }]) => Object.keys(properties).map((name) => `launch ${type} ${request} ${name}`))),
  ];
}

/** Other layers add to these folders, and hide these files. */
function ofLayer(member) {
  const file = path.join(memberFolder(member), 'layer.xml');
  const below = ({ children }, parent) => children.filter(({ name }) => name !== 'attr')
    .flatMap((child) => [`layer ${parent}${child.attributes.name}`, ...below(child, `${parent}${child.attributes.name}/`)]);
  return fs.existsSync(file) ? below(parseXml(fs.readFileSync(file, 'utf8'), 100).root, '') : [];
}

function ofCommandLine(member) {
  const bundle = path.join(memberFolder(member), 'dist/cli.js');
  const commands = fs.existsSync(bundle) ? createRequire(__filename)(bundle).commands : [];
  return commands.flatMap(({ name, options = {} }) => [`cli ${name}`, ...Object.keys(options).map((option) => `cli ${name} --${option}`)]);
}

/** Exports, and the public members of exported types. */
function ofApi() {
  const entries = ['shared/platform/index.ts', 'shared/platform/data.ts', 'shared/host/index.ts', 'extensions/forms/src/model/editors/editor.ts'].map((file) => path.join(ROOT, file));
  const program = ts.createProgram(entries, { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext });
  const checker = program.getTypeChecker();
  return entries.flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isPublic = ({ declarations }) => declarations?.every((each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier));
    const own = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) ? checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic) : [];
    return [`api ${exported.name}`, ...own.filter(({ name }) => !name.startsWith('__')).map(({ name }) => `api ${exported.name}.${name}`)];
  });
}

export const presentSurface = () =>
  [...new Set([...members().flatMap((member) => [...ofManifest(member), ...ofLayer(member), ...ofCommandLine(member)]), ...ofApi(), ...jsonFields()])].sort();

export const recordedSurface = () => fs.readFileSync(RECORD, 'utf8').split(/\r?\n/).filter(Boolean);

// Run by itself, this adds what is new to the record. It never takes a line out.
if (require.main === module) fs.writeFileSync(RECORD, `${[...new Set([...recordedSurface(), ...presentSurface()])].sort().join('\n')}\n`);
