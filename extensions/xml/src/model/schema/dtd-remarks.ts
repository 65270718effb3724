import type { Span } from '@shared/text/edits';
import type { Resources } from '../input/resources';
import type { Source } from '../input/source';
import { ambiguousName, namesIn } from './content-model';
import { type Declared, dtdOfFile } from './dtd';

interface Remark {
  span: Span;
  message: string;
  severity: 'error' | 'warning';
}

/** Faults of a DTD that a parser would only meet in a document, if at all. */
export function dtdRemarks(source: Source, resources: Resources): Remark[] {
  const dtd = dtdOfFile(source, resources);
  const remarks: Remark[] = [];
  const add = ({ location }: Declared, message: string, severity: Remark['severity'] = 'warning'): void => {
    if (location.source === source) remarks.push({ span: location, message, severity });
  };
  for (const element of dtd.elements.values()) {
    const ambiguous = element.content === 'elements' && element.model && ambiguousName(element.model);
    if (ambiguous) add(element, `The content model of <${element.name}> is ambiguous: <${ambiguous}> could match two places in it.`, 'error');
    for (const name of namesIn(element.model)) {
      if (!dtd.elements.has(name)) add(element, `<${element.name}> may hold <${name}>, which is not declared.`);
    }
  }
  for (const [name, [first]] of dtd.attributes) {
    if (first && !dtd.elements.has(name)) add(first[1], `These attributes are for <${name}>, which is not declared.`);
  }
  return remarks;
}
