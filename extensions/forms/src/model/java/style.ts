import { indentAt, lineEndOf } from '@shared/text/lines';
import { type Form, setting } from '../form/form';
import type { Dialect } from '../plan/dialect';
import type { GuardedBlock, GuardedBlocks } from './guarded';
import type { Naming } from './imports';
import type { Indentation } from './indent';
import type { JavaOutline } from './outline';
import { writtenSizesIn } from './placements';

/** What the project knows and the two files do not. */
export interface Surroundings {
  className: string;
  /** Whether the Java file's encoding can hold the text. */
  canEncode: (text: string) => boolean;
  sourceLevel?: number;
  bundleText?: (bundle: string, key: string) => string | undefined;
  /** Finds the Swing Application Framework's application class. Asked only for forms that use the framework. */
  findApplication?: () => string | undefined;
}

export interface CodeStyle extends Indentation {
  lineEnd: string;
  naming: Naming;
  /** Characters outside ASCII are written as `\uXXXX`. */
  escapes: boolean;
  blankAfterHeader: boolean;
}

/** Which NetBeans last wrote the form, as far as its settings and the fold comment tell. */
function releaseOf(form: Form, java: string, init: GuardedBlock | undefined): number {
  const { maxVersion } = form.root.element.attributes;
  const [firstLine, lastLine] = init ? [java.slice(init.start, init.inner.start), java.slice(init.inner.end, init.end)] : ['', ''];
  if (firstLine.includes('initComponents()')) return 4;
  if (firstLine.includes('" Generated Code "')) {
    if (!lastLine.includes('}')) return 4.1;
    return setting(form, 'autoResourcing') && !setting(form, 'generateFQN') ? 6 : setting(form, 'layoutCodeTarget') ? 5.5 : 5;
  }
  if (setting(form, 'listenerGenerationStyle') === '3') return 28;
  if (!setting(form, 'generateFQN')) return 6;
  return { '1.9': 7.4, '1.8': 7.1, '1.7': 6.5 }[maxVersion ?? ''] ?? 6.1;
}

/** The first pattern that the code shows decides; with neither, `otherwise` does. */
const shows = (code: string, yes: RegExp, no: RegExp, otherwise: boolean): boolean => yes.test(code) || (!no.test(code) && otherwise);

export function dialectOf(form: Form, java: string, outline: JavaOutline, blocks: GuardedBlocks | undefined, surroundings: Surroundings): Dialect {
  const code = blocks ? java.slice(blocks.init.start, blocks.init.end) + java.slice(blocks.variables.start, blocks.variables.end) : '';
  const release = releaseOf(form, java, blocks?.init);
  const named = /Application\s*\.getInstance\(\s*(?:([\w.]+)\.class)?\s*\)/.exec(code);
  let application: { name: string | undefined } | undefined;
  return {
    className: surroundings.className,
    packageName: outline.packageName,
    imports: outline.imports.map(({ name }) => name),
    existingCode: code,
    writtenSizes: writtenSizesIn(code),
    diamonds: shows(code, /<>\(/, /= new [\w.]+<\w[^;]*>\(\);/, (surroundings.sourceLevel ?? 8) >= 7 && release > 6),
    marksFonts: shows(code, /new (java\.awt\.)?Font\(.*NOI18N/, /setFont\(new (java\.awt\.)?Font\(.*;\s*$/m, release >= 6.1),
    downMasks: shows(code, /_DOWN_MASK/, /(ALT|SHIFT|CTRL|META)_MASK/, release >= 7.4),
    centresByArithmetic: shows(code, /screenSize\.width/, /setLocationRelativeTo\(null\)/, release < 6.1),
    guardsColumns: shows(code, /getColumnCount\(\) > 0/, /getColumnModel\(\)\.getColumn\(/, release >= 7.4),
    boxesSpinnerValues: shows(code, /SpinnerNumberModel\(\w+\.valueOf.*null/, /SpinnerNumberModel\([-\d(].*null/, release < 6.5),
    borderFactory: shows(code, /BorderFactory\.create/, /new javax\.swing\.border\.(Empty|Titled|Etched)Border/, release >= 5),
    sharesBundles: shows(code, /ResourceBundle bundle\d* =/, /ResourceBundle\.getBundle\([^)]*\)\.getString\([^)]*\)\)/, release >= 5.5),
    layoutFirst: release < 6,
    layersInAdd: shows(code, /add\([\w$]+, ([\w.]*JLayeredPane\.|new Integer\()/, /add\(([\w$]+)\);\s*\1\.setBounds\(/, true),
    layersLast: code.includes('setLayer(') && /(\n\s*\)|setBounds\(.*\));\r?\n[ \t]*[\w$.]*setLayer\(/.test(code),
    bundleText: (bundle, key) => surroundings.bundleText?.(bundle, key),
    application: () => (application ??= { name: named ? named[1] : surroundings.findApplication?.() }).name,
    listenerClass: /private class ([\w$]+) implements/.exec(code)?.[1] ?? 'FormListener',
  };
}

function namingOf(form: Form, variables: string): Naming {
  if (setting(form, 'generateFQN') === 'false') return 'importing';
  // Someone has organised the imports since NetBeans wrote the block.
  return /(?<![\w.])J[A-Z]\w+(<.*>)? \w+;/.test(variables) && !variables.includes('javax.swing.J') ? 'importing' : 'full';
}

export function styleOf(form: Form, java: string, { init, variables }: GuardedBlocks): CodeStyle {
  const code = java.slice(init.start, init.end);
  const header = code.search(/void initComponents/);
  const base = indentAt(java, header < 0 ? init.start : init.start + header);
  const body = /\{.*[\r\n]+(?:[ \t]*[\r\n]+)*([ \t]*)[\w$]/.exec(code.slice(Math.max(0, header)))?.[1] ?? '';
  const release = releaseOf(form, java, init);
  return {
    base,
    unit: body.length > base.length && body.startsWith(base) ? body.slice(base.length) : base || '    ',
    braceOnNewLine: header < 0 ? /\)\s*?[\r\n]\s*\{\s*initComponents\(\)|GEN-HEADEREND/.test(java) : /initComponents\(\)[^{]*[\r\n]\s*\{/.test(code),
    lineEnd: lineEndOf(java, init.start),
    naming: namingOf(form, java.slice(variables.start, variables.end)),
    escapes: !/[^\0-\x7f]/.test(code.replace(/Font\("[^"]*"/g, '')) && (release < 6.1 || /\\u(?!00[01])[\da-f]{4}/i.test(code)),
    blankAfterHeader: shows(code, /initComponents\(\)\s*\{.*\r?\n\s*?\n/, /initComponents\(\)\s*\{.*\r?\n *\w+ = /, release >= 6),
  };
}
