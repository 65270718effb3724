import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findJdk, jdkTool } from '@shared/java/jdk';
import { cached } from '../../scripts/lib/cache.mjs';
import { run } from '../../scripts/lib/processes.mjs';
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
  const jar = `${[artifact, version, classifier].filter(Boolean).join('-')}.${type}`;
  const copy = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy';
  return cached(path.join('maven', jar), (staging) => {
    run(ensureProgram('mvn'), ['-B', '-q', copy, `-Dartifact=${coordinates}`, `-DoutputDirectory=${staging}`], { quiet: true, cwd: scratch() });
    return path.join(staging, jar);
  });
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
