import { stringLiteral } from '@shared/java/source-text';
import type { NewElement } from '@shared/text/xml-edits';
import { callTo, lastWord, nameIn, stringIn, type Syntax } from '../code/syntax';
import type { Reading } from '../reading';
import { edited, type StoredValue, type ValueReader } from './stored';

const EDITOR = 'modules.i18n.form.FormI18nStringEditor';
const STANDARD = 'java.util.ResourceBundle.getBundle("{bundleNameSlashes}").getString("{key}")';

/** The bundle that `ResourceBundle.getBundle("…")` names. */
export const bundleLoadedBy = (syntax: Syntax | undefined): string | undefined => stringIn(callTo(syntax, 'getBundle')?.args[0]);

const isDotted = (bundle: string): boolean => bundle.includes('.') && !bundle.includes('/');

const resourceString = (bundle: string, key: string, replaceFormat: string, children?: NewElement[]): StoredValue =>
  edited(EDITOR, 'ResourceString', { bundle: `${isDotted(bundle) ? bundle.replaceAll('.', '/') : bundle}.properties`, key, replaceFormat }, children);

/** `NbBundle` reads the `Bundle.properties` in the package of the class that it is given. */
function bundleOfClass(call: Syntax, { names }: Reading): string | undefined {
  const owner = /NbBundle\s*\.\s*get\w+\(\s*([\w$.]+)\.class/.exec(call.text)?.[1];
  return owner && names.resolve(owner).replace(/[^.]*$/, 'Bundle');
}

/** A text that is looked up by a key, through whatever code the project has for that. */
export const bundleText: ValueReader = (syntax, { reading }) => {
  if (syntax.kind !== 'call') return undefined;
  const lookUp = callTo(syntax, 'format')?.args[0] ?? syntax;
  const keySyntax = lookUp.kind === 'call' ? lookUp.args.findLast(({ kind }) => kind === 'string') : undefined;
  const key = stringIn(keySyntax);
  if (lookUp.kind !== 'call' || !keySyntax || key === undefined) return undefined;
  const variable = nameIn(lookUp.target);
  const named = bundleLoadedBy(lookUp.target) ?? reading.bundleVariables.get(variable ?? '');
  const bundle = named ?? bundleOfClass(lookUp, reading) ?? reading.project.bundleHolding(key);
  if (bundle === undefined) return undefined;
  const placed = (code: string): string => code.replaceAll(stringLiteral(bundle), isDotted(bundle) ? '"{bundleNameDots}"' : '"{bundleNameSlashes}"');
  if (syntax === lookUp && reading.sharedLocals.some(({ assignment }) => assignment?.target === variable)) {
    return resourceString(bundle, key, isDotted(bundle) ? STANDARD.replace('Slashes', 'Dots') : STANDARD);
  }
  const last = syntax.args.at(-1);
  const items = last?.kind === 'array' ? last.items : undefined;
  const at = syntax.text.lastIndexOf(keySyntax.text, items && syntax.text.lastIndexOf(last?.text ?? ''));
  const [before, after] = [syntax.text.slice(0, at), syntax.text.slice(at + keySyntax.text.length)];
  const format = `${placed(before).replace(/([\w$.]+)\.class/, (all, owner: string) => (lastWord(owner) === owner && owner === reading.className ? '{sourceFileName}.class' : all))}"{key}"`;
  const children = items?.map(({ text }, index) => ({ name: 'Argument', attributes: { index, javacode: text } }));
  return resourceString(bundle, key, format + (items && last ? after.replace(last.text, '{arguments}') : after), children);
};

/** A mnemonic that is the first letter of a bundle's text, or a number in one. */
export const bundleNumber: ValueReader = (syntax, place) => {
  const [letter, number] = [callTo(syntax, 'charAt')?.target, callTo(syntax, 'parseInt')?.args[0]];
  const inner = letter ?? number;
  const child = inner && bundleText(inner, place)?.child;
  return child && { child, attributes: { editor: `org.netbeans.modules.i18n.form.FormI18n${letter ? 'Mnemonic' : 'Integer'}Editor` } };
};

/** A value of any type from the Swing Application Framework's resource map. */
export const mappedValue: ValueReader = (syntax, { reading: { sharedLocals } }) => {
  if (syntax.kind !== 'call' || !sharedLocals.some(({ assignment }) => assignment?.type?.endsWith('ResourceMap') && assignment.target === nameIn(syntax.target))) return undefined;
  const resourceKey = stringIn(syntax.args[0]);
  return resourceKey === undefined ? undefined : { attributes: { resourceKey } };
};
