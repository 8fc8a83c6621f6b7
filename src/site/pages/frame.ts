import { assetLink, type Site, titleOf } from '../context.js';
import { type Content, type Html, html, isEmpty, joined } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';

/** What differs from page to page. */
export interface Page {
  /** Left out on the home page. */
  title?: string;
  /** For search engines and link previews. */
  summary?: string;
  head?: Content;
  body: Content;
  className?: string;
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

function masthead(site: Site, page: Page): Content {
  const { addresses, words, assets } = site;
  const search = words.say('Search the catalogue');
  return html`<header class="masthead">
    <a class="skip" href="#content">${words.say('Skip to the content')}</a>
    <a class="site-title" href="${addresses.route('')}" dir="auto">${assets.logo && html`<img src="${assetLink(site, assets.logo)}" alt="">`}${titleOf(site)}</a>
    <nav aria-label="${words.say('Site')}">
      <a href="${addresses.route('browse')}">${words.say('Browse')}</a>
      <a href="${addresses.route('search')}">${words.say('Search')}</a>
      ${addresses.isServed && html`<a href="${addresses.route('sparql')}">${words.say('Query')}</a>`}
    </nav>
    ${
      !page.hasSearch &&
      html`<form role="search" aria-label="${search}" action="${addresses.route('search')}">
        <input type="search" name="q" aria-label="${search}" placeholder="${search}" dir="auto">
        <button>${words.say('Search')}</button>
      </form>`
    }
  </header>`;
}

function colophon({ addresses, settings, words }: Site): Content {
  const { address, email, phone, hours } = settings.contact ?? {};
  const contact = [
    address?.trim().replaceAll('\n', ', '),
    hours && words.say(hours),
    phone,
    email && html`<a href="mailto:${email}">${email}</a>`,
  ];
  const credits = [
    settings.publisher && words.fill('Published by {name}', { name: html`<bdi>${settings.publisher}</bdi>` }),
    settings.licence && words.fill('Licence: {licence}', { licence: licenceLink(settings.licence) }),
    html`<a href="${addresses.route('')}#data">${words.say('Open data')}</a>`,
  ];
  return html`<footer class="colophon">
    ${!isEmpty(contact) && html`<address dir="auto">${joined(contact, ' · ')}</address>`}
    <p>${joined(credits, ' · ')}</p>
  </footer>`;
}

/** A whole document: the page between the site's masthead and footer. */
export function frame(site: Site, page: Page): Html {
  return html`<!doctype html>
    <html lang="${site.words.language}">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${page.title && `${page.title} · `}${titleOf(site)}</title>
      ${page.summary && html`<meta name="description" content="${page.summary}">`}
      <link rel="icon" href="${assetLink(site, site.assets.logo ?? 'icon.svg')}">
      ${site.assets.styles.map((name) => html`<link rel="stylesheet" href="${assetLink(site, name)}">`)}
      ${page.head}
    </head>
    <body>
      ${masthead(site, page)}
      <main id="content"${page.className && html` class="${page.className}"`}>${page.body}</main>
      ${colophon(site)}
    </body>
    </html>`;
}
