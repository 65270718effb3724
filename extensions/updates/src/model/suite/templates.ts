import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@shared/text/files';
import { UserError } from '@shared/text/problems';
import { escapeAttribute } from '@shared/text/xml-edits';
import { slugOf } from '../registration';

export interface NewProject {
  folder: string;
  publisher: string;
  /** By default, the folder's name in words. */
  title?: string;
}

const ESCAPES: Record<string, (text: string) => string> = {
  '.json': (text) => JSON.stringify(text).slice(1, -1), '.xml': escapeAttribute, '.svg': escapeAttribute,
};

export function checkedPublisher(text: string): string {
  if (!/^[a-z\d][a-z\d-]*$/i.test(text)) throw new UserError('A publisher has only letters, digits and hyphens.');
  return text.toLowerCase();
}

const titleFrom = (name: string): string => name.replace(/[-_\s]+/g, ' ').trim().replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());

function filled(template: string, { folder, publisher, title }: NewProject): { file: string; bytes: Buffer }[] {
  const base = path.basename(path.resolve(folder));
  const values: Record<string, string> = { NAME: slugOf(base), PUBLISHER: checkedPublisher(publisher), TITLE: title?.trim() || titleFrom(base) };
  if (!values.NAME) throw new UserError("The folder's name becomes part of an id, so it needs a Latin letter or a digit.", folder);
  return fs.readdirSync(template).map((source) => {
    // The ending keeps tools from taking a template for this project's own manifest or code.
    const name = path.basename(source, '.template');
    const bytes = fs.readFileSync(path.join(template, source));
    const escape = ESCAPES[path.extname(name)] ?? String;
    const fill = (): string => bytes.toString().replace(/@(NAME|PUBLISHER|TITLE)@/g, (_, key: string) => escape(values[key] ?? ''));
    return { file: path.join(folder, name), bytes: name.endsWith('.png') ? bytes : Buffer.from(fill()) };
  });
}

/** Writes a new module, or a new suite with one module, and returns the file to open. It overwrites nothing. */
export function createFromTemplate(kind: 'module' | 'suite', project: NewProject, runtime: string): string {
  const template = (name: string): string => path.join(runtime, 'templates', name);
  const files = filled(template(kind), project);
  if (kind === 'suite') {
    const folder = path.join(project.folder, 'modules', `${slugOf(path.basename(path.resolve(project.folder)))}-main`);
    files.push(...filled(template('module'), { folder, publisher: project.publisher }));
  }
  const taken = files.find(({ file }) => fs.existsSync(file));
  if (taken) throw new UserError('This file exists already. Choose another folder.', taken.file);
  writeFiles(files);
  return path.join(project.folder, kind === 'suite' ? 'suite.json' : 'extension.js');
}
