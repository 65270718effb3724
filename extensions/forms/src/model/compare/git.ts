import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '@shared/cli/programs';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

/** Undefined where git ends with `absent`, which is how it says that there is no such thing. */
function run(git: string, folder: string, args: string[], absent?: number): Promise<Buffer | undefined> {
  // English messages can be told apart, and a partial clone must not reach for its server.
  const env = { ...process.env, LC_ALL: 'C', GIT_NO_LAZY_FETCH: '1', GIT_TERMINAL_PROMPT: '0' };
  const options = { cwd: folder, env, encoding: 'buffer', maxBuffer: LIMITS.fileBytes, timeout: LIMITS.gitMilliseconds, windowsHide: true } as const;
  return new Promise((resolve, reject) => void execFile(git, args, options, (error, output, errors) => {
    if (!error || (absent !== undefined && error.code === absent)) return resolve(error ? undefined : output);
    const said = errors.toString().trim().split('\n')[0]?.replace(/^fatal: /, '') || error.message;
    if (said.startsWith('not a git repository')) return reject(new UserError('The form is not in a git repository, so there is no HEAD to compare it with.'));
    const isTooLarge = error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER';
    reject(new UserError(isTooLarge ? `The version in HEAD is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.` : `git could not read HEAD: ${error.killed ? 'it took too long.' : said}`));
  }));
}

/** A file's path with its folder's links resolved, as git reports paths. The file, and folders above it, may have been deleted. */
function realPathOf(file: string): { existing: string; real: string } {
  let existing = path.dirname(file);
  while (!fs.existsSync(existing) && existing !== path.dirname(existing)) existing = path.dirname(existing);
  return { existing, real: path.join(fs.realpathSync.native(existing), path.relative(existing, file)) };
}

/** The commit that is checked out. It is read from the object store alone, so none of the repository's filters or hooks run. */
export class Head {
  private constructor(
    private readonly git: string, readonly root: string, readonly gitFolder: string,
    /** Undefined before the first commit. */
    readonly commit: string | undefined,
  ) {}

  /** `programs` are the places where git may be, in the order to try them. */
  static async of(file: string, programs: readonly string[] = ['git']): Promise<Head> {
    const git = programs.map((program) => findProgram(program)).find(Boolean);
    if (!git) throw new UserError('Comparing needs git, which was not found. Install it, or name it in the setting git.path.');
    const { existing } = realPathOf(file);
    const [root = '', gitFolder = ''] = String(await run(git, existing, ['rev-parse', '--show-toplevel', '--absolute-git-dir'])).split(/\r?\n/);
    const commit = await run(git, existing, ['rev-parse', '--quiet', '--verify', 'HEAD^{commit}'], 1);
    return new Head(git, path.resolve(root), path.resolve(gitFolder), commit?.toString().trim());
  }

  /** The file's name within the repository. */
  nameOf(file: string): string {
    return path.relative(this.root, realPathOf(file).real).split(path.sep).join('/');
  }

  /** Undefined for a file that the commit does not have. */
  async read(name: string): Promise<Buffer | undefined> {
    if (!this.commit || name.startsWith('../') || path.isAbsolute(name)) return undefined;
    const blob = await run(this.git, this.root, ['rev-parse', '--quiet', '--verify', `${this.commit}:${name}`], 1);
    return blob && run(this.git, this.root, ['cat-file', 'blob', blob.toString().trim()]);
  }

  async names(): Promise<string[]> {
    return this.commit ? String(await run(this.git, this.root, ['ls-tree', '-r', '-z', '--name-only', this.commit])).split('\0').filter(Boolean) : [];
  }
}
