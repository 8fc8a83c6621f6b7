import type { ParsedRecord } from '../../convert/record-task.js';
import { baseOf } from '../../model/record-terms.js';
import type { Resource } from '../../rdf/graph.js';
import type { XmlElement } from '../../xml/tree.js';
import { internalElements } from './master-file.js';
import { distance, liesBetween, type Outline, Outliner } from './outline.js';
import { respellMarks } from './respell-marks.js';

/** How a record in a file stands to the one that some statements were converted from. */
export class Lineage {
  /** Whether the statements were converted without the record's internal content. */
  readonly isPublic: boolean;
  /** How far the record is from the one that was converted, in marks. */
  readonly distance: number;
  private readonly view: View;

  /** The record must have the identifier that the statements go by. */
  constructor(
    private readonly record: ParsedRecord,
    private readonly origin: Outline,
    private readonly iri: string,
  ) {
    const shown = viewOf(record, iri, false);
    const ofShown = distance(origin.marks, shown.marks(origin.missing));
    const whole = shown.withheld > 0 && ofShown > 0 ? viewOf(record, iri, true) : undefined;
    const ofWhole = whole ? distance(origin.marks, whole.marks(origin.missing)) : Infinity;
    this.isPublic = shown.withheld > 0 && ofShown <= ofWhole;
    this.distance = Math.min(ofShown, ofWhole);
    this.view = whole && !this.isPublic ? whole : shown;
  }

  /** Whether making the record the same as `revised` undoes nothing that was done to it since it was converted. */
  leadsTo(revised: ParsedRecord): boolean {
    const { marks, missing } = this.origin;
    // Nothing is known any more of a component that was deleted with its layout, so any will do in its place.
    const readings = [this.view.marks(missing), ...(missing.length > 0 ? [this.view.marks([])] : [])];
    if (readings[0]?.join() === marks.join()) return true;
    const edited = viewOf(revised, this.iri, !this.isPublic).marks([]);
    const { root } = this.record.document();
    const hidden = this.isPublic ? internalElements(root, this.record.mapping) : new Set<XmlElement>();
    const converted = respellMarks(marks, this.view.marks([]), root, hidden, this.view.languages());
    return readings.some((reading) => liesBetween(converted, reading, edited));
  }
}

interface View {
  withheld: number;
  /** The language tags of its texts, and the empty one. */
  languages(): string[];
  marks(without: string[]): string[];
}

function viewOf(record: ParsedRecord, as: string, includeInternal: boolean): View {
  const { iri, graph, withheld } = record.convert({
    base: baseOf(as),
    layout: true,
    includeInternal,
    vocabularies: ['rico'],
  });
  const outliner = new Outliner(graph);
  const tagsOf = ({ objects }: Resource) => objects.map((term) => (typeof term === 'string' ? '' : term.language));
  const languages = () => [...new Set(['', ...[...graph.resources()].flatMap(tagsOf)])];
  return { withheld, languages, marks: (without) => outliner.of(iri, without)?.marks ?? [] };
}
