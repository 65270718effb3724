import { isIdentifier, stringLiteral, unicodeEscapes } from '@shared/java/source-text';
import { UserError } from '@shared/text/problems';
import { attributesOf, type Dtd, type DtdElement } from '../schema/dtd';
import { contentText } from './outline';
import type { GeneratedFile } from './stamp';

export interface JavaTarget {
  /** What the classes' names start with. */
  name: string;
  packageName: string;
}

/** An element, with the word that stands for it in the names of methods. */
export interface JavaElement extends DtdElement {
  word: string;
  literal: string;
}

export const pascalCase = (name: string): string =>
  name.split(/[^\p{L}\p{Nd}]+/u).map((part) => part.replace(/^./u, (first) => first.toUpperCase())).join('');

/** Two names may give one word, as `part-no` and `part_no` do. The later one is numbered. */
export function javaElements(dtd: Dtd): JavaElement[] {
  const taken = new Set<string>();
  return [...dtd.elements.values()].map((element) => {
    const wished = pascalCase(element.name) || 'Unnamed';
    let word = wished;
    for (let count = 2; taken.has(word); count++) word = wished + count;
    taken.add(word);
    return { ...element, word, literal: stringLiteral(element.name) };
  });
}

/** Text for a comment: no markup, no tag, no end of the comment, and no backslash that javac would read as an escape. */
export const commentText = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[<>&@\\]|(?<=\*)\//g, (character) => `&#${character.charCodeAt(0)};`);

export function javadoc(dtd: Dtd, element: JavaElement, summary: string): string[] {
  const attributes = attributesOf(dtd, element.name).map(({ name, use }) => (use === 'implied' ? `${name} (optional)` : name));
  return [
    '/**',
    ` * ${summary.replace('%', `{@code <${element.name}>}`)}`,
    ...(element.documentation ? [` * <p>${commentText(element.documentation)}`] : []),
    ` * <p>Content: {@code ${contentText(element)}}`,
    ...(attributes.length > 0 ? [` * <p>Attributes: ${attributes.join(', ')}`] : []),
    ' */',
  ];
}

export const indented = (lines: string[], levels = 1): string => lines.map((line) => line && '    '.repeat(levels) + line).join('\n');

/** The file is ASCII, so it compiles whatever encoding the project has. */
export function javaFile({ packageName }: JavaTarget, className: string, imports: string[], body: string): GeneratedFile {
  if (!isIdentifier(className)) throw new UserError(`"${className}" cannot be the name of a Java class. Choose another name.`);
  if (packageName !== '' && !packageName.split('.').every(isIdentifier)) throw new UserError(`"${packageName}" cannot be the name of a Java package.`);
  const text = `${packageName && `package ${packageName};\n\n`}${imports.map((name) => `import ${name};\n`).join('')}\n${body}\n`;
  return { name: [...packageName.split('.').filter(Boolean), `${className}.java`].join('/'), text: text.replace(/[^\0-\x7f]+/g, unicodeEscapes) };
}
