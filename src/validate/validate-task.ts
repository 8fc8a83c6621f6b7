import { isInShard } from '../convert/identifiers.js';
import { ParsedRecord } from '../convert/record-task.js';
import { mappingsOf, type Settings } from '../convert/worker-settings.js';
import { type Position, type Problem, problemOf } from '../problem.js';
import type { Task } from '../threads/task.js';
import type { RecordSource } from '../xml/record-source.js';
import type { HouseRules } from './checks-file.js';
import { compileHouseRules } from './house-rules.js';
import { type Links, linksOf, placesOfIds } from './record-links.js';
import { checkStructure } from './structure.js';

interface Setup extends Settings {
  schema?: string | undefined;
  houseRules: HouseRules[];
}

/** What is found in one record alone. */
export interface Verdict extends Links {
  id: string;
  dialect: string;
  digest: string;
  /** Where the record starts. */
  start: Position & { file: string };
  problems: Problem[];
  suggestedProfile: string | undefined;
}

/** What is converted must show every value and link, whatever a run would publish. */
const WHOLE: Partial<Settings> = { layout: false, includeInternal: true, vocabularies: ['rico', 'schema'] };

/**
 * Checks a record against its schema and the house rules, and converts it to learn of its values and links.
 * It gives a problem for a record that cannot be read, and nothing for one of another shard.
 */
export const task: Task<Setup, RecordSource | Problem, Verdict | Problem | undefined> = {
  url: import.meta.url,
  async prepare(setup) {
    const mappings = mappingsOf(setup);
    const bySchema =
      setup.schema === undefined ? undefined : (await import('./load-schema.js')).loadSchema(setup.schema);
    const houseRules = setup.houseRules.map(compileHouseRules);

    /** The tree is let go before conversion builds its own. */
    const inspect = (record: ParsedRecord, { file, doctype }: RecordSource) => {
      const document = record.document();
      const { root } = document;
      const { name } = record.mapping;
      const refusals = bySchema ? bySchema(root) : checkStructure(document, name, doctype);
      const faults = refusals.concat(houseRules.flatMap((check) => check(root, name)));
      return { faults, places: placesOfIds(root), start: { file, line: root.line, column: root.column } };
    };

    const judge = (record: ParsedRecord, source: RecordSource): Verdict => {
      const { id, digest, mapping } = record;
      const { faults, places, start } = inspect(record, source);
      const { iri, graph, warnings } = record.convert(WHOLE);
      const problems = [...record.warnings, ...faults, ...doubts(warnings, faults)];
      const suggestedProfile = mappings.suggestProfile(source.text);
      const links = linksOf(graph, iri, mapping, setup.base, places);
      return { id, dialect: mapping.name, digest, start, problems, suggestedProfile, ...links };
    };

    return (source) => {
      if ('severity' in source) return source;
      try {
        const record = new ParsedRecord({ source }, setup, mappings);
        return setup.shard && !isInShard(record.id, setup.shard) ? undefined : judge(record, source);
      } catch (error) {
        return problemOf(error, { file: source.file, line: source.line });
      }
    };
  },
};

/** The warnings of conversion that add to what the schema said. That no rule reads something is no fault of a record. */
function doubts(warnings: Problem[], faults: Problem[]): Problem[] {
  const placeOf = ({ line, column }: Problem): string => `${line}:${column}`;
  const refused = new Set(faults.filter(({ code }) => code === 'bad-value').map(placeOf));
  return warnings.filter((warning) => warning.code !== 'unmapped' && !refused.has(placeOf(warning)));
}
