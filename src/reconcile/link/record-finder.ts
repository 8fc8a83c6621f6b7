import { judged } from '../../model/decisions.js';
import { yearOf } from '../../values/lifetime.js';
import { foldName } from '../../values/name-matching.js';
import type { AgentKind } from '../../values/written-names.js';
import { type Candidate, isContradicted, type Weighed, weigh } from '../candidate.js';
import { AUTHORITY_FILE, explain } from '../evidence.js';
import { type FindingAid, formsOf, type Heading, isSubdivided, linksInside } from '../heading.js';
import type { Holdings } from '../holdings.js';
import type { Finding } from '../sheet-findings.js';
import { afterRejection, decide, isPlausible, type Verdict } from '../verdict.js';
import { AuthorityFile, type Entry, identifierOf, type Sought } from './authority-file.js';
import { type CatalogueName, catalogueName } from './catalogue-name.js';
import { closestName } from './name-likeness.js';

/** A heading, as it is looked for and weighed. */
export type Query = Sought & Weighed & { heading: Heading };

/** With so many telling words, a body's name is seldom another's too. */
const LONG_NAME = 3;

/** Finds the authority record of each heading in an archive's finding aids. */
export class RecordFinder {
  /** By IRI, the most used first. */
  readonly headings: ReadonlyMap<string, Heading>;
  private readonly creators = new WeakMap<FindingAid, Entry[]>();
  private indexed: AuthorityFile | undefined;

  /** `index` is called when the authority records are first needed. */
  constructor(
    private readonly holdings: Holdings,
    private readonly index = () => new AuthorityFile(holdings.agents(), holdings.base),
  ) {
    this.headings = new Map(holdings.headings().map((heading) => [heading.iri, heading]));
  }

  get file(): AuthorityFile {
    this.indexed ??= this.index();
    return this.indexed;
  }

  /** A heading's row in the sheet. */
  finding(heading: Heading): Finding {
    const { base, decisions } = this.holdings;
    const row = { agent: heading.iri, name: heading.name, uses: heading.count };
    const [accepted] = judged(decisions, heading.iri, 'same').flatMap((iri) => this.file.get(iri) ?? []);
    if (accepted) {
      return {
        ...row,
        item: accepted.id,
        label: accepted.label,
        status: 'match',
        evidence: 'It is accepted in the store.',
      };
    }
    const query = this.queryOf(heading);
    const verdict = this.verdict(query);
    const { best } = verdict;
    const sentences = explain(query, verdict, AUTHORITY_FILE);
    if (linksInside(heading, base) && !this.file.get(heading.link)) {
      sentences.push(`The heading links to ${heading.link}, which no record describes`);
    }
    const found = best && { item: best.item.id, label: best.item.label, score: best.score };
    return { ...row, ...found, status: verdict.status, evidence: `${sentences.join('. ')}.` };
  }

  queryOf(heading: Heading): Query {
    const { kind, begin, end, link } = heading;
    const kinds: AgentKind[] = kind === 'agent' ? ['person', 'corporateBody'] : [kind];
    const names = formsOf(heading).flatMap((text) => kinds.map((each) => catalogueName(text, each)));
    const identifiers = link && !linksInside(heading, this.holdings.base) ? [identifierOf(link)] : [];
    return { heading, kind, begin, end, names, identifiers };
  }

  verdict(query: Query): Verdict {
    const { heading } = query;
    const { found, complete, completeInPart } = this.file.find(query);
    for (const entry of [this.file.get(heading.link) ?? [], this.file.withCode(heading.code)].flat()) found.add(entry);
    const candidates = [...found].map((entry) => this.weigh(query, entry));
    if (!candidates.some(isPlausible)) {
      for (const entry of new Set(this.file.nearby(query)))
        if (!found.has(entry)) candidates.push(this.weigh(query, entry));
    }
    const rejected = judged(this.holdings.decisions, heading.iri, 'different');
    const standing = candidates.filter(({ item, isLinked }) => isLinked || !rejected.includes(item.id));
    const hasName = standing.some((each) => each.name?.likeness === 'same' && !isContradicted(each));
    // Beside a record that bears the name, one whose name is merely like it is no rival.
    const rivals = standing.filter(
      (each) => !hasName || each.name?.likeness !== 'similar' || each.isLinked || each.shared.length > 0,
    );
    const verdict = decide(rivals, complete && (hasName || completeInPart));
    return afterRejection(verdict, standing.length < candidates.length);
  }

