import { eac2, eac2010 } from './engine.js';
import { ead3, ead2002 } from './finding-aids.js';
import { seeded } from './official-schemas.js';

export const FINDING_AIDS = ['F1', 'F2', 'F3'];
export const AGENTS = ['A1', 'A2', 'A3'];

/** Makes small valid records. Each word stands once: `pub7x` where it is public, and `sec7x` where it is internal. */
export class RandomRecords {
  count = 0;

  constructor(seed) {
    this.below = seeded(seed);
  }

  pick = (list) => list[this.below(list.length)];
  word = (isInternal) => `${isInternal ? 'sec' : 'pub'}${++this.count}x`;
  some = (most, make) => Array.from({ length: this.below(most + 1) }, make).join('');

  /** An element that is marked one time in five. `inside` is told whether it is internal. */
  element(name, isInternal, inside, attributes = '') {
    const isMarked = this.canMark && this.below(5) === 0;
    return `<${name}${attributes}${isMarked ? ' audience="internal"' : ''}>${inside(isInternal || isMarked)}</${name}>`;
  }

  text = (name, isInternal) => this.element(name, isInternal, this.word);

  prose(name, isInternal) {
    const paragraph = (internal) => this.element('p', internal, (each) => `${this.word(each)} and ${this.word(each)}.`);
    return this.element(name, isInternal, (each) => paragraph(each) + this.some(1, () => paragraph(each)));
  }

  record(id) {
    return FINDING_AIDS.includes(id) ? this.findingAid(id, this.below(3) === 0) : this.agent(id, this.below(4) > 0);
  }

  findingAid(id, isEad3) {
    this.canMark = true;
    const heading = (name, isInternal) =>
      this.element(name, isInternal, (each) =>
        isEad3 ? this.text('part', each) + this.some(1, () => this.text('part', each)) : this.word(each),
      );
    const did = (internal) =>
      this.some(1, () => this.text('unitid', internal)) +
      this.some(1, () => `<unitdate normal="1700/1750">1700-1750</unitdate>`) +
      this.some(1, () => `<container>${this.below(2) + 1}</container>`) +
      this.some(1, () => this.element('origination', internal, (each) => heading('persname', each)));
    const notes = (internal) =>
      this.some(2, () => this.prose(this.pick(['scopecontent', 'odd']), internal)) +
      this.some(1, () =>
        this.element('controlaccess', internal, (each) => heading('subject', each) + this.shared(isEad3)),
      );
    const title = (internal) =>
      `<unittitle>${this.word(internal)}${this.some(1, () => ` ${heading('persname', internal)}`)}</unittitle>`;
    const component = (depth, isInternal) =>
      this.element(
        'c',
        isInternal,
        (each) =>
          `<did>${title(each)}${did(each)}</did>${this.some(1, () => `<!-- ${this.word(each)} -->`)}${notes(each)}` +
          (depth > 0 ? this.some(2, () => component(depth - 1, each)) : ''),
        this.below(2) === 0 ? ` id="c${++this.count}"` : '',
      );
    const components = component(1, false) + this.some(1, () => component(1, false));
    const xml = (isEad3 ? ead3 : ead2002)({
      id,
      title: title(false),
      did: did(false),
      notes: notes(false),
      components,
    });
    if (this.below(2) === 0) return xml;
    return xml.replace(/<(eadheader|control)>/, '<$1 audience="internal">').replace('A guide', this.word(true));
  }

  /** A heading that many units have, public or not. */
  shared(isEad3) {
    return this.some(1, () => (isEad3 ? '<subject><part>Peat</part></subject>' : '<subject>Peat</subject>'));
  }

  agent(id, isVersion2) {
    this.canMark = isVersion2;
    const parts = (each) => this.text('part', each) + this.some(1, () => this.text('part', each));
    const names = `<nameEntry><part>${this.word()}</part></nameEntry>${this.some(2, () => this.element('nameEntry', false, parts))}`;
    const other = () => this.pick(AGENTS.filter((each) => each !== id));
    const relation = () =>
      isVersion2
        ? this.element(
            'relation',
            false,
            (each) =>
              `<targetEntity targetType="person" valueURI="${other()}"><part>${this.word(each)}</part></targetEntity>`,
          )
        : `<cpfRelation xlink:type="simple" xlink:href="${other()}"><relationEntry>${this.word()}</relationEntry></cpfRelation>`;
    const dates =
      '<existDates><dateRange><fromDate standardDate="1650-06-01">1 June 1650</fromDate></dateRange></existDates>';
    const description = this.some(1, () => dates) + this.some(2, () => this.prose('biogHist', false));
    return (isVersion2 ? eac2 : eac2010)({ id, names, description, relations: this.some(2, relation) });
  }
}
