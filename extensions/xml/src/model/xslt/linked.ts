/** The `href` of the document's `<?xml-stylesheet?>` for XSLT. */
export function linkedStyleSheet(text: string): string | undefined {
  const instructions = text.slice(0, 1 << 16).replace(/<!--[^]*?-->/g, '').match(/<\?xml-stylesheet\s[^>]*>/g) ?? [];
  return /\shref\s*=\s*(["'])(.*?)\1/.exec(instructions.find((each) => /\stype\s*=\s*["'][^"']*(xsl|xml)/.test(each)) ?? '')?.[2];
}
