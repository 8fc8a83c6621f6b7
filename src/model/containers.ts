import { type Graph, lexical, literal, type Resource, type Statement, type Term } from '../rdf/graph.js';
import { eac, rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import { encodeId } from '../values/iri.js';
import { inOrder } from './natural-order.js';
import { ELEMENT_ID } from './references.js';

export const CONTAINER = eac('Container');
export const STORAGE_UNIT = eac('StorageUnit');
const HAS_CONTAINER = rico('hasOrHadAnalogueInstantiation');
const [NUMBER, KIND, CAPTION, BAR_CODE] = [rico('identifier'), eac('localType'), eac('label'), eac('containerId')];
/** The identifier of the element of the container that one lies in. */
export const PARENT_ID = eac('parentId');
/** From the part of a unit that lies in a box or folder to that box or folder, and from a folder to its box. */
export const STORED_IN = rico('isDirectPartOf');
export const HAS_INNER_CONTAINER = eac('hasInnerContainer');
export const STORAGE_KIND = rico('type');
const LONGEST_RANGE = 100;

/** A box or folder. What lies in it has a greater `depth`. */
interface Storage {
  iri: string;
  label: string;
  depth: number;
}

type Emit = (subject: string, predicate: string, object: Term) => void;

const textOf = (node: Resource, property: string): string => lexical(node.first(property) ?? '');

/** The boxes and folders of one finding aid that have been met so far. */
export class Shelving {
  readonly known = new Map<string, Storage[]>();
  /** Where each container lies that others can name as their parent. */
  readonly byId = new Map<string, Storage[]>();
}

/** Makes one node of each box and folder of a finding aid, however many of its units name it. */
export class Shelves {
  /** `whole` is what the finding aid describes. `depthOf` tells how far inside others a kind of container lies. */
  constructor(
    private readonly graph: Graph,
    private readonly whole: string,
    private readonly depthOf: (kind: string) => number,
    private readonly emit: Emit,
    private readonly met = new Shelving(),
  ) {}

  /** Emits where a unit's containers lie. A folder is in the container that it names, or else in the box before it. */
  shelve(unit: Resource): void {
    const iris = unit.links(HAS_CONTAINER);
    const before: [Resource, Storage[]][] = [];
    const outers: Resource[] = [];
    for (const container of iris.length === 0 ? [] : inOrder(this.graph, iris, undefined)) {
      if (container.first(NUMBER) === undefined || !container.is(CONTAINER)) continue;
      const parentId = textOf(container, PARENT_ID);
      const [outer, around = this.met.byId.get(parentId)] = parentId
        ? (before.find(([each]) => textOf(each, ELEMENT_ID) === parentId) ?? [])
        : (before.findLast(([, [storage]]) => storage && storage.depth < this.depthOf(kindOf(container))) ?? []);
      const places = this.placesOf(container, around?.length === 1 ? around[0] : undefined);
      if (outer && around?.length === 1) {
        this.emit(outer.iri, HAS_INNER_CONTAINER, container.iri);
        outers.push(outer);
      }
      if (container.first(ELEMENT_ID) !== undefined) this.met.byId.set(textOf(container, ELEMENT_ID), places);
      before.push([container, places]);
    }
    // A folder in a box is one place.
    for (const [container, places] of before)
      if (!outers.includes(container)) for (const { iri } of places) this.emit(container.iri, STORED_IN, iri);
  }

  private placesOf(container: Resource, around: Storage | undefined): Storage[] {
    const [number, caption] = [textOf(container, NUMBER), textOf(container, CAPTION)];
    const key = [around?.iri, textOf(container, KIND), caption, textOf(container, BAR_CODE), number].join('\n');
    let places = this.met.known.get(key);
    if (places) return places;
    const kind = kindOf(container);
    // ArchivesSpace puts the bar code in the caption. It tells apart the first boxes of two series.
    const code = textOf(container, BAR_CODE) || (/[[(](\w*\d{5}\w*)[\])]$/.exec(caption)?.[1] ?? '');
    const [, outerKind, innerKind] = /^(\p{L}+)[-/](\p{L}+)$/u.exec(kind) ?? [];
    const [, outerNumber, innerNumber] = /^([^:/.-]+?) ?[:/.-] ?(.+)$/.exec(number) ?? [];
    if (outerKind && innerKind && outerNumber && innerNumber) {
      const box = this.storage(outerKind, outerNumber, code, around);
      places = numbersIn(innerNumber).map((each) => this.storage(innerKind, each, '', box));
    } else places = numbersIn(number).map((each) => this.storage(outerKind ?? kind, each, code, around));
    this.met.known.set(key, places);
    return places;
  }

  private storage(kind: string, number: string, code: string, around: Storage | undefined): Storage {
    const own = `${kind.charAt(0).toUpperCase()}${kind.slice(1)} ${number}`.trim();
    const iri = `${around?.iri ?? `${this.whole}/container`}/${slugOf(`${own} ${code}`)}`;
    const [made] = this.met.known.get(iri) ?? [];
    if (made) return made;
    const storage = { iri, label: around ? `${around.label}, ${own}` : own, depth: this.depthOf(kind) };
    this.met.known.set(iri, [storage]);
    this.emit(iri, TYPE, rico('Instantiation'));
    this.emit(iri, TYPE, STORAGE_UNIT);
    this.emit(iri, rdfs('label'), literal(storage.label));
    this.emit(iri, NUMBER, literal(number));
    if (kind) this.emit(iri, STORAGE_KIND, literal(kind.toLowerCase()));
    if (around) this.emit(iri, STORED_IN, around.iri);
    return storage;
  }
}

function slugOf(words: string): string {
  return encodeId(words.trim().toLowerCase().replaceAll(' ', '-'));
}

/** The label or the number of a box or folder, if that is not what its IRI was made from. */
export function misnaming(storage: Resource): Statement | undefined {
  const { iri } = storage;
  const fits = (words: string): boolean => words.split(', ').every((each) => iri.includes(slugOf(each)));
  for (const property of storage.is(STORAGE_UNIT) ? [rdfs('label'), NUMBER] : []) {
    const term = storage.all(property).find((each) => !fits(lexical(each)));
    if (term) return [iri, property, term];
  }
  return undefined;
}

/** A caption such as "Oversize Box" says more than the kind "box", and has numbers of its own. */
function kindOf(container: Resource): string {
  const [kind, caption] = [textOf(container, KIND), textOf(container, CAPTION).replace(/\s*(?::|[[(].*)$/, '')];
  return caption.toLowerCase().endsWith(kind.toLowerCase()) ? caption : kind;
}

/** The numbers in "3-5" or "3, 4". Any other text is one number. */
function numbersIn(text: string): string[] {
  if (/^\d+(?:, ?\d+)+$/.test(text)) return text.split(/, ?/);
  const [, first = 0, last = 0] = (/^([1-9]\d{0,3}) ?[-–] ?([1-9]\d{0,3})$/.exec(text) ?? []).map(Number);
  if (last <= first || last - first > LONGEST_RANGE) return [text];
  return Array.from({ length: last - first + 1 }, (_, index) => String(first + index));
}
