import { html } from './markup/html.js';

/** The protocol allows 50,000; fewer keep each file quick to make and to fetch. */
export const SITEMAP_SIZE = 10_000;

/** A list of the whole URLs of pages, or of the parts of a long such list. */
export function sitemap(list: 'urlset' | 'sitemapindex', urls: string[]): string {
  const item = list === 'urlset' ? 'url' : 'sitemap';
  const items = urls.map((url) => html`<${item}><loc>${url}</loc></${item}>\n`);
  return html`<?xml version="1.0" encoding="UTF-8"?>
    <${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
    ${items}</${list}>`.markup;
}

/** The names of the parts of the sitemap for so many pages. Where one file holds them all, there are none. */
export function sitemapParts(pages: number): string[] {
  const parts = Math.ceil(pages / SITEMAP_SIZE);
  return parts > 1 ? Array.from({ length: parts }, (_, i) => `sitemap-${i + 1}.xml`) : [];
}
