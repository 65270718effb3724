import path from 'node:path';
import { loadJavaParser } from '@shared/java/source/parser';
import { ROOT, scratch } from '../../../test/harness/support';
import { JavaSources, jdkHomeOrNone } from '../src/model/project/sources';

/** Gives a function that reads a text as the only file of a folder. */
export async function sourceReader() {
  const sources = new JavaSources(await loadJavaParser(path.join(ROOT, 'extensions/javadoc/dist')), { jdkHome: jdkHomeOrNone(undefined) });
  const file = path.join(scratch(), 'A.java');
  return (text) => sources.read(file, text);
}
