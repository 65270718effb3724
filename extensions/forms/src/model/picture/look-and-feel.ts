import type { JavaSource } from '../java/source';

export const DEFAULT_LOOK = 'Metal';

/** A class that is installed as `setLookAndFeel(new X())`, or as FlatLaf's are, by `X.setup()`. */
function installedClass({ outline: { code, imports } }: JavaSource): string | undefined {
  const [, made, setUp] = /setLookAndFeel\(\s*new\s+([\w.]+)\(|(?<![\w.])((?:[\w.]+\.)?Flat\w+(?:Laf|Theme))\.(?:setup|install)\(/.exec(code) ?? [];
  const written = made ?? setUp;
  return written?.includes('.') ? written : imports.find(({ name }) => name.endsWith(`.${written}`))?.name;
}

/** The look and feel that the form's own class installs, as the `main` of NetBeans' templates does. */
export function lookAndFeelOf(java: JavaSource): string {
  const { text, outline } = java;
  if (!/setLookAndFeel|Flat\w+\.(setup|install)/.test(outline.code)) return DEFAULT_LOOK;
  const named = [...text.matchAll(/"([\w/ +]+)"\s*\.equals\(\s*\w+\.getName\(\)|setLookAndFeel\(\s*"([\w.]+)"/g)].find(({ index, 0: all }) => outline.code.slice(index, index + all.length).trim());
  return installedClass(java) ?? named?.[1] ?? named?.[2] ?? (outline.code.includes('NimbusLookAndFeel') ? 'Nimbus' : DEFAULT_LOOK);
}
