import type { LayerEntry, Registry } from '@shared/platform/layers/registry';
import { messageOf, UserError } from '@shared/text/problems';
import type { BeanProperty } from '../model/edit/property-list';
import type { PropertyEditor } from '../model/editors/editor';

const lists = (attribute: unknown, name: string): boolean => String(attribute).split(/\s+/).some((each) => each === name || each === '*');

/** Names the extension at fault, where it is not the designer. */
async function load(registry: Registry, entry: LayerEntry): Promise<PropertyEditor> {
  const editor = await registry.instance(entry) as Partial<PropertyEditor> | undefined;
  if ([editor?.read, editor?.fields, editor?.write].every((method) => typeof method === 'function')) return editor as PropertyEditor;
  throw new UserError(`The editor ${entry.path} of ${entry.owner} lacks read, fields or write.`);
}

/** The editors that the layers' folder `Forms/Editors` has for a property. One that cannot be loaded is reported and left out. */
export async function editorsFor(registry: Registry, { name, type }: BeanProperty, report: (message: string) => void): Promise<{ label: string; editor: PropertyEditor }[]> {
  const entries = registry.list('Forms/Editors').filter(({ attributes }) => lists(attributes.type, type) && lists(attributes.property ?? '*', name));
  const loaded = await Promise.all(entries.map((entry) => load(registry, entry).then(
    (editor) => [{ editor, label: String(entry.attributes.displayName ?? entry.name) }],
    (error) => (report(messageOf(error)), []))));
  return loaded.flat();
}
