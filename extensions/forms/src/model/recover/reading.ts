import type { ClassNames } from './code/class-names';
import type { Line } from './code/generated-code';
import type { Parts } from './part';
import type { ProjectFacts } from './project-facts';
import type { Rehearsal } from './rehearsal';

/** What the readers of statements and values work with, once the components are known. */
export interface Reading {
  java: string;
  /** The body of `initComponents`, without `sharedLocals`. */
  lines: Line[];
  /** The declarations of the bundles and maps that values are read from, which the generator writes by itself. */
  sharedLocals: Line[];
  /** The bundle that each variable holds, as far as the method says. */
  bundleVariables: Map<string, string>;
  parts: Parts;
  className: string;
  packageName: string;
  names: ClassNames;
  project: ProjectFacts;
  rehearsal: Rehearsal;
}
