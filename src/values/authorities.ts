/** An authority file whose identifiers are recognised. */
export interface Authority {
  name: string;
  /** Its canonical IRIs, with `$` for the identifier. */
  iri: string;
  /** The pattern of an identifier, as Wikidata writes it. */
  id: string;
  /** The pattern of what precedes an identifier in an address, after the scheme and `www.`. */
  address: string;
  /** What records call it, in lower case with no punctuation. MARC organisation codes are among them. */
  labels: string[];
  wikidataProperty?: string;
  /** Gives an identifier its canonical spelling; without it, that is lower case. */
  spell?: (id: string) => string;
  /** Another way to cite an entry, which names the authority by itself, and how the identifier follows from it. */
  citation?: { pattern: RegExp; toId: (number: string) => string };
}

const upper = (id: string): string => id.toUpperCase();
const SIXTEEN_DIGITS = '\\d{4}[ -]?\\d{4}[ -]?\\d{4}[ -]?\\d{3}[\\dx]';
const digitsOf = (id: string): string => upper(id).replace(/[ -]/g, '');

const ARK_CHARACTERS = '0123456789bcdfghjkmnpqrstvwxz';

/** A BnF record number with the check character of its ARK, which is reckoned over `cb` and the eight digits. */
function withArkCheck(number: string): string {
  const sum = [...`cb${number}`].reduce(
    (total, character, i) => total + ARK_CHARACTERS.indexOf(character) * (i + 1),
    0,
  );
  return number + ARK_CHARACTERS[sum % ARK_CHARACTERS.length];
}

function libraryOfCongress(name: string, path: string, letters: string, labels: string[]): Authority {
  return {
    name,
    iri: `http://id.loc.gov/authorities/${path}/$`,
    id: `${letters} {0,2}(?:\\d{8}|\\d{10}|(?:\\d\\d){1,2}-\\d{1,6})`,
    address: `id\\.loc\\.gov/(?:authorities/(?:${path}/)?|rwo/agents/)|lccn\\.loc\\.gov/`,
    labels: [...labels, 'lc', 'loc', 'lccn', 'dlc', 'libraryofcongress'],
    // The older spelling, n79-21164, leaves out the zeros that begin the serial number.
    spell: (typed) =>
      typed
        .toLowerCase()
        .replaceAll(' ', '')
        .replace(/-(\d+)/, (_, serial) => serial.padStart(6, '0')),
  };
}

function getty(name: string): Authority {
  const path = name.toLowerCase();
  return {
    name,
    iri: `http://vocab.getty.edu/${path}/$`,
    id: '\\d{7,9}',
    address: `vocab\\.getty\\.edu/(?:page/)?${path}/|getty\\.edu/vow/${path}FullDisplay\\?.*subjectid=`,
    labels: [path, `getty${path}`],
  };
}

