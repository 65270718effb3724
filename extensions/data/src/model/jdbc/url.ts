import path from 'node:path';

/** The start of a URL that names a file, then that file. Other places, such as `mem:` and `tcp:`, have a colon or slashes. */
const FILE_URL = /^(jdbc:(?:sqlite|duckdb|h2|derby|hsqldb):(?:file:|directory:)?)(?![a-z]{2,}:|[:~/\\]|[a-z]:[\\/])([^;?]+)/i;

/** Makes a database file's relative path start from `folder`, unless a driver would take a part of that for an option or an escape. */
export const withAbsolutePath = (url: string, folder: string, paths = path): string =>
  (/[;?#%]/.test(folder) ? url : url.replace(FILE_URL, (_all, start: string, file: string) => start + paths.resolve(folder, file)));

/** Takes a password out of a URL: from its parameters, or from before the `@`, where the user's name stays behind as `user`. */
export function splitPassword(url: string): { url: string; password?: string; user?: string } {
  const decoded = (text: string): string => {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  };
  const inQuery = /([?&])(?:password|pwd)=([^&]*)(&?)/i.exec(url);
  if (inQuery) return { url: url.replace(inQuery[0], () => (inQuery[3] ? inQuery[1] ?? '' : '')), password: decoded(inQuery[2] ?? '') };
  const inList = /;\s*(?:password|pwd)=(?:\{((?:[^}]|\}\})*)\}|([^;]*))/i.exec(url);
  if (inList) return { url: url.replace(inList[0], ''), password: inList[1]?.replaceAll('}}', '}') ?? inList[2] };
  const inAuthority = /(?<=\/\/)([^/:@;?]*):([^/;?]*)@/.exec(url) ?? /(?<=^jdbc:oracle:\w+:)([^/@]+)\/([^@]*)(?=@)/.exec(url);
  return inAuthority ? { url: url.replace(inAuthority[0], ''), user: decoded(inAuthority[1] ?? ''), password: decoded(inAuthority[2] ?? '') } : { url };
}
