/** Packs a folder whose code is already bundled. */
export async function writeVsix(folder, file) {
  const { pack } = await import('@vscode/vsce/out/package.js');
  // vsce lists every file on stdout, where `npm pack` prints the tarball's name for scripts to read.
  const log = console.log;
  console.log = () => {};
  try {
    await pack({ cwd: folder, packagePath: file, dependencies: false, allowMissingRepository: true, skipLicense: true, rewriteRelativeLinks: false });
  } finally {
    console.log = log;
  }
  return file;
}
