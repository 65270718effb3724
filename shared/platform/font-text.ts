/** The value of a `font` editor. */
export interface FontChoice {
  family: string;
  size: number;
  bold: boolean;
  italic: boolean;
}

export function formatFont({ family, size, bold, italic }: FontChoice): string {
  return `${family} ${size}${bold ? ' bold' : ''}${italic ? ' italic' : ''}`;
}

/** No font has so long a name, and the pattern below is slow on long texts. */
const LONGEST = 200;

/** Also takes the styles before the size, commas, and the dashes of `Font.decode`. */
export function parseFont(text: string): FontChoice | undefined {
  if (text.length > LONGEST) return undefined;
  const styles = '((?:[\\s,-]+(?:plain|bolditalic|bold|italic))*)';
  const [, family, before = '', size, after = ''] = new RegExp(`^(.+?)${styles}[\\s,-]+(\\d{1,4})${styles}$`, 'i').exec(text.trim()) ?? [];
  if (!family || !size) return undefined;
  // Where styles follow the size, a word such as "Bold" before it belongs to the family.
  const [name, chosen] = after === '' ? [family, before] : [family + before, after];
  return { family: name, size: Number(size), bold: /bold/i.test(chosen), italic: /italic/i.test(chosen) };
}
