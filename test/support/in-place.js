import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertRecords } from '../../dist/convert/convert-records.js';
import { exportOnto } from '../../dist/index.js';
import { folderWith } from './cli.js';

/** The N-Quads of a folder's records. */
export async function quadsOf(folder, options) {
  let text = '';
  for await (const event of convertRecords([folder], { format: 'nq', jobs: 1, ...options })) {
    if (event.kind === 'record') text += Buffer.concat(event.output).toString();
  }
  return text;
}

/** An archive's own files, and a file of the RDF that was converted from them. */
export class Archive {
  static async of(files, options) {
    const archive = new Archive();
    archive.folder = folderWith(files);
    archive.rdf = join(folderWith(), 'archive.nq');
    writeFileSync(archive.rdf, await quadsOf(archive.folder, options));
    return archive;
  }

  read(name, encoding = 'utf8') {
    return readFileSync(join(this.folder, name), encoding);
  }

  write(name, content) {
    writeFileSync(join(this.folder, name), content);
  }

  /** Changes each line of the RDF but the layouts. A line that becomes undefined is deleted. */
  edit(change, to = this.rdf) {
    const lines = readFileSync(this.rdf, 'utf8').split('\n');
    const edited = lines
      .map((line) => (line.includes('ns#layout>') ? line : change(line)))
      .filter((line) => line !== undefined);
    if (edited.join() === lines.join()) throw new Error('the edit changes nothing');
    this.rdf = to;
    writeFileSync(to, edited.join('\n'));
    return this;
  }

  replace(words, others, to) {
    return this.edit((line) => line.replaceAll(words, others), to);
  }

  add(...statements) {
    writeFileSync(this.rdf, statements.map((statement) => `${statement} .\n`).join(''), { flag: 'a' });
    return this;
  }

  /** Writes the edits in place. The result has the `errors` too. */
  async onto(options) {
    const errors = [];
    const onProblem = (problem) => problem.severity === 'error' && errors.push(problem);
    return { ...(await exportOnto(this.rdf, this.folder, { jobs: 1, onProblem, ...options })), errors };
  }
}
