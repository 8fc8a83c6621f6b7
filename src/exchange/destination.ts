import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { convertRecord, identifyRecord } from '../convert/engine/convert-record.js';
import { lostInternal } from '../export/internal/lost-internal.js';
import { replaceFile } from '../files/atomic-file.js';
import { readRecords } from '../input/read-records.js';
import type { Mappings } from '../mapping/load-mappings.js';
import type { Mapping } from '../mapping/mapping.js';
import { areNamesakes } from '../model/namesakes.js';
import { InputError, type Problem } from '../problem.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import { counted } from '../values/counts.js';
import { DEFAULT_LIMITS } from '../xml/input-limits.js';
import { parseRecord } from '../xml/parse.js';
import type { XmlDocument } from '../xml/tree.js';
import { fileName, folded } from './file-names.js';
import type { ExportedRecord } from './graphs.js';

interface HeldRecord {
  document: XmlDocument;
  mapping: Mapping;
}

/** A folder that records are exported to. A record replaces an earlier version of itself there, and no other description. */
export class Destination {
  private readonly written = new Set<string>();
  /** The names that the folder had, by the form in which file systems compare them. */
  private readonly present: Map<string, string>;

  /** With `force`, a record replaces its earlier version even where that has internal content which it lacks. */
  constructor(
    private readonly path: string,
    private readonly mappings: Mappings,
    private readonly force = false,
  ) {
    this.present = new Map((existsSync(path) ? readdirSync(path) : []).map((name) => [folded(name), name]));
  }

  /** Writes a record and gives its file, with a warning if that is not the one it would have had. Throws an `InputError`. */
  async write(record: ExportedRecord): Promise<{ file: string; notes: Problem[] }> {
    const notes: Problem[] = [];
    for (let number = 1; ; number++) {
      const name = fileName(record.id, number);
      if (this.written.has(folded(name))) continue;
      const file = join(this.path, this.present.get(folded(name)) ?? name);
      if (await this.isFor(record, file)) {
        if (this.written.size === 0) mkdirSync(this.path, { recursive: true });
        this.written.add(folded(name));
        replaceFile(file, record.xml);
        return { file, notes };
      }
      const message = `${file} holds another record, so "${record.id}" is written beside it`;
      notes[0] ??= { severity: 'warning', code: 'name-taken', message };
    }
  }

  private async isFor(record: ExportedRecord, file: string): Promise<boolean> {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return true;
    const [held, fresh] = [readFileSync(file), Buffer.from(record.xml)];
    if (held.equals(fresh)) return true;
    const mappings = this.mappings.withProfile(record.profile);
    const { records, isDamaged } = await recordsIn(file, held, mappings);
    if (isDamaged && !this.force) throw refusal(file, 'holds a record that cannot be read');
    const [old] = records;
    if (!old) return true;
    const [now] = (await recordsIn(file, fresh, mappings)).records;
    if (!now || records.length > 1) return false;
    const lost = lostInternal({ root: old.document.root, ...old }, { root: now.document.root, ...now });
    if (!isSameRecord(old, now, record.id)) return false;
    if (lost.length === 0 || this.force) return true;
    throw refusal(file, `has ${counted(lost.length, 'internal element')} that this export lacks`, lost[0]?.line);
  }
}

function refusal(file: string, reason: string, line?: number): InputError {
  const message = `this file ${reason}, and is left as it is; export to another folder, or replace it with --force`;
  return new InputError({ code: 'would-overwrite', file, line, message });
}

async function recordsIn(
  name: string,
  bytes: Buffer,
  mappings: Mappings,
): Promise<{ records: HeldRecord[]; isDamaged: boolean }> {
  const { roots } = mappings;
  const records: HeldRecord[] = [];
  let failed = false;
  async function* chunks() {
    yield bytes;
  }
  for await (const source of readRecords({ name, chunks }, { roots, limits: DEFAULT_LIMITS })) {
    try {
      if ('severity' in source) failed ||= source.severity === 'error';
      else {
        const { document } = parseRecord(source);
        const mapping = mappings.dialectOf(document.root);
        if (mapping) records.push({ document, mapping });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failed = true;
    }
  }
  const start = new RegExp(`<(?:\\w+:)?(?:${roots.join('|')})[\\s>]`);
  return { records, isDamaged: failed && start.test(bytes.toString('latin1').replaceAll('\0', '')) };
}

/** Takes both documents apart. A record with no identifier goes by the name of its file. */
function isSameRecord(old: HeldRecord, now: HeldRecord, id: string): boolean {
  if (old.mapping.describes.types[0] !== now.mapping.describes.types[0]) return false;
  const [was, is] = [old, now].map(({ document, mapping }) => identifyRecord(document, mapping) ?? id);
  if (was !== is && was !== id) return false;
  const options = { base: DEFAULT_BASE, id, layout: false, includeInternal: true, vocabularies: ['rico'] } as const;
  const graphOf = ({ document, mapping }: HeldRecord) => convertRecord(document, mapping, options);
  return !areNamesakes(graphOf(old), graphOf(now));
}
