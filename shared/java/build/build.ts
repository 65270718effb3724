import fs from 'node:fs';
import path from 'node:path';
import { findProject } from '../project';
import { buildAnt } from './ant';
import { buildFolder } from './folder';
import { buildGradle } from './gradle';
import { buildMaven } from './maven';
import { type BuildRequest, type BuildResult, foldersUpFrom } from './tools';

const BUILDERS = { ant: buildAnt, maven: buildMaven, gradle: buildGradle };

/**
 * Builds the program that a source file belongs to, with debug information, and gives its class path.
 * Build tools run the project's own code, so call this only in a trusted workspace.
 */
export async function buildProgram(request: BuildRequest): Promise<BuildResult> {
  const { file, workspace } = request;
  const project = findProject(path.dirname(file));
  if (project) return BUILDERS[project.tool]({ ...request, encoding: project.encoding ?? request.encoding }, project.root);
  const antRoot = [...foldersUpFrom(path.dirname(file))].find((folder) => folder.startsWith(workspace) && fs.existsSync(path.join(folder, 'build.xml')));
  return antRoot ? buildAnt(request, antRoot) : buildFolder(request);
}
