import { HELPER_JDK } from '@shared/java/helper/process';
import { findJdk } from '@shared/java/jdk';
import type { ConnectRequest } from '@shared/platform/data';
import { UserError } from '@shared/text/problems';
import { type JdbcDatabase, openJdbc } from './database';
import { classPathOf, driversIn } from './drivers';

export interface JdbcSurroundings {
  /** The folder with the helper's JAR. */
  assets: string;
  /** Where relative paths start. */
  folder: string;
  jdkHome?: string;
  log?: (text: string) => void;
}

/** Connects by the attributes `url`, `driver` (several with `;` between), `user` and `driverClass`. */
export async function connectJdbc({ attributes, password, signal }: ConnectRequest, around: JdbcSurroundings): Promise<JdbcDatabase> {
  const [url = '', driver = '', user, driverClass] = ['url', 'driver', 'user', 'driverClass']
    .map((name) => String(attributes[name] ?? '').trim() || undefined);
  if (!/^jdbc:/i.test(url)) throw new UserError('A JDBC URL starts with "jdbc:", as in jdbc:sqlite:shop.db.');
  const jdk = findJdk({ home: around.jdkHome, minimumVersion: HELPER_JDK });
  const classPath = await classPathOf(driversIn(driver), around.folder, { jdk, signal, onOutput: around.log });
  return openJdbc({ ...around, jdk, url, classPath, driverClass, user, password }, signal);
}
