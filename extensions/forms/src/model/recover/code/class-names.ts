import { cataloguedClasses } from '../../beans/classes';
import { LISTENERS } from '../../beans/listeners';
import type { JavaOutline } from '../../java/outline';

const JDK_CLASSES = [
  ...cataloguedClasses().map((name) => name.replace(/\$.*/, '')), ...LISTENERS.flatMap(({ name, event }) => [name, event]),
  'javax.swing.JViewport', 'javax.swing.JRootPane', 'java.util.List', 'java.awt.GridBagLayout', 'java.awt.FlowLayout',
];

/** Turns class names as a Java file writes them into the names that a form stores, with their package and with `$`. */
export class ClassNames {
  /** `hasSource` says whether the project has the source of a top-level class. */
  constructor(private readonly outline: JavaOutline, private readonly ownName: string, private readonly hasSource: (className: string) => boolean) {}

  resolve(written: string): string {
    const [first = '', ...rest] = written.split('.');
    const outer = this.visibleClass(first);
    if (outer) return [outer, ...rest].join('$');
    return rest.length > 0 ? this.binaryName(written) : this.inOwnPackage(first);
  }

  private visibleClass(simple: string): string | undefined {
    const { imports, code } = this.outline;
    const imported = imports.find(({ name }) => name.endsWith(`.${simple}`));
    if (imported) return this.binaryName(imported.name);
    if (simple === this.ownName || this.hasSource(this.inOwnPackage(simple))) return this.inOwnPackage(simple);
    if (/^[A-Z]\w*$/.test(simple) && new RegExp(String.raw`\b(class|enum|interface|record)\s+${simple}\b`).test(code)) return `${this.inOwnPackage(this.ownName)}$${simple}`;
    if (/^(String|Object|Integer|Long|Short|Byte|Float|Double|Boolean|Character)$/.test(simple)) return `java.lang.${simple}`;
    return imports.filter(({ name }) => name.endsWith('.*')).map(({ name }) => name.slice(0, -1) + simple).find((name) => JDK_CLASSES.includes(name) || this.hasSource(name));
  }

  /** A capital letter does not always start a class: many projects name their packages with one. */
  private binaryName(full: string): string {
    const words = full.split('.');
    const isClass = (name: string): boolean =>
      /\.[A-Z]\w*$/.test(name) && (/^(javax?|org\.(netbeans|openide|jdesktop))\./.test(name) || name === this.inOwnPackage(this.ownName) || this.hasSource(name));
    const outer = words.findIndex((_, index) => index < words.length - 1 && isClass(words.slice(0, index + 1).join('.')));
    return outer < 0 ? full : [words.slice(0, outer + 1).join('.'), ...words.slice(outer + 1)].join('$');
  }

  private inOwnPackage(simple: string): string {
    return this.outline.packageName ? `${this.outline.packageName}.${simple}` : simple;
  }
}
