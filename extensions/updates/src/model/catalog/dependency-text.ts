// A catalog lists dependencies as NetBeans does: `a.b > 1.2.0, c.d`, where ` > ` means "at least".
// Any other range follows the id as semver writes it, without a space after its operator.
import { ANY_VERSION, checkedId, checkedRange, type Dependency } from '../module';

export const listFrom = (text = ''): string[] => text.split(',').map((each) => each.trim()).filter(Boolean);
export const listText = (items: string[]): string | undefined => items.join(', ') || undefined;

export function dependencyText({ id, range }: Dependency): string {
  if (range === ANY_VERSION) return id;
  return `${id} ${range.replace(/([<>=])\s+/g, '$1').replace(/^>=([\w.-]+)$/, '> $1')}`;
}

export function dependencyIn(text: string): Dependency {
  const [, id = '', range = ''] = /^([^\s<>=^~]*)\s*(.*)$/s.exec(text) ?? [];
  return { id: checkedId(id), range: checkedRange(range.replace(/^>\s+(?=[\w.-]+$)/, '>=')) };
}
