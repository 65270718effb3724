import fs from 'node:fs';
import path from 'node:path';
import { ROOT, scratch } from '../../../test/harness/support';
import { JAVA_PARSER_FILES } from '../source/files.mjs';
import { loadJavaParser } from '../source/parser';

/** The parser, where no member has been built. */
export const testParser = () =>
  loadJavaParser(scratch(Object.fromEntries(Object.entries(JAVA_PARSER_FILES).map(([name, file]) => [name, fs.readFileSync(path.join(ROOT, file))]))));
