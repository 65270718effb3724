// The index pages of JDK 8 and earlier. What an entry is follows from its address, so the page may be in any language.
import path from 'node:path';
import { Parser } from 'htmlparser2';
import type { DocFiles } from './doc-files';
import type { IndexEntry, IndexReader } from './index-reader';
import { memberKindOf, typeKindOf } from './type-kinds';

interface Link {
  href: string;
  title: string;
  text: string;
}

/** The first link of each `<dt>`, or with `everywhere` each link that has a title. */
function linksOf(page: string, everywhere: boolean): Link[] {
  const links: Link[] = [];
  let [awaited, inLink] = [false, false];
  new Parser({
    onopentag(name, { href, title = '' }) {
      if (name === 'dt' || name === 'dd') awaited = name === 'dt';
      if (name !== 'a' || href === undefined || !(everywhere ? title : awaited)) return;
      links.push({ href, title, text: '' });
      [awaited, inLink] = [false, true];
    },
    ontext(text) {
      const link = links.at(-1);
      if (inLink && link) link.text += text;
    },
    onclosetag(name) {
      if (name === 'a') inLink = false;
      if (name === 'dt') awaited = false;
    },
  }).end(page);
  return links;
}

function entryOf({ href, title, text }: Link, pageName: string, hasModules: boolean): IndexEntry[] {
  const [, target, anchor = ''] = /^([^#:]+\.html)(#.*)?$/.exec(href) ?? [];
  if (target === undefined) return [];
  const page = path.posix.join(path.posix.dirname(pageName), target);
  const folders = page.split('/');
  const typeName = folders.pop()?.slice(0, -'.html'.length) ?? '';
  const packageName = folders.slice(hasModules ? 1 : 0).join('.');
  const [name, url] = [text.replace(/\s+/g, ' ').trim(), page + anchor];
  if (page.startsWith('../') || name === '') return [];
  if (typeName.includes('-')) {
    return anchor === '' && /^(package|module)-summary$/.test(typeName)
      ? [{ name, kind: typeName[0] === 'p' ? 'package' : 'module', container: '', url }]
      : [];
  }
  if (anchor === '') return [{ name: typeName, kind: typeKindOf(title), container: packageName, url }];
  return [{ name, kind: memberKindOf(name, typeName), container: (packageName && `${packageName}.`) + typeName, url }];
}

function readPages(files: DocFiles, pages: string[], everywhere: boolean): IndexEntry[] | undefined {
  const module = /^module:(\S+)/m.exec(files.readText('element-list') ?? '')?.[1];
  const hasModules = module !== undefined && files.has(`${module}/module-summary.html`);
  const entries = pages.flatMap((name) => linksOf(files.readText(name) ?? '', everywhere).flatMap((link) => entryOf(link, name, hasModules)));
  return entries.length === 0 ? undefined : entries;
}

export const htmlIndexReader: IndexReader = {
  looksFor: 'index-all.html, index-files/',
  read: (files) =>
    readPages(
      files,
      files.has('index-all.html')
        ? ['index-all.html']
        : files
            .list('index-files/')
            .filter((name) => name.endsWith('.html'))
            .map((name) => `index-files/${name}`),
      false,
    ),
};

/** Docs made with `-noindex` still list their classes. */
export const classListReader: IndexReader = {
  looksFor: 'allclasses-frame.html',
  read: (files) => readPages(files, ['allclasses-frame.html', 'allclasses.html'].filter((name) => files.has(name)).slice(0, 1), true),
};
