import { foldName } from '../../values/name-matching.js';
import { likeness, type WrittenName, writtenNames } from '../../values/written-names.js';
import { type Candidate, type Counterpart, NAME_POINTS, weigh } from '../candidate.js';
import { explain, WIKIDATA } from '../evidence.js';
import type { Finding } from '../sheet-findings.js';
import { afterRejection, decide, isPlausible } from '../verdict.js';
import type { Agent } from '../wanted-agent.js';
import { LookupError } from './exchange.js';
import { type Item, inLanguage } from './item.js';
import { isOtherKind, kindOf } from './kinds.js';

/** One search by name. */
export interface NameSearch {
  text: string;
  language: string;
}

const SEARCHES_A_ROUND = 8;
const LONGEST_SEARCH = 250;

/** The search for one agent's item: what is still to be asked, and what has been found. */
export class Inquiry {
  /** Why a look-up that this agent needed gave no answer. */
  failure: string | undefined;
  /** False when a name has more bearers than were read. */
  allSeen = true;
  private readonly names: WrittenName[] = [];
  private readonly usual: NameSearch[] = [];
  private readonly rare: NameSearch[] = [];
  private readonly languages: string[];
  private readonly candidates = new Map<string, Candidate>();
  private readonly notes: string[] = [];
  private hasSearched = false;
  private passedOver = false;

  /** A name that states no language is searched for in `language`. The `rejected` items are not proposed again. */
  constructor(
    readonly agent: Agent,
    language: string,
    private readonly rejected: string[] = [],
  ) {
    const seen = new Set<string>();
    for (const name of agent.names) {
      const tag = (name.language || language).toLowerCase();
      for (const written of writtenNames(name.text, agent.kind)) {
        const key = `${tag} ${foldName(written.text)}`;
        this.names.push(written);
        if (seen.has(key) || written.text.length > LONGEST_SEARCH) continue;
        seen.add(key);
        (written.form === 'rare' ? this.rare : this.usual).push({ text: written.text, language: tag });
      }
    }
    this.languages = [agent.names[0]?.language.toLowerCase() || language, language];
  }

  /** Whether any of these names is like one of the agent's. */
  answersTo(names: string[]): boolean {
    return names.length === 0 || bestName(this.names, names) !== undefined;
  }

  /** Takes in what came of asking for the item `id`: the item, a failure, or nothing if it does not exist. */
  consider(id: string, item: Item | LookupError | undefined): void {
    const isLinked = this.agent.items.includes(id);
    if (item instanceof LookupError) this.failure ??= item.message;
    else if (item && !isLinked && this.rejected.includes(item.id)) this.passedOver = true;
    else if (item && !this.candidates.get(item.id)?.isLinked) {
      const seen = {
        isLinked,
        isOtherKind: isOtherKind(item, this.agent.kind),
        name: bestName(this.names, item.names),
      };
      this.candidates.set(item.id, weigh(this.agent, counterpartOf(item, this.languages), seen));
    }
    const note = item instanceof LookupError || !isLinked ? undefined : linkNote(id, item);
    if (note && !this.notes.includes(note)) this.notes.push(note);
  }

  /** The searches to make next. A record may have hundreds of name forms: the later ones are tried only while nothing fits. */
  nextSearches(): NameSearch[] {
    const found = [...this.candidates.values()];
    const isSettled = this.hasSearched
      ? found.some((each) => isPlausible(each) && !each.isLinked && each.shared.length === 0)
      : decide(found, true).status === 'match';
    if (this.failure || isSettled) return [];
    this.hasSearched = true;
    return (this.usual.length > 0 ? this.usual : this.rare).splice(0, SEARCHES_A_ROUND);
  }

  /** The agent's row in the review file. */
  finding(): Finding {
    const { agent, failure, notes } = this;
    const row = { agent: agent.iri, name: agent.label };
    // What did arrive may lack the very rival that would have stopped a match.
    if (failure) return { ...row, status: 'failed', evidence: `The look-up failed: ${failure}.` };
    const verdict = afterRejection(decide([...this.candidates.values()], this.allSeen), this.passedOver);
    const { best } = verdict;
    const status = verdict.status === 'none' && (notes.length > 0 || !this.allSeen) ? 'review' : verdict.status;
    const cutShort = !best && !this.allSeen ? ['More items have this name than were checked'] : [];
    const isNameless = !best && agent.names.length === 0;
    const sentences = isNameless ? ['The record gives no name to search for'] : explain(agent, verdict, WIKIDATA);
    const evidence = `${[...notes, ...sentences, ...cutShort].join('. ')}.`;
    if (!best) return { ...row, status, evidence };
    return {
      ...row,
      item: best.item.id,
      label: best.item.label,
      score: best.score,
      status,
      evidence,
    };
  }
}

function linkNote(id: string, item: Item | undefined): string | undefined {
  if (!item) return `The record links to ${id}, which does not exist`;
  return item.id === id ? undefined : `${id} redirects to ${item.id}`;
}

/** The closest of `theirs` to any of `ours`. */
function bestName(ours: WrittenName[], theirs: string[]): Candidate['name'] {
  let best: Candidate['name'];
  for (const text of theirs) {
    const direct = text.includes(',') ? writtenNames(text, 'person')[0]?.text : undefined;
    for (const name of ours) {
      const found = likeness(name, text) ?? (direct && name.surname ? likeness(name, direct) : undefined);
      if (found === 'same') return { likeness: found, text };
      if (found && (!best || NAME_POINTS[found] > NAME_POINTS[best.likeness])) best = { likeness: found, text };
    }
  }
  return best;
}

/** An item as it is weighed, described in the first of these languages that it has. */
function counterpartOf(item: Item, languages: string[]): Counterpart {
  const { id, begin, end, identifiers } = item;
  const [label, description] = [inLanguage(item.labels, languages), inLanguage(item.descriptions, languages)];
  return { id, label, description, kind: kindOf(item), begin, end, identifiers };
}
