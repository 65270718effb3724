import type { Resources } from '../input/resources';
import { unescapeAttribute } from '../syntax/escape';
import { localOf, prefixOf, words, XSI_NAMESPACE } from '../syntax/names';
import { childOfKind, innerText, namespacesAt, type Tree } from '../syntax/tree';

export interface SchemaHint {
  namespace: string;
  location: string;
  offset: number;
}

/** The schemas that the root element names, and the one that a catalog has for its namespace. */
export function schemaHints({ text, root: top }: Tree, resources: Resources): SchemaHint[] {
  const root = childOfKind(top, 'element');
  if (!root) return [];
  const scope = namespacesAt(text, root);
  const hints = root.attributes.filter(({ name }) => name.includes(':') && scope.get(prefixOf(name)) === XSI_NAMESPACE).flatMap((attribute) => {
    const raw = innerText(text, attribute);
    const hint = (namespace: string, location: string): SchemaHint =>
      ({ namespace, location, offset: attribute.innerStart + Math.max(0, raw.lastIndexOf(location)) });
    const parts = words(unescapeAttribute(raw));
    if (localOf(attribute.name) === 'noNamespaceSchemaLocation') return [hint('', parts.join(' '))];
    return localOf(attribute.name) === 'schemaLocation'
      ? parts.flatMap((part, index) => (index % 2 === 1 ? hint(parts[index - 1] ?? '', part) : []))
      : [];
  });
  const namespace = scope.get(prefixOf(root.name));
  const mapped = namespace && !hints.some((hint) => hint.namespace === namespace) ? resources.resolve({ systemId: namespace }) : undefined;
  return namespace && mapped && /\.xsd$/i.test(mapped) ? [...hints, { namespace, location: mapped, offset: root.start + 1 }] : hints;
}
