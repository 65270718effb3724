import path from 'node:path';
import { findProject, type JavaProject, sourceRootOf } from '@shared/java/project';
import { findApplication } from './application';
import { Resources } from './resources';

/** What is the same for many forms, and worth finding only once. */
export class Workspace {
  private readonly projects = new Map<string, JavaProject | undefined>();
  private readonly resources = new Map<string, Resources>();
  private readonly applications = new Map<string, string | undefined>();

  constructor(private readonly classPath: readonly string[] = [], private readonly unsaved?: (file: string) => string | undefined, private readonly locale = '') {}

  /** The same, as if these files had these texts. */
  withTexts(texts: ReadonlyMap<string, string>): Workspace {
    return new Workspace(this.classPath, (file) => texts.get(file) ?? this.unsaved?.(file), this.locale);
  }

  projectOf(file: string): JavaProject | undefined {
    return findProject(path.dirname(file), this.projects);
  }

  resourcesOf(file: string, packageName: string | undefined): Resources {
    const project = this.projectOf(file);
    // Without the Java, the folder's name is the only hint at where packages start.
    const root = packageName === undefined ? /^.*[\\/](src[\\/]main[\\/]java|src)(?=[\\/])/.exec(path.resolve(file))?.[0] ?? path.dirname(file) : sourceRootOf(file, packageName);
    const resources = this.resources.get(root) ?? new Resources(root, project?.root, this.classPath, this.unsaved, this.locale);
    this.resources.set(root, resources);
    return resources;
  }

  applicationOf({ sourceRoot, roots }: Resources): string | undefined {
    if (!this.applications.has(sourceRoot)) this.applications.set(sourceRoot, findApplication(sourceRoot, roots));
    return this.applications.get(sourceRoot);
  }
}
