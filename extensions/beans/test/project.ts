import fs from 'node:fs';
import path from 'node:path';
import { loadJavaParser } from '@shared/java/source/parser';
import { JavaSources } from '@shared/java/sources';
import { applyEdits } from '@shared/text/edits';
import { compile, runJava, testJdk } from '../../../test/harness/java';
import { fixture, ROOT, scratch } from '../../../test/harness/support';
import { classesOf } from '../src/model/bean-class';
import { readTolerantly } from '../src/model/repair';

export const ASSETS = path.join(ROOT, 'extensions/beans/dist');

/** A source root with those files, which takes changes as the editor would make them. */
export async function project(files) {
  const root = scratch(files);
  const sources = new JavaSources(await loadJavaParser(ASSETS), { jdkHome: testJdk().home, parse: readTolerantly });
  const at = (name) => path.join(root, name);
  const write = (file, text) => fs.writeFileSync(path.resolve(root, file), text);
  return {
    root,
    sources,
    parser: sources.parser,
    at,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    write: (name, text) => (write(name, text), sources.refresh()),
    bean: (name, simpleName) => classesOf(sources.read(at(name))).find(({ declaration }) => !simpleName || declaration.name === simpleName),
    apply(change, { refresh = true } = {}) {
      for (const { file, text } of change.created ?? []) write(file, text);
      for (const { file, text, edits } of change.changed) write(file, applyEdits(text, edits));
      for (const { from, to } of change.moved ?? []) fs.renameSync(from, to);
      if (refresh) sources.refresh();
      return change;
    },
    /** Compiles all of it, and gives the lines that a program of the fixtures then prints. */
    run(program, args) {
      fs.copyFileSync(fixture(`beans/oracle/${program}.java`), at(`${program}.java`));
      return runJava([compile([root]), root], ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', program, ...args])
        .split(/\r?\n/).slice(0, -1);
    },
  };
}
