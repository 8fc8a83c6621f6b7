import { languageTag } from '../../values/language.js';
import { getAttribute, tidy, type XmlElement } from '../../xml/tree.js';
import type { Mapping } from '../mapping.js';
import type { Codec } from './codecs.js';
import { valuesAt } from './place.js';

/** The language in force at an element. */
export class Language {
  /** The tag for names: only what the element or one around it states. */
  private readonly stated: string;
  /** The tag for other text: what is stated, or else what the record declares. */
  readonly tag: string;

  private constructor(
    private readonly mapping: Mapping,
    private readonly declared: string | undefined,
    private readonly code?: string,
    private readonly script?: string,
  ) {
    this.stated = (code && languageTag(code, script)) ?? '';
    this.tag = code === undefined ? ((declared && languageTag(declared, script)) ?? '') : this.stated;
  }

  /** The language of a whole record. One that declares several has none. */
  static of(root: XmlElement, mapping: Mapping): Language {
    const { declared } = mapping.language;
    const codes = new Set(declared ? valuesAt(root, declared) : []);
    return new Language(mapping, codes.size === 1 ? [...codes][0] : undefined);
  }

  /** The language inside an element. `withScript` is false where its script attribute is about something else. */
  within(element: XmlElement, withScript = true): Language {
    if (element.attributes.length === 0) return this;
    const names = this.mapping.language;
    const code =
      tidy(getAttribute(element, names.attribute ?? '') ?? getAttribute(element, 'xml:lang') ?? '') || undefined;
    const script = (withScript && tidy(getAttribute(element, names.script ?? '') ?? '')) || undefined;
    if (code === undefined && script === undefined) return this;
    return new Language(this.mapping, this.declared, code ?? this.code, script ?? (code ? undefined : this.script));
  }

  /** The code that is stated here, when it is no language. */
  get unknownCode(): string | undefined {
    return this.code !== undefined && this.stated === '' ? this.code : undefined;
  }

  tagFor({ language }: Pick<Codec, 'language'>): string {
    if (language === undefined) return '';
    return language === 'stated' && this.mapping.language.names === 'stated' ? this.stated : this.tag;
  }
}
