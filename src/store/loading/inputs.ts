import type { ConvertOptions } from '../../convert/convert-options.js';
import type { InputFile } from '../../input/list-inputs.js';
import { DESCRIBES } from '../../mapping/record-terms.js';
import { InputError, type Problem } from '../../problem.js';
import { formatOf } from '../../rdf/format.js';
import { readRdf } from '../../rdf/read-rdf.js';
import { fallsToShard, type IncomingRecord, incomingRecord } from '../record.js';
import { mappingsWith, rulesOf } from '../rules.js';
import { INTERNAL_MARK, withholdInternal } from '../withhold.js';
import { RdfCollector } from './collector.js';

/** The records of XML files as they are met, then those of RDF files, which are read as one graph. */
export async function* readInputs(
  files: AsyncIterable<InputFile | Problem> | InputFile[],
  options: ConvertOptions & { base: string },
): AsyncGenerator<IncomingRecord | Problem> {
  const { base, shard } = options;
  const rules = rulesOf(options);
  const collector = new RdfCollector(base);

  async function* xmlFiles(): AsyncGenerator<InputFile | Problem> {
    for await (const file of files) {
      const problem = 'severity' in file || file.kind === 'xml' ? file : await collect(file, collector, base);
      if (problem) yield problem;
    }
  }

  const { convertRecords } = await import('../../convert/convert-records.js');
  const both = { format: 'nt', includeInternal: false, keepInternal: true } as const;
  for await (const event of convertRecords(xmlFiles(), { ...options, ...both })) {
    if (event.kind === 'problem') {
      yield event.problem;
      continue;
    }
    const { iri, file, withheld, output, whole = output } = event;
    yield* event.warnings;
    const entities = entitiesOf(iri, whole);
    yield incomingRecord({ iri, file, entities, rules, withheld, whole, public: event.whole && output });
  }
  const renamed = collector.upgrade();
  if (renamed > 0) {
    const message = `terms of RiC-O 0.2 or 1.0 were renamed to those of 1.1, in ${renamed} statements`;
    yield { severity: 'warning', code: 'earlier-rico', message };
  }
  for (const record of collector.isEmpty ? [] : collector.records(await mappingsWith(rules))) {
    if (fallsToShard(record.iri, shard)) yield* guarded({ ...record, rules });
  }
}

/** RDF that was converted with its internal content still shows which that is, and is kept from the public too. */
async function* guarded(record: IncomingRecord): AsyncGenerator<IncomingRecord | Problem> {
  if (!INTERNAL_MARK.test(Buffer.concat(record.whole).toString('latin1'))) return yield record;
  try {
    yield await withholdInternal(record, record.rules);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `${record.iri} is withheld whole, as its internal content cannot be told apart: ${error.problem.message}`;
    yield { severity: 'warning', code: 'internal-content', message };
    yield { ...record, withheld: 1, public: [] };
  }
}

async function collect(file: InputFile, collector: RdfCollector, base: string): Promise<Problem | undefined> {
  const statements = collector.file();
  try {
    await readRdf(file.chunks(), formatOf(file.contentName) ?? 'trig', { file: file.name, base }, statements.add);
    statements.keep();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
}

/** Reads only the lines that matter. A record with schema.org alone has none, and stands for its entity. */
function entitiesOf(iri: string, triples: Uint8Array[]): string[] {
  const text = Buffer.concat([Buffer.from('\n'), ...triples]);
  const start = Buffer.from(`\n<${iri}> <${DESCRIBES}> <`);
  const entities: string[] = [];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
    entities.push(text.toString('utf8', at + start.length, text.indexOf('>', at + start.length)));
  }
  return entities.length > 0 ? entities : [iri];
}
