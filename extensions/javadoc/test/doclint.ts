// Compares `beanery javadoc check` with JDK 25's doclint. Two findings agree when their file, line and code do.
import path from 'node:path';
import { javaFilesIn, runTool } from '../../../test/harness/jdks';
import { scratch } from '../../../test/harness/support';

const CODES = [
  [/^no comment/, 'missing-comment'],
  [/^use of default constructor/, 'default-constructor'],
  [/^documentation comment not expected/, 'misplaced-comment'],
  [/^empty comment/, 'empty-comment'],
  [/^no main description/, 'missing-description'],
  [/^no description for/, 'empty-tag'],
  [/^no @param/, 'missing-param'],
  [/^no @return/, 'missing-return'],
  [/^no @throws/, 'missing-throws'],
  [/^(@param name not found|invalid use of @param)/, 'surplus-param'],
  [/^@param .* already/, 'repeated-param'],
  [/^invalid use of @return/, 'surplus-return'],
  [/^@return has already/, 'repeated-return'],
  [/^(exception not thrown|invalid use of @throws)/, 'surplus-throws'],
  [/^(reference not found|module for reference|value does not refer)/, 'unknown-reference'],
  [/^unknown tag\./, 'unknown-tag'],
  [
    /^(unexpected (text|content)|no tag name|identifier expected|unterminated|no content|syntax error in ref|incorrect use of inline|.*not at beginning|'>' expected)/,
    'malformed-tag',
  ],
  [/./, 'html'],
];

export function findingsIn(output) {
  return [...output.matchAll(/^(.+\.java):(\d+): (?:warning|error): (?!\[)(.*)/gm)]
    .map(([, file, line, problem]) => ({ file, line: Number(line), problem, code: CODES.find(([pattern]) => pattern.test(problem))[1] }));
}

/** Without `module`, the sources are taken for those of an application. */
export function doclint(folder, module) {
  const list = javaFilesIn(folder).map((file) => JSON.stringify(file)).join('\n');
  const work = scratch({ files: list });
  const patch = module ? ['--patch-module', `${module}=${folder}`] : [];
  const options = ['-Xdoclint:all/private', '-Xmaxwarns', '99999', '-Xmaxerrs', '99999', '-encoding', 'UTF-8'];
  return findingsIn(runTool(25, 'javac', [...patch, ...options, '-d', work, `@${path.join(work, 'files')}`]).output);
}

/** The findings of `these` that have no partner among `those`. */
export function unmatched(these, those) {
  const key = ({ file, line, code }) => `${path.resolve(file)}:${line}:${code}`;
  const counts = new Map();
  for (const finding of those) counts.set(key(finding), (counts.get(key(finding)) ?? 0) + 1);
  return these.filter((finding) => counts.set(key(finding), (counts.get(key(finding)) ?? 0) - 1).get(key(finding)) < 0);
}
