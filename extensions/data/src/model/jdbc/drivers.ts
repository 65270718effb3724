import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stampOf, unlessUpToDate } from '@shared/java/build/cache';
import { findTool, isFolder, runTool, type ToolOptions } from '@shared/java/build/tools';
import { UserError } from '@shared/text/problems';

const COORDINATES = /^[\w.-]{2,}:[\w.-]+:[\w.+-]+(:[\w.-]+)?$/;

const isCoordinates = (driver: string): boolean => COORDINATES.test(driver) && !/\.jar$/i.test(driver);

/** The parts of a connection's `driver`. Windows puts quotes around a path that is copied. */
export const driversIn = (list: string): string[] => list.split(';').map((each) => each.trim().replace(/^"(.*)"$/, '$1')).filter(Boolean);

export const withAbsoluteDrivers = (list: string, folder: string, paths = path): string =>
  driversIn(list).map((driver) => (isCoordinates(driver) || driver.startsWith('~') ? driver : paths.resolve(folder, driver))).join(';');

/** The user's own Maven fetches the artifact and what it needs, from wherever that Maven is set up to look. */
async function fromMaven(coordinates: string, options: ToolOptions): Promise<string[]> {
  const maven = findTool('mvn', undefined, os.tmpdir());
  if (!maven) throw new UserError(`Maven fetches the driver ${coordinates}, but mvn is not on the PATH. Install Maven, or name the driver's JAR.`);
  const [groupId, artifactId, version, classifier] = coordinates.split(':');
  const fields = Object.entries({ groupId, artifactId, version, classifier }).flatMap(([tag, text]) => (text ? `<${tag}>${text}</${tag}>` : []));
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'beanery-driver-'));
  try {
    fs.writeFileSync(path.join(folder, 'pom.xml'),
      '<project><modelVersion>4.0.0</modelVersion><groupId>beanery</groupId><artifactId>driver</artifactId>'
      + `<version>1</version><dependencies><dependency>${fields.join('')}</dependency></dependencies></project>`);
    const goal = ['--batch-mode', '--quiet', '-Dmdep.outputFile=class-path', '-DoutputEncoding=UTF-8', 'dependency:build-classpath'];
    const { ok, output } = await runTool([...maven, ...goal], folder, options);
    const cause = /\[ERROR\]\s*(.*?)(?: -> \[Help.*)?$/m.exec(output)?.[1]?.replace(/^Failed to execute goal.*?beanery:driver:jar:1: /, '');
    if (!ok) throw new UserError(`Maven could not fetch the driver ${coordinates}. ${cause ?? output.trim().slice(-500)}`);
    return fs.readFileSync(path.join(folder, 'class-path'), 'utf8').trim().split(path.delimiter).filter(Boolean);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function jarsAt(place: string, folder: string): string[] {
  const file = path.resolve(folder, place.replace(/^~(?=[\\/])/, () => os.homedir()).replace(/[\\/]\*$/, ''));
  if (isFolder(file)) return [...fs.readdirSync(file).filter((name) => /\.jar$/i.test(name)).sort().map((name) => path.join(file, name)), file];
  if (fs.existsSync(file)) return [file];
  if (place.includes(path.delimiter) && /\.jar$/i.test(place)) return place.split(path.delimiter).flatMap((part) => jarsAt(part, folder));
  throw new UserError(`The driver ${file} does not exist. Name a JAR, a folder of JARs, or Maven coordinates as group:artifact:version.`);
}

/** Each driver is a JAR, a folder of JARs, or Maven coordinates. Relative paths start from `folder`. */
export async function classPathOf(drivers: readonly string[], folder: string, options: ToolOptions): Promise<string[]> {
  if (drivers.length === 0) throw new UserError('The connection has no driver. Name a JAR, or Maven coordinates as group:artifact:version.');
  const classPath: string[] = [];
  for (const driver of drivers) {
    if (isCoordinates(driver)) {
      const fetch = async (): Promise<{ ok: true; jars: string[] }> => ({ ok: true, jars: await fromMaven(driver, options) });
      const { jars } = await unlessUpToDate(`driver ${driver}`, '', (last) => stampOf(last.jars), fetch);
      classPath.push(...jars);
    } else classPath.push(...jarsAt(driver, folder));
  }
  return classPath;
}
