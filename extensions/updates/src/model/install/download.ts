import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { HttpError } from '@shared/net/errors';
import { getStreamed } from '@shared/net/get';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { displayOf, isFileUrl } from '../location';
import { labelOf, type Module, type Release } from '../module';
import { readVsix, reasonOf } from '../vsix/read';
import { vsixNameOf } from '../vsix/write';

export interface Watch {
  signal?: AbortSignal;
  onBytes?: (release: Release, bytes: number) => void;
}

const MISMATCH = 'The file was changed after it was published, or the catalog is out of date. Check for updates and try again.';
const tooLarge = ({ size }: Release): UserError => new UserError(`It has more than the ${size} bytes that the catalog states. ${MISMATCH}`);

async function transfer(release: Release, write: (chunk: Buffer) => Promise<void>, signal?: AbortSignal): Promise<void> {
  if (isFileUrl(release.distribution)) {
    for await (const chunk of fs.createReadStream(fileURLToPath(release.distribution), { signal })) await write(chunk as Buffer);
    return;
  }
  try {
    const options = { timeoutMs: LIMITS.downloadMs, idleMs: LIMITS.idleMs, signal, headers: { 'accept-encoding': 'identity' } };
    // A server that compresses regardless makes an archive slightly larger.
    await getStreamed(release.distribution, { ...options, maxBytes: Math.ceil(release.size * 1.01) + 1024 }, write);
  } catch (error) {
    throw error instanceof HttpError && error.kind === 'too-large' ? tooLarge(release) : error;
  }
}

const idsOf = (modules: { id: string }[]): string => modules.map(({ id }) => id).sort().join(', ') || 'none';

/** With other dependencies than the plan's, VS Code would fetch those from its Marketplace unasked. */
const FACTS: Record<string, (module: Module) => string> = {
  id: ({ id }) => id,
  version: ({ version }) => version,
  platform: ({ platform }) => platform,
  dependencies: ({ dependencies }) => idsOf(dependencies),
  'pack members': ({ members }) => idsOf(members),
};

function verify(file: string, promised: Release): void {
  const { release } = readVsix(file);
  for (const [name, fact] of Object.entries(FACTS)) {
    if (fact(release) !== fact(promised)) throw new UserError(`The VSIX gives its ${name} as ${fact(release)}, and the catalog as ${fact(promised)}.`);
  }
}

/** Copies a release into a private folder, and returns the copy once it is what the catalog promised. */
export async function download(release: Release, folder: string, { signal, onBytes }: Watch = {}): Promise<string> {
  const file = path.join(folder, vsixNameOf(release).replace(/[^\w.+-]/g, '_'));
  const digest = createHash('sha256');
  let size = 0;
  try {
    const output = await fs.promises.open(file, 'w');
    await transfer(release, async (chunk) => {
      if ((size += chunk.length) > release.size) throw tooLarge(release);
      digest.update(chunk);
      await output.writeFile(chunk);
      onBytes?.(release, chunk.length);
    }, signal).finally(() => output.close());
    if (size < release.size) throw new UserError(`It has ${size} bytes, and the catalog states ${release.size}. ${MISMATCH}`);
    if (digest.digest('hex') !== release.sha256) throw new UserError(`Its SHA-256 digest is not the catalog's. ${MISMATCH}`);
    verify(file, release);
    return file;
  } catch (error) {
    throw new UserError(`${labelOf(release)} from ${displayOf(release.distribution)}: ${reasonOf(error)}`);
  }
}

export async function inTemporaryFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await fs.promises.mkdtemp(path.join(os.tmpdir(), 'beanery-updates-'));
  try {
    return await use(folder);
  } finally {
    await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
