import { webUrl } from '@shared/net/address';

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** An absolute address stays exactly as it is written, and so does one that has nothing to start from. */
export function resolveLink(link: string | undefined, base: string | undefined): string | undefined {
  const address = link?.trim().replace(/[\t\n]/g, '');
  if (!address) return undefined;
  return HAS_SCHEME.test(address) || !URL.canParse(address, base) ? address : new URL(address, base).href;
}

export const isWebLink = (link: string | undefined): link is string => /^https?:\/\/\S/i.test(link ?? '');

/** The address in full, if it is one that a browser may be given. */
export const webLink = (link: string | undefined): string | undefined => webUrl(link ?? '')?.href;