/** The authority files that are known. One more needs only a row here. */
export const AUTHORITIES: readonly Authority[] = [
  {
    name: 'Wikidata',
    iri: 'http://www.wikidata.org/entity/$',
    id: 'q[1-9]\\d*',
    address: '(?:m\\.)?wikidata\\.org/(?:entity/|wiki/(?:Special:Entity(?:Data|Page)/)?)',
    labels: ['wikidata', 'wd', 'wkp', 'qid'],
    spell: upper,
  },
  {
    name: 'VIAF',
    iri: 'http://viaf.org/viaf/$',
    id: '[1-9]\\d*',
    address: 'viaf\\.org/(?:[a-z]{2}/)?(?:viaf/)?',
    labels: ['viaf'],
    wikidataProperty: 'P214',
  },
  {
    name: 'ISNI',
    iri: 'https://isni.org/isni/$',
    id: SIXTEEN_DIGITS,
    address: 'isni\\.(?:org|oclc\\.org|oclc\\.nl)/(?:isni/)?',
    labels: ['isni'],
    wikidataProperty: 'P213',
    spell: digitsOf,
  },
  {
    name: 'ORCID',
    iri: 'https://orcid.org/$',
    id: SIXTEEN_DIGITS,
    address: 'orcid\\.org/',
    labels: ['orcid'],
    wikidataProperty: 'P496',
    spell: (id) => digitsOf(id).replace(/.{4}(?=.)/g, '$&-'),
  },
  {
    name: 'GND',
    iri: 'https://d-nb.info/gnd/$',
    id: '\\d{1,8}-[\\dx]|\\d{8,9}[\\dx]',
    address: '(?:d-nb\\.info|lobid\\.org|kalliope-verbund\\.info|explore\\.gnd\\.network)/gnd/',
    labels: ['gnd', 'de588', 'pnd', 'gemeinsamenormdatei'],
    wikidataProperty: 'P227',
    spell: upper,
  },
  {
    name: 'BnF',
    iri: 'https://data.bnf.fr/ark:/12148/cb$#about',
    id: '\\d{8}[\\da-z]',
    address: '(?:(?:ark|catalogue|data)\\.bnf\\.fr/(?:[a-z]{2}/)?|n2t\\.net/)?ark:/?12148/cb',
    labels: ['bnf'],
    wikidataProperty: 'P268',
    // A ninth character is the catalogue's own check digit, and not that of the ARK.
    citation: { pattern: /^FRBNF ?(\d{8})[\dx]?$/i, toId: withArkCheck },
  },
  {
    ...libraryOfCongress('LCNAF', 'names', 'n[bors]?', ['lcnaf', 'naf', 'lcna', 'naco', 'lcsh']),
    wikidataProperty: 'P244',
  },
  { ...libraryOfCongress('LCSH', 'subjects', 'sh', ['lcsh']), wikidataProperty: 'P244' },
  libraryOfCongress('LCGFT', 'genreForms', 'gf', ['lcgft']),
  libraryOfCongress('LCDGT', 'demographicTerms', 'dg', ['lcdgt']),
  {
    name: 'MARC relators',
    iri: 'http://id.loc.gov/vocabulary/relators/$',
    id: '[a-z]{3}',
    address: 'id\\.loc\\.gov/vocabulary/relators/',
    labels: ['marcrelator', 'marcrelators'],
  },
  {
    name: 'IdRef',
    iri: 'http://www.idref.fr/$/id',
    id: '\\d{8}[\\dx]',
    address: 'idref\\.fr/',
    labels: ['idref', 'sudoc'],
    wikidataProperty: 'P269',
    spell: upper,
  },
  {
    name: 'SNAC',
    iri: 'http://n2t.net/ark:/99166/$',
    id: 'w[\\da-z]{6,8}',
    address: '(?:(?:n2t\\.net|snaccooperative\\.org|socialarchive\\.iath\\.virginia\\.edu)/)?ark:/?99166/',
    labels: ['snac', 'snacark'],
    wikidataProperty: 'P3430',
  },
  { ...getty('ULAN'), wikidataProperty: 'P245' },
  { ...getty('TGN'), wikidataProperty: 'P1667' },
  { ...getty('AAT'), wikidataProperty: 'P1014' },
  {
    name: 'Trove',
    iri: 'https://nla.gov.au/nla.party-$',
    id: '[1-9]\\d*',
    address: '(?:nla\\.gov\\.au/)?nla\\.party-|trove\\.nla\\.gov\\.au/people/',
    labels: ['trove', 'nlaparty'],
    wikidataProperty: 'P1315',
  },
  {
    name: 'ROR',
    iri: 'https://ror.org/$',
    id: '0[\\da-z]{6}\\d\\d',
    address: 'ror\\.org/',
    labels: ['ror'],
    wikidataProperty: 'P6782',
  },
  {
    name: 'FranceArchives',
    iri: 'https://francearchives.gouv.fr/agent/$',
    id: '[1-9]\\d*',
    address: 'francearchives\\.(?:gouv\\.)?fr/(?:[a-z]{2}/)?agent/',
    labels: ['francearchives'],
    wikidataProperty: 'P9371',
  },
  {
    name: 'Archives nationales',
    iri: 'https://www.siv.archives-nationales.culture.gouv.fr/siv/NP/$',
    id: 'FRAN_NP_\\d{6}',
    address: 'siv\\.archives-nationales\\.culture\\.gouv\\.fr/siv/(?:NP/|.*[?&]notProdId=)',
    labels: ['archivesnationales'],
    wikidataProperty: 'P3599',
    spell: upper,
  },
  {
    name: 'GeoNames',
    iri: 'https://sws.geonames.org/$/',
    id: '[1-9]\\d*',
    address: '(?:sws\\.)?geonames\\.org/',
    labels: ['geonames'],
    wikidataProperty: 'P1566',
  },
  {
    name: 'FAST',
    iri: 'http://id.worldcat.org/fast/$',
    id: '\\d+',
    address: '(?:id|experimental)\\.worldcat\\.org/fast/|\\(OCoLC\\)fst',
    labels: ['fast'],
    wikidataProperty: 'P2163',
    spell: (id) => id.replace(/^0+(?=\d)/, ''),
  },
  {
    name: 'NDL',
    iri: 'http://id.ndl.go.jp/auth/entity/$',
    id: '\\d{8,9}',
    address: 'id\\.ndl\\.go\\.jp/auth/(?:entity|ndlna)/',
    labels: ['ndl', 'ndlna'],
    wikidataProperty: 'P349',
  },
  {
    name: 'BNE',
    iri: 'https://datos.bne.es/resource/$',
    id: 'xx\\d{4,7}',
    address: 'datos\\.bne\\.es/(?:resource|persona|entidad)/',
    labels: ['bne'],
    wikidataProperty: 'P950',
    spell: upper,
  },
  {
    name: 'NTA',
    iri: 'http://data.bibliotheken.nl/id/thes/p$',
    id: '\\d{8}[\\dx]',
    address: 'data\\.bibliotheken\\.nl/(?:id|doc)/thes/p',
    labels: ['nta'],
    wikidataProperty: 'P1006',
    spell: upper,
  },
];
