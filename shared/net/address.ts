/** The address as a URL, if it is one that `get` can fetch. */
export function webUrl(address: string, base?: string): URL | undefined {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined;
}

export const hasCredentials = (url: URL | undefined): boolean => Boolean(url?.username) || Boolean(url?.password);

/** Also for a mistyped address, which is often so because its password has a `/` or a `#`. A path stays as it is. */
export function withoutCredentials(address: string): string {
  const url = webUrl(address);
  if (url) return Object.assign(url, { username: '', password: '' }).href;
  if (/^\s*"?(file:|[a-z]:[/\\])/i.test(address)) return address;
  return address.replace(/^(?:([^/\\]*:\/\/)|[^/\\:]*:).*@/s, '$1');
}

/** A login holds for its origin, and for the same site once that has gone from http to https. */
export function sharesLogin(from: URL, to: URL): boolean {
  return from.origin === to.origin || (from.protocol === 'http:' && to.protocol === 'https:' && from.host === to.host && from.port === '');
}

/** Gives `address` the name and password of `known`, if they hold there and it has none of its own. */
export function withCredentialsOf(known: string, address: string): string {
  const from = known.includes('@') ? webUrl(known) : undefined;
  const to = from && webUrl(address);
  if (!from || !to || !sharesLogin(from, to) || hasCredentials(to)) return address;
  return Object.assign(to, { username: from.username, password: from.password }).href;
}
