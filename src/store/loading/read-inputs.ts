import { basename } from 'node:path';
import type { ConvertOptions } from '../../convert/convert-options.js';
import { eachRecord } from '../../convert/each-record.js';
import type { Identifiers } from '../../convert/identifiers.js';
import { settingsOf } from '../../convert/worker-settings.js';
import type { InputFile } from '../../input/list-inputs.js';
import type { Problem } from '../../problem.js';
import type { PackedRecord } from '../packing/pack-record.js';
import { rulesOf } from '../record-rules.js';
import { fallsToShard } from '../shards.js';
import { RdfFiles } from './rdf-files.js';
import { task } from './xml-task.js';

/** A record on its way into a store. */
export interface Incoming {
  record: PackedRecord;
  /** Where it was read. */
  file?: string;
  /** Of a record that was XML: its identifier, and the digest by which a copy of it is known. */
  xml?: { id: string; digest: string };
}

export interface ReadOptions extends ConvertOptions {
  base: string;
  /** Those that are taken by records of the same run that need not be read. */
  identifiers?: Identifiers;
  /** Hears of the bytes of input that have been dealt with. */
  onBytes?(bytes: number): void;
}

/** The records of XML files as they are met, then those of RDF files, packed for a store on all cores. */
export async function* readInputs(
  files: AsyncIterable<InputFile | Problem> | InputFile[],
  options: ReadOptions,
): AsyncGenerator<Incoming | Problem> {
  const { shard, jobs, onBytes } = options;
  const rules = rulesOf(options);
  const rdf = new RdfFiles(options.base);
  const incoming = (record: PackedRecord, file?: string, xml?: Incoming['xml']): Incoming => {
    return { record: { ...record, rules, fileName: file && basename(file) }, file, xml };
  };

  async function* xmlFiles(): AsyncGenerator<InputFile | Problem> {
    for await (const file of files) {
      const item = 'severity' in file || file.kind === 'xml' ? file : await rdf.add(file);
      if (item) yield item;
    }
  }

  try {
    for await (const event of eachRecord(xmlFiles(), task, settingsOf(options), jobs, options.identifiers)) {
      if (event.kind === 'record') onBytes?.(event.length);
      if (event.kind === 'problem') yield event.problem;
      else yield* [...event.warnings, incoming(event.record, event.file, { id: event.id, digest: event.digest })];
    }
    let renamed = 0;
    for await (const each of rdf.records((iri) => fallsToShard(iri, shard), rules, jobs)) {
      renamed += each.renamed ?? 0;
      onBytes?.(each.bytes ?? 0);
      if (each.problem) yield each.problem;
      if (each.record) yield incoming(each.record, each.file);
    }
    const message = `terms of RiC-O 0.2 or 1.0 were renamed to those of 1.1, in ${renamed} statements`;
    if (renamed > 0) yield { severity: 'warning', code: 'earlier-rico', message };
  } finally {
    rdf.close();
  }
}
