import { memoise } from './memo.js';

/** A piece of a name, with the type that its record gives it. */
export interface NamePart {
  text: string;
  type?: string;
}

/** The part types that change the punctuation: MARC 21 subfields, terms of the GND ontology, and local words. */
const ROLES = {
  surname:
    /^(?:sur|sir|last|family)name$|^(?:family|nom|nomdefamille|nachname|familienname|achternaam|apellidos?|cognome|sobrenome)$/,
  forename:
    /^(?:fore|first|given|middle|christian)names?$|^(?:given|initials|prenoms?|vorname|voornaam|voornamen|nombre|nome)$/,
  particle: /^(?:prefix|infix|nameprefix|particle|particule|tussenvoegsel|voorvoegsel)$/,
  title: /^(?:title|honorific|titre|titel)$/,
  numeration: /^[1457]00b$|^(?:numeration|counting|numbering)$/,
  fullerForm: /^[1457]00q$|^fullerform$/,
  subordinate: /^[1457]10b$|^[1457]11e$|^(?:subordinate(?:unit|body|name)?\d?|subdivision|subunit)$/,
};
type Role = keyof typeof ROLES | undefined;

const roleOf = memoise((type): Role => {
  const term = /\d{3}\W{0,2}[a-z]$|[^#/]*$/i.exec(type.slice(-60))?.[0] ?? '';
  const word = term
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(word));
});

const UNSPACED = '[\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\uff01-\\uff0f\\uff1a\\uff1b]';
const ENDS_UNSPACED = new RegExp(`${UNSPACED}$`, 'u');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');

function separator(left: string, leftRole: Role, right: string, role: Role): string {
  const ending = left.slice(-2);
  if (/^[,.;:)\]，、。）]/.test(right) || /[([，、。（]$/.test(ending)) return '';
  if (ENDS_UNSPACED.test(ending) && STARTS_UNSPACED.test(right)) return '';
  if (leftRole === 'particle' && /['’-]$/.test(ending)) return '';
  if (/[,;:/–—-]$/.test(ending) || /^[([/–—]|^- /.test(right)) return ' ';
  if (role === 'subordinate') return ending.endsWith('.') ? ' ' : '. ';
  if (role === 'numeration' || role === 'fullerForm') return ' ';
  const isName = role === 'surname' || role === 'forename' || role === 'particle';
  const runsOn = leftRole === 'forename' || leftRole === 'particle' || leftRole === 'title';
  return isName && (runsOn || (leftRole === 'surname' && role === 'surname')) ? ' ' : ', ';
}

/** Writes the parts of a name as one heading. Each part stands unchanged and in its place; only separators are added. */
export function joinNameParts(parts: readonly NamePart[]): string {
  let name = '';
  let last = '';
  let lastRole: Role;
  for (const part of parts) {
    const text = part.text.trim();
    if (!text) continue;
    const role = part.type && parts.length > 1 ? roleOf(part.type) : undefined;
    if (name) name += separator(last, lastRole, text, role);
    last = name && role === 'fullerForm' && !/[()]|[,;:]$/.test(text) ? `(${text})` : text;
    name += last;
    lastRole = role;
  }
  return name;
}
