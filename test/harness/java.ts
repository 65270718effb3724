import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findJdk, jdkTool } from '@shared/java/jdk';
import { run } from '../../scripts/lib/processes.mjs';
import { cacheFolder } from '../../scripts/lib/project.mjs';
import { ensureProgram } from '../../scripts/lib/system-packages.mjs';
import { scratch } from './support';

export const testJdk = () => findJdk({ tool: 'javac', minimumVersion: 11 });

/** Compiles the Java files below the folders into a new folder, and returns that. */
export function compile(folders, { classPath = [], encoding = 'UTF-8' } = {}) {
  const classes = scratch();
  const files = folders.flatMap((folder) => fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.java')).map((name) => path.join(folder, name)));
  const options = ['-J-XX:TieredStopAtLevel=1', '-nowarn', '-proc:none', '-encoding', encoding, '-d', classes, '-cp', [classes, ...classPath].join(path.delimiter)];
  run(jdkTool(testJdk(), 'javac'), [...options, ...files], { quiet: true });
  return classes;
}

/** Runs a class and returns what it prints. Without a `display` it is headless. */
export function runJava(classPath, args, { display } = {}) {
  const options = [`-Djava.awt.headless=${!display}`, '-cp', classPath.join(path.delimiter)];
  return execFileSync(jdkTool(testJdk(), 'java'), [...options, ...args], { encoding: 'utf8', env: { ...process.env, ...display?.env }, maxBuffer: 1 << 26 });
}

/** A JAR from Maven Central, by `group:artifact:version[:type[:classifier]]`, fetched once. */
export function mavenJar(coordinates) {
  const [, artifact, version, type = 'jar', classifier] = coordinates.split(':');
  const folder = path.join(cacheFolder, 'maven');
  const jar = path.join(folder, `${[artifact, version, classifier].filter(Boolean).join('-')}.${type}`);
  const copy = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy';
  if (fs.existsSync(jar)) return jar;
  // Another test file may want the same JAR, and must not find half of it.
  fs.mkdirSync(folder, { recursive: true });
  const staging = fs.mkdtempSync(path.join(folder, 'partial-'));
  try {
    run(ensureProgram('mvn'), ['-B', '-q', copy, `-Dartifact=${coordinates}`, `-DoutputDirectory=${staging}`], { quiet: true, cwd: scratch() });
    fs.renameSync(path.join(staging, path.basename(jar)), jar);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return jar;
}

/** A display for real windows: on Linux a virtual one, which takes no network connections. */
export async function openDisplay() {
  if (process.platform !== 'linux') return { env: {}, close() {} };
  const server = spawn(ensureProgram('Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24']);
  const number = await new Promise((resolve, reject) => {
    server.stdout.once('data', (text) => resolve(String(text).trim()));
    server.once('exit', () => reject(new Error('Xvfb did not start.')));
  });
  return { env: { DISPLAY: `:${number}` }, close: () => server.kill() };
}
