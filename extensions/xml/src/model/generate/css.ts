import { namesIn } from '../schema/content-model';
import { attributesOf, type Dtd } from '../schema/dtd';
import { localOf } from '../syntax/names';
import { contentText } from './outline';

const comment = (text: string): string => `/* ${text.replaceAll('*/', '* /')} */`;

/** A rule for each element. Those that stand in running text are inline. */
export function cssOf(dtd: Dtd): string {
  const elements = [...dtd.elements.values()];
  const inline = new Set(elements.filter(({ content }) => content === 'mixed').flatMap(({ model }) => namesIn(model)));
  return elements.map((element) => {
    const attributes = attributesOf(dtd, element.name).map(({ name }) => name);
    return [
      ...(element.documentation ? [comment(element.documentation)] : []),
      // A selector matches the local name, whatever the prefix.
      `${localOf(element.name).replaceAll('.', '\\.')} {`,
      `  ${comment(`Content: ${contentText(element)}`)}`,
      ...(attributes.length > 0 ? [`  ${comment(`Attributes: ${attributes.join(', ')}`)}`] : []),
      `  display: ${inline.has(element.name) ? 'inline' : 'block'};`,
      '}\n\n',
    ].join('\n');
  }).join('');
}
