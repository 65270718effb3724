import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';

const SCRAPS = ['', '"', '-1', '99999999999', 'null', '__proto__', 'constructor', '{', '}', ')', ';', '/*', '<', '\r', '\ud800'];

/** An arbitrary: the text with a few of its words, or of its lines, replaced by a scrap or by another of them. */
export function damaged(text, ownScraps = []) {
  const spans = [...text.matchAll(/[\w.]+/g), ...text.matchAll(/^.*\n/gm)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
  const span = fc.constantFrom(...spans);
  const replacement = fc.oneof(fc.constantFrom(...SCRAPS, ...ownScraps), span.map(({ start, end }) => text.slice(start, end)));
  return fc.array(fc.tuple(span, replacement), { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((result, [where, by]) => applyEdits(result, [{ ...where, text: by }]), text));
}
