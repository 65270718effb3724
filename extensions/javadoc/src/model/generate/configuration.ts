import { type Access, ACCESS_LEVELS } from '@shared/java/source/declarations';
import { UserError } from '@shared/text/problems';

/** Relative paths count from the project's folder. An empty text means the default. */
export interface Configuration {
  access: Access;
  destination: string;
  windowTitle: string;
  title: string;
  header: string;
  footer: string;
  overview: string;
  styleSheet: string;
  charset: string;
  locale: string;
  links: string[];
  /** Each is an address, a space, and the folder that holds its `element-list` or `package-list`. */
  offlineLinks: string[];
  author: boolean;
  version: boolean;
  use: boolean;
  splitIndex: boolean;
  doclint: boolean;
  executable: string;
  classPath: string[];
  options: string[];
  doclet: string;
  docletPath: string[];
  docletOptions: string[];
  docletIsStandard: boolean;
}

export const DEFAULT_CONFIGURATION: Configuration = {
  access: 'protected', destination: '', windowTitle: '', title: '', header: '', footer: '', overview: '', styleSheet: '', charset: 'UTF-8', locale: '',
  links: [], offlineLinks: [], author: false, version: false, use: true, splitIndex: false, doclint: true,
  executable: '', classPath: [], options: [], doclet: '', docletPath: [], docletOptions: [], docletIsStandard: false,
};

export const splitOfflineLink = (link: string): string[] => /^\s*(\S+)\s+(\S.*)$/.exec(link)?.slice(1) ?? [];

/** What a configuration without a `format` is in. It is left out, so that the first release can still read what a team shares. */
const FORMAT = 1;

/** Checks what the settings hold, and fills in the rest. */
export function readConfiguration(name: string, stored: unknown): Configuration {
  const refuse = (what: string): never => {
    throw new UserError(`In the Javadoc configuration "${name}", ${what}. Correct it in the setting beanery.javadoc.configurations.`);
  };
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) return refuse('the value must be an object');
  const { format = FORMAT, ...fields } = stored as Partial<Configuration> & { format?: unknown };
  if (typeof format === 'number' && format > FORMAT) {
    throw new UserError(`A newer Beanery wrote the Javadoc configuration "${name}", in format ${format}. Update Beanery Javadoc to use it.`);
  }
  if (format !== FORMAT) refuse(`"format" must be ${FORMAT}`);
  for (const [field, value] of Object.entries(fields)) {
    if (!Object.hasOwn(DEFAULT_CONFIGURATION, field)) refuse(`there is no field "${field}"`);
    const usual = DEFAULT_CONFIGURATION[field as keyof Configuration];
    const fits = Array.isArray(usual) ? Array.isArray(value) && value.every((each) => typeof each === 'string') : typeof value === typeof usual;
    if (!fits) refuse(`"${field}" must be a ${Array.isArray(usual) ? 'list of strings' : typeof usual}`);
  }
  const configuration = { ...DEFAULT_CONFIGURATION, ...fields };
  if (!ACCESS_LEVELS.includes(configuration.access)) refuse(`"access" must be one of ${ACCESS_LEVELS.join(', ')}`);
  if (configuration.offlineLinks.some((link) => splitOfflineLink(link).length === 0)) refuse('an offline link needs an address, a space and a folder');
  return configuration;
}
