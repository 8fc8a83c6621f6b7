import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { exportFiles } from '../../dist/exchange/export-files.js';
import { parseXml } from '../../dist/xml/parse.js';
import { tidy } from '../../dist/xml/tree.js';
import { corpusRecords, descendants } from './official-schemas.js';

const QUOTED = /("(?:[^"\\]|\\.)*"); it is kept as a note/;

/** The text nodes of a record that have a letter or a digit. */
const textsOf = (root) =>
  descendants(root).flatMap(({ element }) =>
    element.children.filter((child) => typeof child === 'string' && /[\p{L}\p{N}]/u.test(child)).map(tidy),
  );

/**
 * Migrates the corpus's files of a dialect, up to a size. Gives the number of their text values; those that were `moved`,
 * which are the text of a note or stand in the result only inside one; and all warnings of a move, attributes included.
 */
export async function movedValues(from, to, largest = Infinity) {
  const folder = `../shared/corpus/${from}`;
  const files = readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => /\.xml$/i.test(file) && statSync(file).size <= largest);
  const results = new Map(files.map((file) => [file, { starts: [], texts: [] }]));
  const messages = [];
  for await (const { source, xml, notes } of exportFiles(files, { to, includeInternal: true, jobs: 1 })) {
    if (!xml) continue;
    const moves = notes.filter(({ code }) => code === 'moved').map(({ message }) => message);
    const { starts, texts } = results.get(source);
    for (const message of moves) starts.push(JSON.parse(QUOTED.exec(message)[1]).replace(/…$/, ''));
    for (const text of textsOf(parseXml(xml).root)) texts.push(text);
    messages.push(...moves);
  }
  let [values, moved] = [0, []];
  for (const { file, document } of await corpusRecords(from)) {
    if (!results.has(file)) continue;
    const { starts, texts } = results.get(file);
    const marks = [...new Set(starts)].map((start) => `: ${start}`);
    const notes = new Set(texts.filter((text) => marks.some((mark) => text.includes(mark))));
    const [noted, rest] = [[...notes], texts.filter((text) => !notes.has(text))].map((part) => part.join('\n'));
    for (const text of textsOf(document.root)) {
      values++;
      const own = starts.indexOf(text);
      if (own >= 0) starts.splice(own, 1);
      if (own >= 0 || (noted.includes(text) && !rest.includes(text))) moved.push(text);
    }
  }
  return { values, moved, messages };
}
