import { stringLiteral } from '@shared/java/source-text';
import { childrenNamed, type XmlElement } from '@shared/text/xml';
import type { Lowering } from '../context';
import { capitalized, type Expression, source, untranslated } from '../plan';
import { unboxed } from './primitives';
import type { ValueSite } from './site';

export const DEFAULT_FORMAT = 'java.util.ResourceBundle.getBundle("{bundleNameSlashes}").getString("{key}")';

/** The bundle's path from the source root, without `.properties`. */
export const bundleOf = ({ attributes }: Pick<XmlElement, 'attributes'>): string => (attributes.bundle ?? '').replace(/\.properties$/, '');

/** Declares a local for code that several statements share, just before the first of them. */
function sharedLocal(lowering: Lowering, type: string, wanted: string, java: string, comment = ''): string {
  const { name, isNew } = lowering.local(java, wanted);
  if (isNew) lowering.code(`${type} ${name} = ${java};${comment}`);
  return name;
}

/** A text from a resource bundle. The form holds the Java that reads it, as a template. */
export function resourceString(element: XmlElement, { lowering, type }: ValueSite): Expression {
  const { key = '', replaceFormat = DEFAULT_FORMAT } = element.attributes;
  const bundle = bundleOf(element);
  const quoted = (value: string): string => stringLiteral(value).slice(1, -1);
  const values: Record<string, string> = {
    key: quoted(key),
    bundleNameSlashes: quoted(bundle),
    bundleNameDots: quoted(bundle.replaceAll('/', '.')),
    sourceFileName: lowering.dialect.className,
    identifier: element.attributes.identifier ?? '',
    arguments: `new Object[] {${childrenNamed(element, 'Argument').map(({ attributes }) => attributes.javacode).join(', ')}}`,
  };
  const java = replaceFormat.replace(/\{(key|bundleNameSlashes|bundleNameDots|sourceFileName|identifier|arguments)\}/g, (_all, name: string) => values[name] ?? '');
  const preview = { source: 'bundle', bundle, key, type } as const;
  if (type === 'int' || type === 'char') {
    const isNumber = element.parent?.attributes.editor?.endsWith('IntegerEditor');
    return source(isNumber ? `Integer.parseInt(${java})` : `${java}.charAt(0)`, preview);
  }
  const [, loading, reading] = (lowering.dialect.sharesBundles && /^(java\.util\.ResourceBundle\.getBundle\(.*\))(\.get.*)$/s.exec(java)) || [];
  return untranslated(source(loading ? sharedLocal(lowering, 'java.util.ResourceBundle', 'bundle', loading, ' // NOI18N') + reading : java, preview));
}

function applicationContext({ dialect }: Lowering): string {
  const application = dialect.application();
  return `org.jdesktop.application.Application.getInstance(${application ? `${application}.class` : ''}).getContext()`;
}

/** A value from the Swing Application Framework's resource map. */
export function mappedResource(key: string, { lowering, type }: ValueSite): Expression {
  const loading = `${applicationContext(lowering)}.getResourceMap(${lowering.dialect.className}.class)`;
  const map = sharedLocal(lowering, 'org.jdesktop.application.ResourceMap', 'resourceMap', loading);
  const kind = unboxed(type) === 'int' ? 'Integer' : type === 'java.lang.Object' ? 'String' : capitalized(type.replace(/^.*\./, ''));
  return untranslated(source(`${map}.get${kind}(${stringLiteral(key)})`, { source: 'resourceMap', key, type }));
}

/** An action of the Swing Application Framework. */
export function mappedAction(element: XmlElement, { lowering }: ValueSite): Expression {
  const { id = '' } = element.attributes;
  const map = sharedLocal(lowering, 'javax.swing.ActionMap', 'actionMap', `${applicationContext(lowering)}.getActionMap(${lowering.dialect.className}.class, this)`);
  return untranslated(source(`${map}.get(${stringLiteral(id)})`, { source: 'resourceMap', key: `${id}.Action`, type: 'javax.swing.Action' }));
}
