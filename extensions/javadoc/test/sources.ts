import path from 'node:path';
import { jdkHomeOrNone } from '@shared/java/jdk';
import { loadJavaParser } from '@shared/java/source/parser';
import { JavaSources } from '@shared/java/sources';
import { ROOT, scratch } from '../../../test/harness/support';

/** Gives a function that reads a text as the only file of a folder. */
export async function sourceReader() {
  const sources = new JavaSources(await loadJavaParser(path.join(ROOT, 'extensions/javadoc/dist')), { jdkHome: jdkHomeOrNone(undefined, 'newest') });
  const file = path.join(scratch(), 'A.java');
  return (text) => sources.read(file, text);
}
