import { assetLink } from '../assets.js';
import type { Site } from '../context.js';
import { type Content, type Html, html, joined } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';

/** What differs from page to page. */
export interface Page {
  /** Left out on the home page. */
  title?: string;
  /** For search engines and link previews. */
  summary?: string;
  head?: Content;
  body: Content;
  /** Whether the body has a search form, so that the masthead needs none. */
  hasSearch?: boolean;
}

/** The licence as a link, by its short name when it is one of Creative Commons. */
function licenceLink(licence: string): Content {
  const [, kind, version] =
    licence.match(/creativecommons\.org\/(?:licenses|publicdomain)\/(by[a-z-]*|zero)\/([\d.]+)/) ?? [];
  const name = kind ? `${kind === 'zero' ? 'CC0' : `CC ${kind.toUpperCase()}`} ${version}` : licence;
  return safeHref(licence) ? html`<a rel="license" href="${licence}">${name}</a>` : name;
}

/** A whole document: the page between the site's masthead and footer. */
export function frame({ addresses, settings }: Site, page: Page): Html {
  const credits = [
    settings.publisher && html`Published by <bdi>${settings.publisher}</bdi>`,
    settings.licence && html`Licence: ${licenceLink(settings.licence)}`,
    html`<a href="${addresses.route('')}#data">Open data</a>`,
  ];
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${page.title && `${page.title} · `}${settings.title}</title>
      ${page.summary && html`<meta name="description" content="${page.summary}">`}
      <link rel="icon" href="${assetLink(addresses, 'icon.svg')}">
      ${['site.css', 'description.css', 'figures.css'].map((name) => html`<link rel="stylesheet" href="${assetLink(addresses, name)}">`)}
      ${page.head}
    </head>
    <body>
      <header class="masthead">
        <a class="skip" href="#content">Skip to the content</a>
        <a class="site-title" href="${addresses.route('')}" dir="auto">${settings.title}</a>
        <nav aria-label="Site">
          <a href="${addresses.route('browse')}">Browse</a>
          <a href="${addresses.route('search')}">Search</a>
          <a href="${addresses.route('sparql')}">Query</a>
        </nav>
        ${
          !page.hasSearch &&
          html`<form role="search" action="${addresses.route('search')}">
            <input type="search" name="q" aria-label="Name or title" placeholder="Name or title" dir="auto">
            <button>Search</button>
          </form>`
        }
      </header>
      <main id="content">${page.body}</main>
      <footer class="colophon"><p>${joined(credits, ' · ')}</p></footer>
    </body>
    </html>`;
}
