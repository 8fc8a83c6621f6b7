import { type ElementModel, loadModel } from '../../mapping/content-models/content-model.js';
import type { Problem } from '../../problem.js';
import { grouped } from '../../values/counts.js';
import { getAttribute, type XmlElement } from '../../xml/tree.js';
import { Mending, quoted, type Site } from '../conform/mending.js';
import { placeNotes } from '../conform/notes.js';
import { plainText } from '../conform/plain-text.js';
import { loadSupplies } from '../conform/supplies.js';
import type { Importer, Source, Step } from './importer.js';
import { ACTIONS } from './reshape.js';
import { patternOf, Selector } from './select.js';

/** The code of the warning about something that the importer will pass over. */
export const NOT_IMPORTED = 'not-imported';

/** The code of the warning that each kind of step gives, if not `supplied`. */
const CODES: Partial<Record<Step['do'], string>> = {
  note: 'moved',
  noteText: 'moved',
  remove: 'dropped',
  warn: NOT_IMPORTED,
};

/** Takes one record through an importer's steps. */
export class StepRunner {
  readonly top: Site;
  readonly selector: Selector;
  private readonly mending: Mending;

  constructor(
    root: XmlElement,
    dialect: string,
    private readonly importer: Importer,
    private readonly supply: Record<string, string> = {},
  ) {
    const content = loadModel(dialect).of(root);
    const model = content.root(root.name, root.namespace) ?? content.root(content.roots[0] as string);
    this.top = { element: root, model: model as ElementModel, parent: undefined };
    this.mending = new Mending(content, loadSupplies(dialect), root.namespace, supply, new Map());
    this.selector = new Selector(this.top, this.mending);
  }

  /** Applies a step wherever it fits. It gives one warning for all those places, if it says why. */
  run(step: Step): Problem[] {
    const { mending } = this;
    let [count, example] = [0, ''];
    for (const site of this.selector.sites(step)) {
      const value = this.valueFrom(step, site);
      const words =
        count === 0 && step.why ? this.describe(site.element, step.do === 'add' ? value : undefined) : example;
      if (ACTIONS[step.do]({ site, step, value, mending })) [count, example] = [count + 1, words];
      if (step.do === 'note' ? !step.keep : step.do === 'remove' && !step.at) this.selector.gone.add(site.element);
    }
    placeNotes(mending);
    mending.notes.length = 0;
    const message = `for ${this.importer.title}, ${step.why} (${example}${count > 1 ? `, and ${grouped(count - 1)} more` : ''})`;
    return step.why && count > 0 ? [{ severity: 'warning', code: CODES[step.do] ?? 'supplied', message }] : [];
  }

  /** The first value of `from` that is left after `replace`, `match` and `as`; failing that, `is`. */
  private valueFrom({ from = [], join, replace = [], match = '.', as, is }: Source, site: Site): string | undefined {
    const found = [from].flat().flatMap((place) => this.valuesAt(site, place));
    const table = this.importer.tables?.[as ?? ''] ?? {};
    const values = (join === undefined ? found : [found.join(join)])
      .map((value) =>
        replace.reduce((text, [pattern, replacement]) => text.replace(patternOf(pattern), replacement), value),
      )
      .filter((value) => patternOf(match).test(value))
      .map((value) =>
        as === undefined ? value : as === 'ascii' ? inAscii(value) : Object.hasOwn(table, value) && table[value],
      );
    return values.find(Boolean) || is;
  }

  /** What only marks a value as missing, to satisfy the schema, is no value to pass on. */
  private valuesAt(site: Site, place: string): string[] {
    const key = /^\{(\w+)\}$/.exec(place)?.[1];
    const values = key ? [this.supply[key] ?? ''] : this.selector.valuesAt(site, place, true);
    return values.filter((value) => value && !/^(\[\w+ not recorded\]|not-recorded)$/.test(value));
  }

  private describe(element: XmlElement, value: string | undefined): string {
    const words = value ?? getAttribute(element, 'id') ?? plainText(element, this.mending);
    return words ? quoted(words) : `<${element.name}>`;
  }
}

/** Different identifiers stay different, so each character that ASCII lacks becomes its number. */
function inAscii(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
}
