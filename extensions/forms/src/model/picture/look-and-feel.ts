import type { JavaSource } from '../java/source';

export const DEFAULT_LOOK = 'Metal';

/** The look and feel that the form's own class installs, as the `main` of NetBeans' templates does. */
export function lookAndFeelOf({ text, outline }: JavaSource): string {
  if (!outline.code.includes('setLookAndFeel')) return DEFAULT_LOOK;
  const named = [...text.matchAll(/"([\w/ +]+)"\s*\.equals\(\s*\w+\.getName\(\)|setLookAndFeel\(\s*"([\w.]+)"/g)].find(({ index, 0: all }) => outline.code.slice(index, index + all.length).trim());
  return named?.[1] ?? named?.[2] ?? (outline.code.includes('NimbusLookAndFeel') ? 'Nimbus' : DEFAULT_LOOK);
}
