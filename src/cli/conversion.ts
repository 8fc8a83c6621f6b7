import { extname } from 'node:path';
import { convertToBytes } from '../library/convert-to-bytes.js';
import { formatOf, type RdfFormat } from '../rdf/format.js';
import { counted } from '../values/counts.js';
import { CommandInputs } from './command-inputs.js';
import { type Output, openOutput } from './output.js';
import { exitOnSignals } from './signals.js';
import { Summary } from './summary.js';
import { Tally } from './tally.js';
import { convertOptions, type XmlFlags } from './xml-flags.js';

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
  const tally = new Tally();
  const chunks = convertToBytes(inputs.xmlFiles(), {
    ...options,
    format,
    measureCoverage: Boolean(flags.report),
    onProblem: (problem) => summary.problem(problem),
    onRecord(record) {
      tally.add(record);
      summary.progress(tally.records, inputs.share);
    },
  });
  exitOnSignals();
  const output = openOutput(path);
  const summary = new Summary(flags);
  const nothingWasRead = () => tally.isEmpty && summary.errors > 0;

  async function* content(): AsyncGenerator<Uint8Array> {
    const emptyFile: Uint8Array[] = [];
    for await (const chunk of chunks) {
      if (tally.isEmpty) emptyFile.push(chunk);
      else yield chunk;
    }
    inputs.remarkIn(summary, tally.isEmpty && !flags.shard);
    if (!nothingWasRead()) yield* emptyFile;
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

async function writeAll(content: AsyncIterable<Uint8Array>, output: Output, gzipped: boolean): Promise<void> {
  const drain = async (chunks: typeof content) => {
    for await (const chunk of chunks) await output.write(chunk);
  };
  if (!gzipped) return drain(content);
  const [{ pipeline }, { createGzip }] = await Promise.all([import('node:stream/promises'), import('node:zlib')]);
  // The usual level takes more than twice the time, for a file that is an eighth smaller.
  await pipeline(content, createGzip({ level: 3, chunkSize: 1 << 18 }), drain);
}
