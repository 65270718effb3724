/**
 * Whether XML or HTML has more than `limit` start tags, told without building anything, so that a parser need not fill the memory first.
 * What only looks like a tag, in a comment or a CDATA section, counts too.
 */
export function hasMoreTagsThan(limit: number, text: string): boolean {
  if (text.length <= 2 * limit) return false;
  let count = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) if (text[at + 1] !== '/' && ++count > limit) return true;
  return false;
}
