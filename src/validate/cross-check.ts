import { quoted } from '../export/conform/mending.js';
import type { Problem } from '../problem.js';
import { shorten } from '../rdf/vocabulary.js';
import { compareDates } from '../values/date.js';
import { idOf, type Link } from './record-links.js';
import type { Verdict } from './validate-task.js';

interface Stated extends Link {
  source: string;
  file: string;
}

/** Compares what the records of a run say of each other. It keeps their links, and nothing else of them. */
export class CrossCheck {
  private readonly bearers = new Map<string, { digest: string; place: string }>();
  private readonly described = new Set<string>();
  /** By source and target. */
  private readonly stated = new Map<string, Stated[]>();

  /** Takes note of a record, and gives a warning if its identifier is taken. */
  add(verdict: Verdict): Problem[] {
    // A string cut from a record's text would keep all of that text in memory.
    const { id, digest, start, described, links } = structuredClone({ ...verdict, problems: [] });
    const first = this.bearers.get(id);
    if (first) {
      const [code, what] =
        first.digest === digest
          ? ['repeated-record', 'the same record']
          : ['repeated-identifier', 'a different record'];
      const message = `the identifier ${quoted(id)} is also that of ${what} in ${first.place}`;
      return [{ ...start, severity: 'warning', code, message }];
    }
    this.bearers.set(id, { digest, place: `${start.file}:${start.line}` });
    for (const each of described) this.described.add(each);
    const [source = ''] = described;
    for (const link of links) {
      const key = `${source} ${link.target}`;
      this.stated.set(key, [...(this.stated.get(key) ?? []), { ...start, ...link, source }]);
    }
    return [];
  }

  /** Links to records that are missing, and relations that their two ends state differently. */
  *problems(): Generator<Problem> {
    // One record cannot be expected to bring the others along, nor authority records their finding aids.
    const folders = new Set(this.described.size > 1 ? [...this.described].map(folderOf) : []);
    for (const links of this.stated.values()) {
      const { source, target } = links[0] as Stated;
      if (!this.described.has(target) && folders.has(folderOf(target))) {
        const message = `this links to the record ${quoted(idOf(target))}, which is not among those checked`;
        yield warning(links[0] as Stated, 'missing-record', message);
      }
      const replies = source < target ? this.stated.get(`${target} ${source}`) : undefined;
      const conflict = replies && (reversal(links, replies) ?? differentDates(links, replies));
      if (conflict) yield conflict;
    }
  }
}

const folderOf = (path: string): string => path.slice(0, path.indexOf('/'));

function warning({ file, line, column }: Stated, code: string, message: string): Problem {
  return { severity: 'warning', code, message, file, line, column };
}

const placeOf = ({ source, file, line }: Stated): string => `${quoted(idOf(source))} (${file}:${line})`;

/** Each end claims the same side of a relation that has two, and the other end does not bear it out. */
function reversal(links: Stated[], replies: Stated[]): Problem | undefined {
  const isBorneOut = (link: Stated, others: Stated[]) => others.some((other) => other.inverse === link.property);
  for (const link of links) {
    for (const reply of replies) {
      const property = link.directed?.find((each) => reply.directed?.includes(each));
      if (!property || (isBorneOut(link, replies) && isBorneOut(reply, links))) continue;
      const claim = `${quoted(idOf(link.source))} ${inWords(property)} ${quoted(idOf(link.target))}`;
      return warning(link, 'contradictory-relation', `this says that ${claim}, but ${placeOf(reply)} says the reverse`);
    }
  }
  return undefined;
}

/** Both ends state a relation once, and give it dates that cannot both be right. */
function differentDates(links: Stated[], replies: Stated[]): Problem | undefined {
  for (const link of links) {
    const [reply, ...others] = replies.filter((each) => link.property && each.inverse === link.property);
    if (!reply || others.length || links.some((each) => each !== link && each.property === link.property)) continue;
    for (const [index, verb] of ['begins', 'ends'].entries()) {
      const [here, there] = [link.dates?.[index], reply.dates?.[index]];
      if (!here || !there || compareDates(here, there) === 0) continue;
      const message = `this relation ${verb} in ${here}, but ${placeOf(reply)} says ${there}`;
      return warning(link, 'contradictory-relation', message);
    }
  }
  return undefined;
}

/** A property such as `hasSuccessor` as "has successor". */
function inWords(property: string): string {
  return shorten(property)
    .replace(/^\w+:/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
