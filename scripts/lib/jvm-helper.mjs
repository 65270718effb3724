import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { onPath, run } from './processes.mjs';
import { root } from './project.mjs';

const SOURCES = path.join(root, 'shared/java/helper/src');
const JAVAC_OPTIONS = ['--release', '11', '-encoding', 'UTF-8', '-Xlint:all', '-Werror'];

function jdkTool(name) {
  const inHome = process.env.JAVA_HOME && path.join(process.env.JAVA_HOME, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
  const tool = inHome && fs.existsSync(inHome) ? inHome : onPath(name);
  if (!tool) throw new Error(`Building Beanery needs a JDK (11 or later), but ${name} is neither in JAVA_HOME nor on the PATH.`);
  return tool;
}

/** Compiles the JVM helper, warnings being errors, and returns its JAR. Unchanged sources are not compiled again. */
export function buildJvmHelper() {
  const files = fs.readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.java')).sort().map((name) => path.join(SOURCES, name));
  const digest = createHash('sha256').update(JAVAC_OPTIONS.join(' '));
  for (const file of files) digest.update(fs.readFileSync(file));
  const cache = path.join(root, 'node_modules/.cache/jvm-helper');
  const jar = path.join(cache, `${digest.digest('hex').slice(0, 16)}.jar`);
  if (!fs.existsSync(jar)) {
    fs.rmSync(cache, { recursive: true, force: true });
    const classes = path.join(cache, 'classes');
    // Inline concatenation spares the JVM the start-up cost of invokedynamic.
    run(jdkTool('javac'), [...JAVAC_OPTIONS, '-XDstringConcat=inline', '-d', classes, ...files]);
    run(jdkTool('jar'), ['--create', '--no-compress', '--file', jar, '-C', classes, '.']);
  }
  return jar;
}
