import { isType, rawType } from '@shared/java/source/declarations';
import { needsComment } from '../model/checks/check';
import { parameterNames, returnsValue, reviewTags } from '../model/checks/signature-tags';
import type { Subject } from '../model/checks/subject';
import type { Surveyed } from '../model/checks/survey';
import { renderDraft } from '../model/comment/render';
import { NOTE_TAGS } from '../model/comment/tag-names';
import { correctSubject, draftFor, editableComment } from '../model/correct/correct';
import { isGenerated, layoutFor } from '../model/correct/placement';
import type { ElementDetail } from '../webview/protocol';

const COMMON_EXCEPTIONS = [
  'IllegalArgumentException',
  'IllegalStateException',
  'NullPointerException',
  'IndexOutOfBoundsException',
  'UnsupportedOperationException',
];

function headOf({ declaration: { kind, name, modifiers, typeParameters, parameters, type, throws } }: Subject): string {
  const generics = typeParameters.length > 0 ? `<${typeParameters.map((each) => each.name).join(', ')}>` : '';
  const list = `(${parameters.map((each) => `${each.type} ${each.name}`).join(', ')})`;
  const parts =
    kind === 'method' || kind === 'constructor'
      ? [generics, type, name + list, throws.length > 0 && `throws ${throws.join(', ')}`]
      : kind === 'field' || kind === 'enum-constant'
        ? [type, name]
        : [kind === 'annotation' ? '@interface' : kind, name + generics + (kind === 'record' ? list : '')];
  return [...modifiers, ...parts].filter(Boolean).join(' ');
}

function tagNamesFor({ declaration }: Subject): string[] {
  const { kind } = declaration;
  return [
    ...(parameterNames(declaration).length > 0 ? ['param'] : []),
    ...(returnsValue(declaration) ? ['return'] : []),
    ...(kind === 'method' || kind === 'constructor' ? ['throws', 'serialData'] : kind === 'field' ? ['serial', 'serialField'] : []),
    ...(isType(declaration) || kind === 'package' || kind === 'module' ? ['author', 'version'] : []),
    ...(kind === 'module' ? ['uses', 'provides'] : []),
    'see', 'since', 'deprecated', 'hidden', ...NOTE_TAGS,
  ];
}

/** The declared ones, then those that the body throws, then the usual unchecked ones. */
function exceptionNamesFor({ source, declaration: { throws, start, end } }: Subject): string[] {
  const thrown = [...source.text.slice(start, end).matchAll(/\bthrow\s+new\s+([\w.]+)/g)].map(([, name = '']) => name);
  return [...new Set([...throws.map(rawType), ...thrown, ...COMMON_EXCEPTIONS])];
}

function remarkOn(subject: Subject): string | undefined {
  if (isGenerated(subject)) return 'The form designer or the BeanInfo editor writes this code, and would overwrite a comment here.';
  if (subject.comment || needsComment(subject)) return undefined;
  return subject.inherits ? 'It inherits the comment of the method that it overrides.' : 'It needs no comment.';
}

export const usesMarkdown = (subject: Subject): boolean => editableComment(subject)?.markdown ?? layoutFor(subject).markdown;

export function detailOf({ subject, findings, row }: Surveyed, customTags: readonly string[]): ElementDetail {
  const [draft, markdown] = [draftFor(subject), usesMarkdown(subject)];
  return {
    key: { file: subject.source.path, id: row.id },
    declaration: headOf(subject),
    findings: findings.map(({ message }) => message),
    remark: remarkOn(subject),
    readOnly: isGenerated(subject),
    correctable: correctSubject(subject, { addComments: true, customTags }).length > 0,
    markdown,
    draft,
    preview: renderDraft(draft, markdown),
    tagNames: [...tagNamesFor(subject), ...customTags],
    parameterNames: parameterNames(subject.declaration),
    exceptionNames: exceptionNamesFor(subject),
    missingTags: reviewTags(subject, editableComment(subject)).missing,
  };
}
