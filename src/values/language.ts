import { createRequire } from 'node:module';
import { iso6392 } from 'iso-639-2/2.js';
import { memoise } from './memo.js';

/**
 * Codes that ISO or MARC withdrew but that live on in catalogues. ISO 639-3 has since given most of MARC's to other,
 * small languages. Those whose new owner is the likelier one in an archive (`gag`, `tru`) are not here.
 */
const WITHDRAWN = `scc:sr scr:hr mol:ro mo:ro iw:he in:id ji:yi esp:eo fri:fy cam:km eth:gez far:fo gae:gd gal:om gua:gn
  int:ia iri:ga kus:kos lan:oc lap:smi max:gv mla:mg sao:sm sho:sn snh:si sso:st swz:ss tag:tl taj:tg tar:tt tsw:tn`;
/** The languages in which the name of a language is recognised, besides its own. */
const NAMING_LANGUAGES = ['en', 'fr', 'de', 'nl', 'es', 'it', 'pt', 'zh', 'zh-Hant', 'ja'];
/** Codes for "unwritten", "undetermined" and "uncoded", which tell a reader nothing. */
const NO_SCRIPT = /^z(?:xxx|yyy|zzz)$/;
const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{1,8})*)$/;

const subtags = new Map<string, string>(WITHDRAWN.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
const bibliographicCodes = new Map<string, string>();
for (const { iso6391, iso6392B, iso6392T } of iso6392) {
  const subtag = iso6391 ?? iso6392T ?? iso6392B;
  for (const code of [subtag, iso6392B, iso6392T ?? subtag]) subtags.set(code, subtag);
  bibliographicCodes.set(subtag, iso6392B);
}

const require = createRequire(import.meta.url);

/** Asks the IANA registry, whose lists are read only when a tag needs them. */
function isRegistered(list: 'language' | 'script' | 'region' | 'variant', subtag: string): boolean {
  return Object.hasOwn(require(`language-subtag-registry/data/json/${list}.json`), subtag);
}

function fold(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}|\.$/gu, '')
    .toLowerCase();
}

let names: Map<string, string> | undefined;

function listNames(): Map<string, string> {
  const list = new Map<string, string>();
  const add = (name: string | undefined, subtag: string): void => {
    if (name && !list.has(fold(name))) list.set(fold(name), subtag);
  };
  const namer = (locale: string) => new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
  const namers = NAMING_LANGUAGES.map(namer);
  const languages = iso6392.filter(({ iso6392B }) => iso6392B.length === 3);
  for (const { name, iso6392B } of languages) {
    for (const each of name.split('; ')) add(each, subtags.get(iso6392B) as string);
  }
  for (const { iso6391 } of languages) {
    if (iso6391) for (const each of [...namers, namer(iso6391)]) add(each.of(iso6391), iso6391);
  }
  return list;
}

function titleCase(script: string): string {
  return script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
}

/** The script in which a language is most often written. */
export const usualScript = memoise((tag: string): string | undefined => {
  const language = TAG.exec(tag.toLowerCase())?.[1];
  return language && language !== 'und' ? new Intl.Locale(language).maximize().script : undefined;
});

function buildTag(code: string, givenScript: string): string | undefined {
  const [, primary = '', ownScript, region, rest = ''] = TAG.exec(code.toLowerCase().replaceAll('_', '-')) ?? [];
  let language = subtags.get(primary) ?? (primary && isRegistered('language', primary) ? primary : undefined);
  if (!language) {
    names ??= listNames();
    language = names.get(fold(code));
  }
  if (!language) return undefined;
  const script = ownScript ?? givenScript.toLowerCase();
  const known = script.length === 4 && !NO_SCRIPT.test(script) && isRegistered('script', script);
  // Chinese has two usual scripts, so the one that is named always tells something.
  const telling = known && (language === 'zh' || titleCase(script) !== usualScript(language));
  const variants = rest
    .split(/-.(?:-|$)/)[0]
    ?.split('-')
    .filter((each) => each && isRegistered('variant', each));
  const country = region && isRegistered('region', region) && region.toUpperCase();
  return [language, telling && titleCase(script), country, ...new Set(variants)].filter(Boolean).join('-');
}

const tagsByScript = memoise((script) =>
  memoise((code) => (code.trim() ? buildTag(code.trim(), script.trim()) : undefined)),
);

/**
 * A valid BCP 47 tag from an ISO 639 code, a tag or the name of a language, and an ISO 15924 code.
 * The script is left out where it is the language's usual one.
 */
export function languageTag(code: string, script = ''): string | undefined {
  return tagsByScript(script)(code);
}

/** The ISO 639-2/B code of a tag's language; for a language that has none, its ISO 639-3 code. */
export function languageCode(tag: string): string {
  const primary = tag.toLowerCase().split('-', 1)[0] ?? '';
  return bibliographicCodes.get(subtags.get(primary) ?? '') ?? primary;
}

/** The ISO 15924 code that a tag states, in whatever case. See {@link usualScript} for a tag that states none. */
export function scriptOf(tag: string): string | undefined {
  const script = TAG.exec(tag.toLowerCase())?.[2];
  return script && titleCase(script);
}

/** The English name of a tag's language. */
export const languageName = memoise((tag) => new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag);

const scriptNames = memoise((script) =>
  NAMING_LANGUAGES.map((locale) => fold(new Intl.DisplayNames(locale, { type: 'script' }).of(script) ?? '')),
);

/** Whether a word is the name of the script that has this ISO 15924 code, as "Latin" is of `Latn`. */
export function namesScript(word: string, script: string): boolean {
  return /^[a-z]{4}$/i.test(script) && scriptNames(titleCase(script)).includes(fold(word));
}
