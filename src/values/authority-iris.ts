import { AUTHORITIES, type Authority } from './authorities.js';
import { memoise } from './memo.js';

/** An entry in an authority file. */
export interface AuthorityEntry {
  name: string;
  /** As Wikidata writes it: an ISNI has no spaces, a BnF number no `cb`. */
  id: string;
  wikidataProperty?: string;
}

const LONGEST_REFERENCE = 500;
const SCHEME = '^(?:https?://)?(?:www\\.)?';
/** What may follow the identifier in an address of the same entry: a view, a format, a query. */
const VIEW = '(?:/(?:id|public|about(?:/\\w+)?|[^/]+\\.\\w+)?|\\.[a-z.]+|-(?:agent|place))?(?:[?#&;].*)?$';
/** "(DE-588)118540238", "ISNI : 0000…", "VIAF ID: 5678", "wd:Q42". */
const LABELLED = /^(?:\(([^)]+)\)|([a-z]+(?: id)?)(?=[ :=#_-]))[ :=#_-]*(.+)$/i;
/** A number that its authority has cancelled may since name another entry, or none. */
const CANCELLED = /invalid|cancel|\$z$/i;

const ANY_ADDRESS = new RegExp(`${SCHEME}(?:${AUTHORITIES.map(({ address }) => address).join('|')})`, 'i');
const PATTERNS = AUTHORITIES.map((authority) => ({
  authority,
  address: new RegExp(`${SCHEME}(?:${authority.address})(${authority.id})${VIEW}`, 'i'),
  // BnF and FAST numbers are quoted with or without their letters.
  bare: new RegExp(`^(?:cb|fst)?(${authority.id})$`, 'i'),
}));

const CITED = AUTHORITIES.filter(({ citation }) => citation);

type Found = { authority: Authority; id: string } | undefined;

function find(patterns: typeof PATTERNS, form: 'address' | 'bare', text: string): Found {
  for (const pattern of patterns) {
    const { authority } = pattern;
    const id = pattern[form].exec(text)?.[1];
    if (id) return { authority, id: authority.spell?.(id) ?? id.toLowerCase() };
  }
  return undefined;
}

function findAddress(text: string): Found {
  if (text.length > LONGEST_REFERENCE || !ANY_ADDRESS.test(text)) return undefined;
  return find(PATTERNS, 'address', text.replaceAll('%20', ' '));
}

function findCitation(text: string): Found {
  for (const authority of CITED) {
    const number = authority.citation?.pattern.exec(text)?.[1];
    if (number) return { authority, id: authority.citation?.toId(number) ?? number };
  }
  return undefined;
}

/** The authorities that a label can mean: "VIAF", "viafID", "DE-588", "https://viaf.org/". */
const named = memoise((label) => {
  const lower = label.toLowerCase();
  const whole = lower.replace(/[^a-z\d]/g, '');
  const words = [whole, whole.replace(/(?:id|identifier|number|uri)$/, ''), ...lower.split(/[^a-z\d]+/)];
  return PATTERNS.filter(({ authority }) => authority.labels.some((each) => words.includes(each)));
});

/**
 * The canonical IRI of an entry in a known authority file, from any of its addresses, from an identifier with a label
 * ("ISNI 0000 0001 2177 8207", "(DE-588)118540238", "FRBNF11907966"), or from a bare identifier and a hint that names the authority.
 */
export function authorityIri(text: string, hint = ''): string | undefined {
  if (text.length > LONGEST_REFERENCE) return undefined;
  const reference = text.trim().replace(/\s+/g, ' ');
  let found = findAddress(reference);
  if (!found && !CANCELLED.test(hint)) {
    const [, code, label = code, id = ''] = LABELLED.exec(reference) ?? [];
    found = findCitation(reference);
    if (label) found ??= find(named(label), 'bare', id) ?? findCitation(id);
    if (hint) found ??= find(named(hint), 'bare', reference);
  }
  return found?.authority.iri.replace('$', found.id);
}

/** The authority file and the identifier that an IRI stands for, be it canonical or not. */
export function authorityOf(iri: string): AuthorityEntry | undefined {
  const found = findAddress(iri);
  if (!found) return undefined;
  const { name, wikidataProperty } = found.authority;
  return wikidataProperty ? { name, id: found.id, wikidataProperty } : { name, id: found.id };
}

/** Whether a label, such as "VIAF" or "lcnaf", is that of a known authority file. */
export function namesAuthority(label: string): boolean {
  return named(label).length > 0;
}

const NOTHING = /^(?:0+|[-?._x ]*|n\/?a|n\.a\.|none|null|nil|unknown|tb[ad]|inconnu|néant)$/i;
const WHOLE_FILE = new RegExp(`${ANY_ADDRESS.source}$`, 'i');
const LIST = /\/(?:authorities|names|subjects|thesaurus|vocabulary|vocabularies)$/i;
const bare = (address: string): string =>
  address.replace(/^https?:\/\/(?:www\.)?|(?:\.html?|[/#]+)$/gi, '').toLowerCase();
const CANONICAL = AUTHORITIES.map(({ iri }) => bare(iri));

/** Whether a value only fills the place of an identifier: "0", "n/a", or the address of a whole vocabulary. */
export function isPlaceholder(text: string): boolean {
  if (!/^https?:/i.test(text)) return NOTHING.test(text);
  const address = bare(text);
  return LIST.test(address) || WHOLE_FILE.test(`${address}/`) || CANONICAL.some((iri) => iri.startsWith(`${address}/`));
}
