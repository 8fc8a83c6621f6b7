import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { readCheckedYaml } from '../input/checked-yaml.js';
import { UsageError } from '../problem.js';
import { type Translations, Words } from './translations.js';

const FOLDER = new URL('../../mappings/languages/', import.meta.url);
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const SCHEMA = {
  type: 'object',
  additionalProperties: {
    type: ['string', 'object'],
    properties: Object.fromEntries(FORMS.map((form) => [form, { type: 'string' }])),
    required: ['other'],
    additionalProperties: false,
  },
};

/** The languages of a site: those that ship, with the archive's own files laid over them or beside them. */
export class Languages {
  /** The site's own language first. */
  readonly tags: string[];
  private readonly added: Map<string, Translations>;
  private readonly shipped = readdirSync(FOLDER).map((file) => file.replace('.yaml', ''));
  private readonly loaded = new Map<string, Words>();

  constructor(own = 'en', files: Record<string, string> = {}) {
    this.added = new Map(Object.entries(files).map(([tag, file]) => [checkedTag(tag), read(file)]));
    const known = [...this.shipped, ...this.added.keys()];
    if (!known.includes(own))
      throw new UsageError(
        `there are no words for the language "${own}"; use ${known.join(', ')}, or add translations`,
      );
    this.tags = [...new Set([own, ...known])];
  }

  /** The words of one of {@link tags}; by default, of the site's own language. */
  words(tag = this.tags[0] as string): Words {
    let words = this.loaded.get(tag);
    if (!words) {
      const shipped = [...new Set(['en', tag.replace(/-.*/, '')])].filter((each) => this.shipped.includes(each));
      const layers = shipped.map((each) => parse(readFileSync(new URL(`${each}.yaml`, FOLDER), 'utf8')));
      words = new Words(tag, Object.assign({}, ...layers, this.added.get(tag)));
      this.loaded.set(tag, words);
    }
    return words;
  }
}

function read(file: string): Translations {
  return readCheckedYaml<Translations>(file, SCHEMA, 'these translations').value;
}

function checkedTag(tag: string): string {
  try {
    Intl.getCanonicalLocales(tag);
    return tag;
  } catch {
    throw new UsageError(`"${tag}" is not a language tag; name translations by a tag such as nl or pt-BR`);
  }
}
