import { shorten } from '../../rdf/vocabulary.js';
import { narrowed } from '../../values/strings.js';

/** Past this many, the shapes are forgotten, so that values which never repeat cannot fill the memory. */
const MOST_SHAPES = 5000;
const MOST_SPELLINGS = 32;

interface Step {
  at: string;
  codec: string;
  flags: string;
  spelling: string | undefined;
  shape: Shape;
}

let first: Shape | undefined;
let count = 0;

/**
 * The slots and attributes of an element in a layout. Nearly every element has a shape that an earlier one had, so
 * each shape knows those that follow from it, and its JSON is written once.
 */
export class Shape {
  private readonly bySlot = new Map<string, Step[]>();
  private readonly byAttribute = new Map<string, Map<string | null, Shape>>();
  private readonly byName = new Map<string, string>();

  private constructor(
    private readonly slots: string,
    private readonly attributes: string,
  ) {
    count++;
  }

  /** The shape with no slot and no attribute. */
  static start(): Shape {
    if (!first || count > MOST_SHAPES) {
      count = 0;
      first = new Shape('', '');
    }
    return first;
  }

  withSlot(at: string, property: string, codec: string, flags: string, spelling: string | undefined): Shape {
    const steps = this.bySlot.get(property) ?? [];
    for (const step of steps) {
      if (step.at === at && step.codec === codec && step.flags === flags && step.spelling === spelling)
        return step.shape;
    }
    const slot = JSON.stringify(
      [at, shorten(property), codec, flags, spelling].slice(0, spelling === undefined ? 4 : 5),
    );
    const shape = new Shape(listed(this.slots, slot), this.attributes);
    if (steps.length < MOST_SPELLINGS)
      this.bySlot.set(property, [...steps, { at, codec, flags, spelling: spelling && narrowed(spelling), shape }]);
    return shape;
  }

  withAttribute(name: string, value: string | null): Shape {
    const values = this.byAttribute.get(name) ?? new Map<string | null, Shape>();
    let shape = values.get(value);
    if (!shape) {
      shape = new Shape(this.slots, listed(this.attributes, `${JSON.stringify(name)}:${JSON.stringify(value)}`));
      this.byAttribute.set(name, values.set(value && narrowed(value), shape));
    }
    return shape;
  }

  /** The shape of an element of this name, as JSON. */
  named(name: string, annotated: boolean): string {
    const key = annotated ? ` ${name}` : name;
    let json = this.byName.get(key);
    if (json === undefined) {
      const items = [JSON.stringify(name), `{${this.attributes}}`, `[${this.slots}]`, '1'];
      json = narrowed(`[${items.slice(0, annotated ? 4 : this.slots ? 3 : this.attributes ? 2 : 1)}]`);
      this.byName.set(key, json);
    }
    return json;
  }
}

function listed(list: string, item: string): string {
  return list ? `${list},${item}` : item;
}
