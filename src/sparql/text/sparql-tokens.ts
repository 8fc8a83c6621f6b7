/** A word, term or mark of a query or update. Joining the tokens, each after its gap, gives the text back. */
export interface Token {
  kind: 'iri' | 'name' | 'variable' | 'string' | 'number' | 'label' | 'word' | 'escape' | 'mark';
  text: string;
  /** The white space before it. A comment is blanked out, so that no engine can read it otherwise than we do. */
  gap: string;
  /** Its offset in what the caller wrote. */
  start: number;
  /** A keyword in capitals, or a mark. */
  symbol?: string;
  /** What an IRI or a prefixed name stands for. */
  iri?: string;
}

/** A character of a name. Which of those beyond ASCII are allowed is left to the parser. */
const LETTER = String.raw`(?:\w|[^\0-\x7f\s])`;
const IN_NAME = `(?:${LETTER}|-)`;
const IN_LOCAL_NAME = String.raw`(?:${IN_NAME}|[:%]|\\[-_~.!$&'()*+,;=/?#@%])`;
const ESCAPE = String.raw`\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}`;

/** The grammar needs no space after a keyword, so those that shape a query are known even where one is lacking. */
const KEYWORDS = `SELECT CONSTRUCT DESCRIBE ASK DISTINCT REDUCED FROM NAMED WHERE FILTER NOT SERVICE SILENT ORDER BY
  GROUP(?!_) HAVING INSERT DELETE`.split(/\s+/);

const quoted = (quote: string) =>
  String.raw`${quote}{3}[^${quote}\\]*(?:(?:\\[^]|${quote}(?!${quote}{2}))[^${quote}\\]*)*${quote}{3}|` +
  String.raw`${quote}(?!${quote}{2})[^${quote}\\\r\n]*(?:\\.[^${quote}\\\r\n]*)*${quote}`;

const PATTERNS: [Token['kind'], string][] = [
  ['iri', '<[^\\0- <>"{}|^`]*>'],
  ['string', `${quoted('"')}|${quoted("'")}`],
  ['variable', `[?$]${LETTER}+`],
  ['label', String.raw`_:${LETTER}(?:\.*${IN_NAME})*|@[a-z]+(?:-[a-z\d]+)*`],
  ['number', String.raw`\d+\.\d*e[+-]?\d+|(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?`],
  ['name', String.raw`(?:${LETTER}(?:\.{0,9}${IN_NAME}){0,250})?:(?:(?!-)${IN_LOCAL_NAME}(?:\.*${IN_LOCAL_NAME})*)?`],
  ['word', String.raw`${KEYWORDS.join('|')}|MD5|SHA\d+|[a-z_]+`],
  ['escape', ESCAPE],
  // A string that is never closed takes the rest of the text, which the parser then refuses.
  ['mark', String.raw`\^\^|&&|\|\||[!<>]=|["'][^]*|[^\0-\x7f\s]+|[^]`],
];

const GAP = /(?:\s+|#[^\r\n]*)*/y;
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'iy');

/** Cuts a text into tokens. It refuses nothing: what is not SPARQL becomes marks. */
export function tokenize(text: string): Token[] {
  const tokens = scan(text);
  if (!/\\u/i.test(text)) return tokens;
  // SPARQL allows `\u0041` anywhere, and both sparqljs and Oxigraph only in some places.
  const decode = (token: Token) => token.text.replace(new RegExp(ESCAPE, 'g'), characterOf);
  return scan(tokens.map((token) => token.gap + (token.kind === 'string' ? token.text : decode(token))).join(''));
}

function scan(text: string): Token[] {
  const tokens: Token[] = [];
  for (let end = 0; ; end = TOKEN.lastIndex) {
    GAP.lastIndex = end;
    const gap = GAP.exec(text)?.[0] ?? '';
    const start = end + gap.length;
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(text);
    if (!match) return tokens;
    const [kind = 'mark'] = PATTERNS[match.indexOf(match[0], 1) - 1] ?? [];
    const symbol = kind === 'word' || kind === 'mark' ? match[0].toUpperCase() : undefined;
    tokens.push({ kind, text: match[0], gap: gap === ' ' ? gap : gap.replace(/[^\r\n]/g, ' '), start, symbol });
  }
}

function characterOf(written: string): string {
  const code = Number.parseInt(written.slice(2), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : written;
}
