import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Jdk } from '@shared/java/jdk';
import { pathsIn } from '../project/layout';

/** Where a JDK's own API documentation is on this machine: in the JDK, where a Linux package puts it, or as it was downloaded. */
export function jdkDocs({ home, version }: Jdk): string | undefined {
  const folders = [path.join(home, 'docs/api'), path.join(home, 'doc/api'), ...(version ? [
    `/usr/share/doc/openjdk-${version}-doc/api`, `/usr/share/javadoc/java-${version}-openjdk/api`, `/usr/share/doc/java${version}-openjdk/api`,
  ] : [])];
  const folder = folders.find((each) => fs.existsSync(path.join(each, 'index.html')));
  const archive = new RegExp(String.raw`^jdk-${version}([u._][\w.]*)?[-_](docs?-all|apidocs)\.zip$`);
  return folder ?? [home, path.join(os.homedir(), 'Downloads')].flatMap(pathsIn).find((file) => archive.test(path.basename(file)));
}
