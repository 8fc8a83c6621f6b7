import { bytesIn, placeOf, readQuads } from '../../exchange/nquads/byte-ranges.js';
import { QuadIndex } from '../../exchange/nquads/quad-index.js';
import type { InputFile } from '../../input/list-inputs.js';
import { InputError, type Problem, problemOf } from '../../problem.js';
import { formatOf } from '../../rdf/format.js';
import { readRdf } from '../../rdf/read-rdf.js';
import { mapInOrder } from '../../threads/in-order.js';
import { mappingsWith, type Rules } from '../record-rules.js';
import { RdfCollector } from './collector.js';
import { packRdf, type QuadsJob, type RdfOutcome, task } from './quads-task.js';

/** About how many bytes of N-Quads are as much work as one of XML. */
const QUAD_BYTES_PER_XML_BYTE = 10;

/** A record from RDF, with the file that it starts in and how many bytes of the files it stands for. */
export interface RdfRecord extends RdfOutcome {
  file?: string;
  bytes?: number;
}

/**
 * The RDF files of a load. A record's graph in N-Quads is found without parsing it, and then read alone, on any core.
 * All other statements are held in memory until the last file is read, since any file may add to a record.
 */
export class RdfFiles {
  private readonly index = new QuadIndex();
  private readonly collector: RdfCollector;

  constructor(private readonly base: string) {
    this.collector = new RdfCollector(base);
  }

  /** Reads a file, and gives its problem if it has one. */
  async add(file: InputFile): Promise<Problem | undefined> {
    const format = formatOf(file.contentName) ?? 'trig';
    const { add, keep } = this.collector.file(
      file.name,
      format === 'nq' ? `quads${this.index.files.length}` : undefined,
    );
    try {
      const rest = format === 'nq' ? await this.index.add(file) : { content: file.chunks() };
      if ('loose' in rest) readQuads(this.index.files, rest.loose, add);
      else await readRdf(rest.content, format, { file: file.name, base: this.base }, add);
      keep();
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.problem;
      throw error;
    }
  }

  /** Those records of all the files whose IRIs are `wanted`. */
  async *records(wanted: (iri: string) => boolean, rules?: Rules, jobs?: number): AsyncGenerator<RdfRecord> {
    const { collector, index } = this;
    const { files } = index;
    const alone: QuadsJob[] = [];
    const collect = ({ spans }: QuadsJob) => {
      const { add, keep } = collector.file(files[spans[0] ?? 0]?.name, `quads${spans[0]}`);
      readQuads(files, spans, add);
      keep();
    };
    for (const [iri, spans] of index.records) {
      if (collector.knows(iri)) collect({ iri, spans });
      else if (wanted(iri)) alone.push({ iri, spans });
    }
    const weigh = (job: QuadsJob) => bytesIn(job.spans) / QUAD_BYTES_PER_XML_BYTE;
    const crashed = ({ spans }: QuadsJob, cause: Error): RdfOutcome => ({
      problem: problemOf(cause, placeOf(spans, files)),
    });
    for await (const [job, outcome] of mapInOrder(alone, { task, setup: { files, rules }, jobs, weigh, crashed })) {
      if (outcome === 'entangled') collect(job);
      else yield { ...outcome, file: files[job.spans[0] ?? 0]?.name, bytes: bytesIn(job.spans) };
    }
    if (collector.isEmpty) return;
    yield { renamed: collector.upgrade() };
    for (const { file, ...record } of collector.records(await mappingsWith(rules))) {
      if (wanted(record.iri)) yield { ...(await packRdf({ ...record, rules })), file };
    }
  }

  close(): void {
    this.index.close();
  }
}
