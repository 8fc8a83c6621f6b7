import { type DigitalObject, digitalObjectsOf } from '../../model/units.js';
import { type Content, html } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';
import { phrase, plain } from '../markup/text.js';
import type { Subject } from '../reading/subject.js';
import { aside, foldedList } from './sections.js';

const SHOWN = 12;

/** A unit's digital objects, as thumbnails or links. One whose address no browser can follow is only named. */
export function digitalObjects({ site: { words, settings }, description, resource }: Subject): Content {
  const item = ({ address, title, note, picture }: DigitalObject) => {
    const href = address && safeHref(address);
    // A note in brackets, such as "[view image]", is a caption for the link and says nothing of the object.
    const caption = note && !/^\[.*\]$/.test(plain(note).trim()) ? note : undefined;
    const name = title ?? caption;
    const remark = name !== caption && caption && plain(caption) !== name?.text && phrase(caption);
    if (!href) return [name ? phrase(name) : words.say('Digital object'), aside(remark, address)];
    const isShown = settings.thumbnails !== false && picture && /^https?:/i.test(picture);
    return [
      html`<a href="${href}" rel="external">${isShown && html`<img src="${picture}" alt="" loading="lazy" referrerpolicy="no-referrer">`}${name ? phrase(name) : words.say('View online')}</a>`,
      aside(remark, URL.canParse(href) && new URL(href).hostname),
    ];
  };
  return foldedList(words, digitalObjectsOf(description, resource).map(item), SHOWN, 'objects');
}
