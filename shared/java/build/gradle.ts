import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFiles } from '../../text/files';
import { UserError } from '../../text/problems';
import { cacheFolderFor } from './cache';
import { rootOf } from './folder';
import { parseProblems } from './problems';
import { type BuildRequest, type BuildResult, BY_LAUNCH_FILE, findTool, isFolder, logOf, runTool } from './tools';

const MARK = 'beanery-class-path ';

/** Gives the project whose source set holds the file a task that builds that set and prints its class path, and one that only prints its libraries. */
const INIT_SCRIPT = `allprojects {
  afterEvaluate { project ->
    project.tasks.withType(JavaCompile) { options.debug = true; options.debugOptions.debugLevel = 'source,lines,vars' }
    def wanted = new File(project.property('beanerySource').toString()).canonicalPath
    def set = project.findProperty('sourceSets')?.find { it.java.srcDirs.any { folder -> wanted.startsWith(folder.canonicalPath + File.separator) } }
    if (set == null) return
    def entries = set.runtimeClasspath
    project.task('beaneryClassPath') {
      dependsOn entries
      doLast { entries.each { println '${MARK}' + it.toURI().toASCIIString() } }
    }
    def libraries = project.files(set.compileClasspath, entries)
    project.task('beaneryLibraries') {
      doLast { libraries.each { println '${MARK}' + it.toURI().toASCIIString() } }
    }
  }
}
`;

export async function buildGradle(request: BuildRequest, root: string, task = 'beaneryClassPath'): Promise<BuildResult> {
  const gradle = findTool('gradle', 'gradlew', root);
  if (!gradle)
    throw new UserError(`This is a Gradle project, but it has no gradlew and gradle is not on the PATH. Install Gradle, or ${request.otherwise ?? BY_LAUNCH_FILE}.`);
  const script = path.join(cacheFolderFor('gradle', INIT_SCRIPT), 'init.gradle');
  fs.mkdirSync(path.dirname(script), { recursive: true });
  writeFiles([{ file: script, bytes: Buffer.from(INIT_SCRIPT) }]);
  const onOutput = (text: string): void => request.onOutput?.(text.replace(new RegExp(`^${MARK}.*\\r?\\n?`, 'gm'), ''));
  const command = [...gradle, '--console=plain', '--init-script', script, `-PbeanerySource=${request.file}`, task];
  const { ok, output } = await runTool(command, root, { ...request, onOutput });
  const classPath = output.split(/\r?\n/).filter((line) => line.startsWith(MARK)).map((line) => path.resolve(fileURLToPath(line.slice(MARK.length))));
  return {
    ok,
    problems: parseProblems(output, root),
    log: logOf(output),
    classPath,
    sourceRoots: [rootOf(request.file)],
    outputFolders: classPath.filter(isFolder),
  };
}