  /** All that speaks for and against one record. */
  weigh(query: Query, entry: Entry): Candidate {
    const { heading } = query;
    const name = nameOf(query, entry);
    const isLinked = heading.link === entry.id;
    const support = name && this.support(query, entry);
    const objection = name && !isLinked ? this.objection(query, entry) : undefined;
    return weigh(query, entry, { isLinked, isOtherKind: isOtherKind(query, entry), name, support, objection });
  }

  private support({ heading, names, begin, end }: Query, entry: Entry): string | undefined {
    if (heading.code && entry.agent.codes.includes(heading.code)) return `Same local identifier (${heading.code})`;
    // A bare name may mean another person in each finding aid, so each must bear it out.
    const [first] = heading.places;
    if (first && heading.places.every(({ aid }) => this.relation(aid, entry))) return this.relation(first.aid, entry);
    // Two people share a name far more often than two bodies do, unless the name has dates.
    const isBody = entry.kind === 'corporateBody';
    if ((isBody || begin.length + end.length > 0) && isAmong(names, entry.names.slice(0, 1))) {
      return 'It is the preferred name, word for word';
    }
    const long = isBody ? names.filter(({ bare }) => bare.split(' ').length >= LONG_NAME) : [];
    if (isAmong(long, entry.names)) return "It is one of the record's names, word for word";
    return isAmong(long, entry.citedAs) ? 'It is the name by which other records link to it' : undefined;
  }

  private relation(aid: FindingAid, entry: Entry): string | undefined {
    const { related } = entry;
    if (related.size === 0) return undefined;
    if (related.has(aid.unit) || related.has(foldName(aid.title))) {
      return `The record names the finding aid (${aid.title || aid.unit})`;
    }
    const creator = this.creatorsOf(aid).find(({ id }) => related.has(id));
    return creator && `The record relates it to the finding aid's creator (${creator.label})`;
  }

  /** The records of a finding aid's creators. While those are being found it has none, so none vouches for another. */
  private creatorsOf(aid: FindingAid): Entry[] {
    if (!this.creators.has(aid)) {
      this.creators.set(aid, []);
      const entries = aid.usages.flatMap((usage) => {
        const heading = usage.created.some(({ iri }) => iri === aid.unit) && this.headings.get(usage.iri);
        if (!heading) return [];
        const { status, best } = this.verdict(this.queryOf({ ...heading, places: [{ aid, usage }] }));
        return (status === 'match' && this.file.get(best?.item.id)) || [];
      });
      this.creators.set(aid, entries);
    }
    return this.creators.get(aid) ?? [];
  }

  private objection({ heading, names }: Query, entry: Entry): string | undefined {
    if (linksInside(heading, this.holdings.base)) return 'The heading links to another record';
    if (isSubdivided(heading)) return 'The heading goes on after the name, and may mean a part of the agent or a topic';
    const absent = names.map((name) => this.file.absentBearer(name)).find(Boolean);
    if (absent) return `Other records give this name to ${absent}, which has no record here`;
    const [born] = entry.kind === 'person' && heading.begin.length === 0 ? entry.begin : [];
    const earliest = born ? yearOf(born) - (born.margin ?? 0) : Number.NEGATIVE_INFINITY;
    const early = heading.places.find(({ usage }) => usage.usedBy !== undefined && usage.usedBy < earliest);
    return early && `The heading is used on material from before this person's birth (${early.usage.usedBy})`;
  }
}

/** Whether both sides state a kind, and not the same. */
export function isOtherKind(ours: Pick<Entry, 'kind'>, theirs: Entry): boolean {
  return ours.kind !== theirs.kind && ours.kind !== 'agent' && theirs.kind !== 'agent';
}

/** A name that other records give to an agent makes the likeness of its own name one degree closer. */
function nameOf({ names }: Query, entry: Entry): Candidate['name'] {
  const own = closestName(names, entry.names);
  const cited = own?.likeness === 'same' ? undefined : closestName(names, entry.citedAs);
  if (cited?.likeness !== 'same') return own;
  return own?.likeness === 'shorter' ? cited : { ...cited, likeness: 'shorter' };
}

function isAmong(ours: CatalogueName[], theirs: CatalogueName[]): boolean {
  return ours.some((name) => theirs.some(({ whole }) => whole === name.whole));
}
