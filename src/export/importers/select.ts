import { type Step as PathStep, parsePath } from '../../mapping/rules/path.js';
import { allHold } from '../../mapping/rules/place.js';
import { childElements, getAttribute, isElement, tidy, type XmlElement } from '../../xml/tree.js';
import type { Mending, Site } from '../conform/mending.js';
import { plainText } from '../conform/plain-text.js';
import type { Selection, Tests } from './importer.js';

/** A place's own text but for its heading. */
const CONTENT = 'content()';
const HEADING = 'head';

const paths = new Map<string, PathStep[]>();
const patterns = new Map<string, RegExp>();

function pathOf(text: string): PathStep[] {
  if (!paths.has(text)) paths.set(text, parsePath(text));
  return paths.get(text) as PathStep[];
}

/** A regular expression of an importer's file. */
export function patternOf(text: string): RegExp {
  if (!patterns.has(text)) patterns.set(text, new RegExp(text, 'su'));
  return patterns.get(text) as RegExp;
}

const fits = (element: XmlElement, { names, conditions }: PathStep): boolean =>
  names.includes(element.name) && allHold(element, conditions);

/** The nearest element, from this one upwards, that has a child of this name. */
export function nearestWith(site: Site | undefined, name: string): Site | undefined {
  return !site || childElements(site.element).some((child) => child.name === name)
    ? site
    : nearestWith(site.parent, name);
}

/** Finds elements and values in one record, as the paths of an importer's file name them. */
export class Selector {
  /** The elements that steps have taken out of the record. Nothing in them is selected any more. */
  readonly gone = new Set<XmlElement>();

  constructor(
    private readonly top: Site,
    private readonly mending: Mending,
  ) {}

  /** The elements that a selection is about, in order. Each is tested only when its turn comes, after the changes to those before it. */
  *sites(selection: Selection): Generator<Site> {
    const path = selection.for === '*' ? [] : pathOf(selection.for).toReversed();
    const found: Site[] = [];
    const counts = new Map<XmlElement, number>();
    const visit = (site: Site): void => {
      let [start, above]: (Site | undefined)[] = [undefined, site];
      const matches = path.every((step) => {
        [start, above] = [above, above?.parent];
        return start !== undefined && fits(start.element, step);
      });
      const owner = ((start as Site | undefined) ?? site).element;
      if (matches) counts.set(owner, (counts.get(owner) ?? 0) + 1);
      if (matches && (counts.get(owner) as number) > (selection.skip ?? 0)) found.push(site);
      for (const element of site.element.children) {
        const model = isElement(element) && !site.model.wrapsForeign ? site.model.child(element.name) : undefined;
        if (model) visit({ element: element as XmlElement, model, parent: site });
      }
    };
    visit(this.top);
    for (const site of found) {
      const holds = ([place, pattern]: [string, string]) =>
        this.valuesAt(site, place).some((value) => passes(value, pattern));
      if (testsOf(selection.if).every(holds) && !testsOf(selection.unless).some(holds) && !this.isGone(site))
        yield site;
    }
  }

  private isGone(site: Site | undefined): boolean {
    return site !== undefined && (this.gone.has(site.element) || this.isGone(site.parent));
  }

  /** The values at a place, empty ones too. With `shown`, none is of internal content, unless the element is in that. */
  valuesAt(site: Site, place: string, shown = false): string[] {
    const [, lead = '', rest = ''] = /^(\/\/|\/|\^|\.\.\/)?(.*)$/.exec(place) as string[];
    const steps = rest === CONTENT ? [] : pathOf(rest);
    const around = new Set<XmlElement>();
    for (let each: Site | undefined = site; each; each = each.parent) around.add(each.element);
    const childrenOf = (element: XmlElement): XmlElement[] =>
      childElements(element).filter((child) => !shown || around.has(child) || !this.mending.isRestricted(child));
    const below = (element: XmlElement): XmlElement[] => [element, ...childrenOf(element).flatMap(below)];
    const start =
      { '/': this.top, '../': site.parent, '^': lead === '^' && nearestWith(site, steps[0]?.names[0] ?? '') }[lead] ??
      site;
    let elements = start ? (lead === '//' ? below(start.element) : [start.element]) : [];
    for (const step of steps) {
      if (step.kind === 'attribute')
        return elements.flatMap((element) => getAttribute(element, step.names[0] as string) ?? []).map(tidy);
      if (step.kind === 'element') elements = elements.flatMap(childrenOf).filter((child) => fits(child, step));
    }
    const pruned = (element: XmlElement): XmlElement => {
      const kept = new Set(childrenOf(element).filter(({ name }) => rest !== CONTENT || name !== HEADING));
      return {
        ...element,
        children: element.children.flatMap((node) => (!isElement(node) ? node : kept.has(node) ? pruned(node) : [])),
      };
    };
    return elements.map((element) => plainText(shown || rest === CONTENT ? pruned(element) : element, this.mending));
  }
}

function testsOf(tests: Tests = []): [place: string, pattern: string][] {
  return typeof tests === 'string' || Array.isArray(tests)
    ? [tests].flat().map((place) => [place, '.'])
    : Object.entries(tests);
}

function passes(value: string, pattern: string): boolean {
  if (pattern !== 'backwards') return patternOf(pattern).test(value);
  const [from = '', to] = value.split('/').map((date) => date.replace(/(?<=\d)-/g, ''));
  if (to === undefined || !/^-?\d+ -?\d+$/.test(`${from} ${to}`)) return false;
  const [start, end] = [from, to].map((date) => Number(/^-?\d{1,4}/.exec(date)));
  const length = Math.min(from.length, to.length);
  return start === end ? from.slice(0, length) > to.slice(0, length) : (start as number) > (end as number);
}
