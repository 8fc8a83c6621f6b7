import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const RECORDS_PER_COPY = 100;
const FILES_PER_SERIES = 99;

const folder = mkdtempSync(join(tmpdir(), 'eac-rdf-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

/** A path in a folder that is removed when the benchmarks end. */
export const scratch = (name) => join(folder, name);

/** A count of records at a scale, in whole copies of the corpus that they are grown from. */
export const scaled = (count, scale) => Math.max(1, Math.round((count * scale) / RECORDS_PER_COPY)) * RECORDS_PER_COPY;

/** A folder of `count` authority records (a multiple of 100), each in a file of its own or all in one. */
export function authorityRecords(count, { oneFile = false } = {}) {
  const path = scratch(`agents-${count}-${oneFile ? 'one' : 'many'}`);
  const args = [join(SHARED, 'tools/grow_corpus.py'), String(count / RECORDS_PER_COPY), path];
  if (!existsSync(path)) execFileSync('python3', oneFile ? [...args, '--one-file'] : args);
  return path;
}

/** One EAD 2002 file of `count` components, in series of a hundred. */
export function largeFindingAid(count) {
  const path = scratch(`components-${count}.xml`);
  writeFileSync(
    path,
    `<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader><eadid>large</eadid><filedesc><titlestmt><titleproper>Port records</titleproper></titlestmt></filedesc></eadheader>
  <archdesc level="fonds"><did><unittitle>Port records</unittitle></did><dsc>\n`,
  );
  for (let first = 0; first < count; first += FILES_PER_SERIES + 1) {
    const files = Array.from({ length: Math.min(FILES_PER_SERIES, count - first - 1) }, (_, i) => file(first + i + 1));
    appendFileSync(
      path,
      `<c level="series"><did><unittitle>Series ${first}</unittitle></did>\n${files.join('')}</c>\n`,
    );
  }
  appendFileSync(path, '</dsc></archdesc></ead>\n');
  return path;
}

function file(number) {
  const year = 1850 + (number % 150);
  return `  <c level="file">
    <did>
      <unitid>PR/${number}</unitid>
      <unittitle>Letters on berth ${number}</unittitle>
      <unitdate normal="${year}/${year + 2}">${year}-${year + 2}</unitdate>
      <container type="box">${Math.ceil(number / 20)}</container>
    </did>
    <scopecontent><p>Dues, repairs and disputes at berth ${number}.</p></scopecontent>
  </c>\n`;
}

/** A folder with `copies` of a tenth of one university's finding aids. Ten are the size of its whole archive. */
export function grownArchive(copies) {
  const path = scratch(`archive-${copies}`);
  if (!existsSync(path)) execFileSync('python3', [join(SHARED, 'tools/grow_archive.py'), String(copies), path]);
  return path;
}
