import { UserError } from '@shared/text/problems';
import type { DocFiles } from './doc-files';
import { mediaTypeOf, type PageAddress, resolveLink } from './links';

/** The front page of JDK 8's docs is a set of frames, and that of later docs of one package is a redirect. */
function forwardingOf(html: string): string | undefined {
  const frame = /<frame\s[^>]*name="classFrame"[^>]*>/i.exec(html)?.[0];
  return (frame ? /src="([^"]+)"/i.exec(frame) : /<meta http-equiv="Refresh" content="\d+;\s*(?:url=)?([^"]+)"/i.exec(html))?.[1];
}

/** A page of a mount, or the one that it stands for. */
export function loadDocPage(files: DocFiles, address: PageAddress, mayForward = true): { address: PageAddress; html: string } {
  const type = mediaTypeOf(address.file);
  const text = type.startsWith('text/') ? files.readText(address.file) : files.has(address.file) ? '' : undefined;
  if (text === undefined) throw new UserError(`The mount has no page ${address.file}.`);
  if (type.startsWith('image/')) return { address, html: '<img src="#" alt="">' };
  if (type !== 'text/html') {
    return { address, html: `<pre>${(text || 'Open this file in the browser.').replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>` };
  }
  const href = mayForward ? forwardingOf(text) : undefined;
  const next = href === undefined ? undefined : resolveLink(address.file, href);
  return next ? loadDocPage(files, next, false) : { address, html: text };
}
