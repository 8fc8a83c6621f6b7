import type { DescribedAgent } from '../../model/described-agents.js';
import { including } from '../../rdf/graph.js';
import { authorityOf } from '../../values/authority-iris.js';
import { type Lifetime, lifetimeInHeading } from '../../values/lifetime.js';
import { foldName } from '../../values/name-matching.js';
import type { Counterpart } from '../candidate.js';
import type { Identifier } from '../wanted-agent.js';
import { type CatalogueName, catalogueName } from './catalogue-name.js';
import { Shelves } from './shelves.js';

/** An authority record, ready to be weighed. */
export interface Entry extends Counterpart {
  agent: DescribedAgent;
  /** The preferred name first. */
  names: CatalogueName[];
  /** The other names by which records link to it. */
  citedAs: CatalogueName[];
  /** The agents and units that it is related to, whichever end says so, and the folded names of those with no record here. */
  related: Set<string>;
}

/** What is known of someone who is looked for. */
export interface Sought extends Lifetime {
  names: CatalogueName[];
  identifiers: Identifier[];
}

/** An archive's authority records, indexed by their identifiers and by every form of their names. */
export class AuthorityFile {
  private readonly byIri = new Map<string, Entry>();
  private readonly byCode = new Shelves<Entry>();
  private readonly byIdentifier = new Shelves<Entry>();
  private readonly byName = new Shelves<Entry>();
  private readonly byCore = new Shelves<Entry>();
  private readonly byWord = new Shelves<Entry>();
  /** By a folded name: the agent that records link it to, where that agent has no record here. */
  private readonly absent = new Map<string, string>();

  constructor(agents: DescribedAgent[], base: string) {
    const bySameAs = new Map<string, Entry>();
    for (const agent of agents) {
      const entry = entryOf(agent);
      this.byIri.set(agent.iri, entry);
      for (const iri of agent.sameAs) bySameAs.set(iri, entry);
    }
    for (const entry of this.entries()) {
      for (const { name, link = '' } of entry.agent.relations) {
        const other = this.byIri.get(link) ?? bySameAs.get(link);
        if (other) {
          if (other !== entry) relate(entry, other, name);
          continue;
        }
        const words = foldName(name);
        for (const each of [link, words]) if (each) entry.related.add(each);
        if (link.startsWith(`${base}agent/`)) this.absent.set(words, link);
      }
    }
    for (const entry of this.entries()) this.shelve(entry);
  }

  entries(): IterableIterator<Entry> {
    return this.byIri.values();
  }

  get(iri: string | undefined): Entry | undefined {
    return iri === undefined ? undefined : this.byIri.get(iri);
  }

  /** The records that have this as their own identifier, or as their entity's. */
  withCode(code: string | undefined): Entry[] {
    return code === undefined ? [] : this.byCode.ifRare(code);
  }

  /** The agent without a record that other records link this very name to, if there is one. */
  absentBearer(name: CatalogueName): string | undefined {
    return this.absent.get(foldName(name.text));
  }

  /**
   * The records worth weighing. `complete` is false when a name has more bearers than were taken;
   * `completeInPart`, when a part of it has.
   */
  find(sought: Sought): { found: Set<Entry>; complete: boolean; completeInPart: boolean } {
    const identified = sought.identifiers.map((each) => this.byIdentifier.find(identifierKey(each), sought));
    const named = sought.names.map(({ bare }) => this.byName.find(bare, sought));
    const alike = sought.names.map(({ core }) => this.byCore.find(core, sought));
    const found = new Set([...identified, ...named, ...alike].flatMap((each) => each.found));
    const isComplete = (each: { complete: boolean }): boolean => each.complete;
    return { found, complete: named.every(isComplete), completeInPart: alike.every(isComplete) };
  }

  /** The records that share a rare word with one of the names: where to look for a misspelt one. */
  nearby({ names }: Sought): Entry[] {
    return names.flatMap(wordsOf).flatMap((word) => this.byWord.ifRare(word));
  }

  private shelve(entry: Entry): void {
    const names = [...entry.names, ...entry.citedAs];
    this.byCode.add(entry.agent.codes, entry);
    this.byIdentifier.add(entry.agent.sameAs.map(identifierOf).map(identifierKey), entry);
    this.byName.add(
      names.map(({ bare }) => bare),
      entry,
    );
    this.byCore.add(
      names.map(({ core }) => core),
      entry,
    );
    this.byWord.add(names.flatMap(wordsOf), entry);
  }
}

/** The identifier that a link stands for. An address outside the known authority files can agree, but never disagree. */
export function identifierOf(iri: string): Identifier {
  const entry = authorityOf(iri);
  if (entry) return { authority: entry.name, property: entry.name, value: entry.id };
  const address = iri.replace(/^https?:\/\/|\/$/g, '');
  return { authority: 'web', property: `//${address}`, value: address };
}

function identifierKey({ property, value }: Identifier): string {
  return `${property} ${value}`;
}

function wordsOf({ bare }: CatalogueName): string[] {
  return bare.split(' ').filter((word) => word.length > 2);
}

function entryOf(agent: DescribedAgent): Entry {
  const { iri, label, kind } = agent;
  const identifiers: Counterpart['identifiers'] = {};
  for (const { property, value } of agent.sameAs.map(identifierOf)) {
    identifiers[property] = including(identifiers[property], value);
  }
  // A heading is copied from the preferred name, whose years may not be those of the record's dates.
  const inName = lifetimeInHeading(label);
  const [begin, end] = [agent.begin.concat(inName.begin), agent.end.concat(inName.end)];
  const names = [...new Set(agent.names.map(({ text }) => text))].map((text) => catalogueName(text, kind));
  return {
    id: iri,
    label,
    description: '',
    kind,
    begin,
    end,
    identifiers,
    agent,
    names,
    citedAs: [],
    related: new Set(),
  };
}

/** Notes that one record links to another, and calls it `name`. */
function relate(entry: Entry, other: Entry, name: string): void {
  entry.related.add(other.id);
  other.related.add(entry.id);
  const isKnown = ({ text }: CatalogueName): boolean => text === name;
  if (name && !other.names.some(isKnown) && !other.citedAs.some(isKnown)) {
    other.citedAs.push(catalogueName(name, other.agent.kind));
  }
}
