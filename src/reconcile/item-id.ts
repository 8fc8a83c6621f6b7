const ITEM = /^(?:wd:|https?:\/\/(?:www\.|m\.)?wikidata\.org\/(?:entity|wiki)\/)?(Q[1-9]\d*)\/?(?:[?#].*)?$/i;

/** The `Q42` in an item's id, IRI or page address. */
export function itemId(text: string): string | undefined {
  return ITEM.exec(text.trim())?.[1]?.toUpperCase();
}

/** The canonical IRI of an item. */
export function itemIri(id: string): string {
  return `http://www.wikidata.org/entity/${id}`;
}
