import { type Resource, sameTerm, type Term } from '../../rdf/graph.js';

const NOW = 1;
const EVER = 2;

/**
 * Which statements have a place in the XML, by their position in their resource.
 * Statements may be added to a resource at any time, but not removed once one of its statements is marked.
 */
export class Usage {
  private readonly marks = new Map<Resource, number[]>();

  /** Frees a resource's statements for another element: other people's nodes can stand in many. */
  renew(resource: Resource): void {
    const marks = this.marks.get(resource);
    marks?.forEach((mark, index) => {
      marks[index] = mark & EVER;
    });
  }

  mark(resource: Resource, index: number): void {
    let marks = this.marks.get(resource);
    if (!marks) {
      marks = new Array<number>(resource.predicates.length).fill(0);
      this.marks.set(resource, marks);
    }
    marks[index] = NOW | EVER;
  }

  unmark(resource: Resource, index: number): void {
    const marks = this.marks.get(resource);
    if (marks) marks[index] = 0;
  }

  /** Marks one statement or, with no object, all of a property. */
  markValue(resource: Resource, property: string, object?: Term): void {
    const { predicates, objects } = resource;
    for (let i = predicates.indexOf(property); i >= 0; i = predicates.indexOf(property, i + 1)) {
      if (object === undefined || sameTerm(objects[i] as Term, object)) this.mark(resource, i);
    }
  }

  /** The positions of the statements that the element being written has not used, of one property or of all. */
  free(resource: Resource, property?: string): number[] {
    return this.without(NOW, resource, property);
  }

  /** The positions of the statements that no record has used. */
  neverUsed(resource: Resource): number[] {
    return this.without(EVER, resource);
  }

  private without(flag: number, resource: Resource, property?: string): number[] {
    const { predicates } = resource;
    const marks = this.marks.get(resource);
    const found: number[] = [];
    for (let i = 0; i < predicates.length; i++) {
      if ((property === undefined || predicates[i] === property) && !((marks?.[i] ?? 0) & flag)) found.push(i);
    }
    return found;
  }
}
