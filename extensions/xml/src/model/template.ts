/** `${name}` becomes the file's name as a reference to it is written, and `${root}` an element name made from it. */
export function fillTemplate(template: string, stem: string): string {
  const root = stem.replace(/[^\w.-]+/g, '-').replace(/^[^A-Za-z_]+|-+$/g, '') || 'root';
  return template.replace(/\$\{(name|root)\}/g, (_, key) => (key === 'root' ? root : encodeURIComponent(stem)));
}
