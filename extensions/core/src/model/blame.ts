import { pathToFileURL } from 'node:url';

export interface Suspect {
  id: string;
  folder: string;
}

/** The extension whose code is nearest to the top of an error's stack. */
export function blame(error: unknown, suspects: readonly Suspect[]): string | undefined {
  const stack = (error as Partial<Error> | undefined)?.stack;
  const plain = (path: string): string => path.replaceAll('\\', '/').toLowerCase();
  const places = suspects.toSorted((a, b) => b.folder.length - a.folder.length)
    .map(({ id, folder }) => ({ id, spellings: [folder, pathToFileURL(folder).href].map((each) => `${plain(each)}/`) }));
  for (const frame of plain(String(stack)).split('\n').filter((line) => /^\s+at /.test(line))) {
    const found = places.find(({ spellings }) => spellings.some((spelling) => frame.includes(spelling)));
    if (found) return found.id;
  }
  return undefined;
}
