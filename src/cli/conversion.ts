import { createReadStream, rmSync } from 'node:fs';
import { extname } from 'node:path';
import { convertRecords } from '../convert/convert-records.js';
import { ScratchFolder } from '../files/scratch-folder.js';
import { formatOf, type RdfFormat } from '../rdf/format.js';
import { createWriter } from '../rdf/write-rdf.js';
import { counted } from '../values/counts.js';
import { CommandInputs } from './inputs.js';
import { convertOptions, type XmlFlags } from './options.js';
import { type Output, openOutput } from './output.js';
import { exitOnSignals } from './signals.js';
import { Summary } from './summary.js';
import { Tally } from './tally.js';

export interface ConvertFlags extends XmlFlags {
  output?: string;
  format?: RdfFormat;
}

/** Extensions that name no RDF format, but leave only one that fits. */
const LOOSE_EXTENSIONS: Record<string, RdfFormat> = { '.json': 'jsonld', '.xml': 'rdfxml' };

/** Does the work of `convert`. */
export async function runConversion(paths: string[], flags: ConvertFlags): Promise<void> {
  const { output: path = '-' } = flags;
  const options = convertOptions(flags);
  const inputs = new CommandInputs(paths, options.limits);
  inputs.protectFrom(flags.output, flags.report);
  const format = flags.format ?? formatOf(path) ?? LOOSE_EXTENSIONS[extname(path).toLowerCase()] ?? 'ttl';
  const [measureCoverage, spoolFolder] = [Boolean(flags.report), new ScratchFolder().path];
  const records = convertRecords(inputs.xmlFiles(), { ...options, format, measureCoverage, spoolFolder });
  exitOnSignals();
  const { header, separator, footer } = createWriter(format, options);
  const output = openOutput(path);
  const summary = new Summary(flags);
  const tally = new Tally();
  const nothingWasRead = () => tally.isEmpty && summary.errors > 0;

  async function* content(): AsyncGenerator<string | Uint8Array> {
    let started = false;
    for await (const event of records) {
      if (event.kind === 'problem') {
        summary.problem(event.problem);
        continue;
      }
      for (const warning of event.warnings) summary.problem(warning);
      tally.add(event);
      summary.progress(tally.records, inputs.share);
      if (event.statements === 0) continue;
      const lead = started ? separator : header;
      started = true;
      if (lead) yield lead;
      yield* event.spooled ? takeFile(event.spooled) : event.output;
    }
    inputs.remarkIn(summary, tally.isEmpty && !flags.shard);
    if (!nothingWasRead()) yield (started ? '' : header) + footer;
  }

  await writeAll(content(), output, /\.gz$/i.test(path));
  // A mistyped folder must not cost the output of the last good run.
  if (nothingWasRead()) output.discard();
  else output.commit();
  tally.noteIn(summary);
  const place = path === '-' || nothingWasRead() ? '' : ` in ${path}`;
  const headline = `Converted ${counted(tally.records, 'record')} to ${counted(tally.statements, 'statement')}${place}`;
  summary.finish(headline, tally.details());
}

async function* takeFile(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: 1 << 20 });
  rmSync(path);
}

async function writeAll(content: AsyncIterable<string | Uint8Array>, output: Output, gzipped: boolean): Promise<void> {
  const drain = async (chunks: typeof content) => {
    for await (const chunk of chunks) await output.write(chunk);
  };
  if (!gzipped) return drain(content);
  const [{ pipeline }, { createGzip }] = await Promise.all([import('node:stream/promises'), import('node:zlib')]);
  await pipeline(content, createGzip(), drain);
}
