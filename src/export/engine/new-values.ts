import type { ElementModel } from '../../mapping/content-models/content-model.js';
import type { SimpleType } from '../../mapping/content-models/simple-type.js';
import type { Codec } from '../../mapping/rules/codecs.js';
import { InputError } from '../../problem.js';
import { describeStatement } from '../../rdf/describe-statement.js';
import { lexical, type Statement } from '../../rdf/graph.js';
import { illegalCharacterIn } from '../../xml/escape.js';
import { getAttribute, isElement, textOf, tidy, type XmlElement } from '../../xml/tree.js';

/** The values that an edit has put in a record which has a layout. One that the XML cannot hold validly is refused. */
export class NewValues {
  /** By element, and then by attribute. The element's own text goes by the empty name. */
  private readonly values = new Map<XmlElement, Map<string, Statement>>();

  constructor(private readonly title: string) {}

  get isEmpty(): boolean {
    return this.values.size === 0;
  }

  add(element: XmlElement, attribute: string | undefined, statement: Statement, codec: Codec | undefined): void {
    const text = lexical(statement[2]);
    const character = illegalCharacterIn(text);
    if (character) throw refusal(statement, `XML cannot hold the character ${character}`);
    if (codec && isDateCodec(codec) && !codec.read(text, { base: '', record: '' }))
      throw refusal(statement, 'it is no date; write YYYY, YYYY-MM or YYYY-MM-DD');
    this.values.set(element, (this.values.get(element) ?? new Map()).set(attribute ?? '', statement));
  }

  /** Checks the values in a whole record against the schema. */
  check(root: XmlElement, model: ElementModel | undefined): void {
    const ids = new Map<string, number>();
    const naming: { statement: Statement; value: string; isId: boolean }[] = [];
    const visit = (element: XmlElement, its: ElementModel | undefined): void => {
      for (const { name, value } of element.attributes)
        if (its?.attribute(name)?.base === 'ID') ids.set(tidy(value), (ids.get(tidy(value)) ?? 0) + 1);
      for (const [name, statement] of this.values.get(element) ?? []) {
        const type = name ? its?.attribute(name) : its?.text;
        const value = name ? getAttribute(element, name) : textOf(element);
        if (!type || value === undefined) continue;
        if (!type.accepts(value)) throw refusal(statement, this.fault(element, name, type));
        if (type.base.startsWith('ID')) naming.push({ statement, value: tidy(value), isId: type.base === 'ID' });
      }
      for (const child of element.children) if (isElement(child)) visit(child, its?.child(child.name));
    };
    visit(root, model);
    for (const { statement, value, isId } of naming) {
      if (isId && ids.get(value) !== 1) throw refusal(statement, 'another element has that id');
      if (!isId && !value.split(' ').every((id) => ids.has(id))) throw refusal(statement, 'no element has that id');
    }
  }

  private fault({ name }: XmlElement, attribute: string, { values }: SimpleType): string {
    const place = attribute ? `the attribute ${attribute} of <${name}>` : `<${name}>`;
    return `${this.title} does not allow it in ${place}${values && values.length < 20 ? `; use one of ${values.join(', ')}` : ''}`;
  }
}

export function isDateCodec({ name, bound }: Codec): boolean {
  return bound !== undefined || name === 'date' || name === 'dateTime';
}

/** The error for an edit that cannot be carried out. */
export function refusal(statement: Statement, reason: string, what: 'written' | 'deleted' = 'written'): InputError {
  return new InputError({
    code: 'refused-edit',
    message: `${describeStatement(statement)} cannot be ${what}: ${reason}`,
  });
}
