import { QUESTIONS, type Question } from '../model/questions.js';
import { HeadingIndex } from '../search/heading-index.js';
import type { FacetCount } from '../search/search-index.js';
import type { Store } from '../store/store.js';
import { linkIri } from '../values/iri.js';

/** A question with the choice that fills it in. */
export interface Asked extends Question {
  choice: string;
  /** The headings to choose from, if the question is about one. */
  choices?: FacetCount[];
  text: string;
}

const CHOICES = 200;

/** The questions to which a store has an answer. Its indexes tell that, and no query is run. */
export function answerable(store: Store): Question[] {
  return QUESTIONS.filter(({ needs }) => {
    if (needs === 'dated agent') return someYear(store) !== undefined;
    if ('facet' in needs) return new HeadingIndex(store).has(needs.facet);
    return store.nodes.match({ object: needs.object, limit: 1 }).length > 0;
  });
}

/** Fills a question in with what was chosen or, failing that, with something that the store has. */
export function ask(store: Store, question: Question, chosen: string | null): Asked {
  const { needs, field, query } = question;
  if (needs === 'dated agent') {
    const choice = chosen && /^-?\d{1,4}$/.test(chosen) ? chosen : String(someYear(store));
    return { ...question, choice, text: query(choice) };
  }
  if (!field || !('facet' in needs)) return { ...question, choice: '', text: query('') };
  const choices = new HeadingIndex(store).commonest(needs.facet, CHOICES);
  const choice = chosen && linkIri(chosen) === chosen ? chosen : (choices[0]?.value ?? '');
  return { ...question, choice, choices, text: query(`<${choice}>`) };
}

/** A year in which one of the agents existed. */
function someYear(store: Store): number | undefined {
  const [agent] = store.entries.select(
    "e.sort IS NOT NULL AND e.type IN ('person', 'family', 'corporateBody') AND e.year_from <= e.year_to AND e.entry ->> 3 IS NOT NULL ORDER BY e.sort LIMIT 1",
  );
  return agent?.begin === undefined ? undefined : Number.parseInt(agent.begin, 10);
}
