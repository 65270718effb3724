import { unescape } from 'node:querystring';
import type { Article } from '../../webview/protocol';
import { type EntryRef, idOf } from '../library';
import type { Enclosure } from '../parse/feed';
import { webLink } from '../parse/links';
import { headingOf } from '../store/merge';
import { sanitize } from './sanitize';

const UNITS = ['bytes', 'kB', 'MB', 'GB'];

function sizeText(bytes: number): string {
  const power = Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(bytes) / 3)));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${UNITS[power]}`;
}

const isPicture = ({ type, url }: Enclosure): boolean => (type ? /^image\b/i.test(type) : /\.(png|jpe?g|gif|webp|avif)([?#]|$)/i.test(url));

/** An entry as the reading pane shows it, and the addresses of its pictures by their numbers. */
export function articleOf(ref: EntryRef, feedName: string): { article: Article; images: string[] } {
  const { entry, feed } = ref;
  const body = feed.bodies(entry.batch)[entry.key];
  const images: string[] = [];
  const html = sanitize(body?.html ?? '', body?.base, images);
  const enclosures = (body?.enclosures ?? []).flatMap((enclosure) => {
    const { type, bytes, title } = enclosure;
    const url = webLink(enclosure.url);
    if (!url || images.includes(url)) return [];
    const name = title || unescape(new URL(url).pathname.split('/').findLast(Boolean) ?? url);
    const detail = [type?.includes('/') && type, bytes && sizeText(bytes)].filter(Boolean).join(', ');
    return [{ url, name, detail, type, image: isPicture(enclosure) ? images.push(url) - 1 : undefined }];
  });
  const article = {
    id: idOf(ref), title: headingOf(entry), feedName, author: entry.author, time: entry.published ?? entry.updated, link: webLink(entry.link),
    comments: webLink(body?.comments), categories: body?.categories ?? [], html, enclosures,
  };
  return { article, images };
}
