import { eastAsianWidth } from 'get-east-asian-width';
import type { Term } from '../rdf/graph.js';
import { shorten } from '../rdf/vocabulary.js';
import type { Results } from '../sparql/results.js';
import { printable } from './terminal.js';

const GAP = '  ';
const NARROWEST = 12;
/** One long text must not push the other columns of every row out of sight. */
const WIDEST_PADDING = 100;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** Results as aligned columns. Given the `room` of a terminal, long values are shortened so that no row wraps. */
export function formatTable({ variables, rows }: Results, room = Infinity): string {
  const lines = [variables, ...rows.map((row) => variables.map((name) => cell(row[name])))];
  const widths = variables.map((_, i) => lines.reduce((widest, line) => Math.max(widest, widthOf(line[i] ?? '')), 0));
  let cap = room === Infinity ? WIDEST_PADDING : room;
  const total = () => widths.reduce((sum, width) => sum + Math.min(width, cap) + GAP.length, -GAP.length);
  while (total() > room && cap > NARROWEST) cap--;
  const fitted = widths.map((width) => Math.min(width, cap));
  lines.splice(
    1,
    0,
    fitted.map((width) => '─'.repeat(width)),
  );
  const fit = (text: string, i: number) => {
    const shown = room === Infinity ? text : shortened(text, cap);
    return shown + ' '.repeat(Math.max(0, (fitted[i] ?? 0) - widthOf(shown)));
  };
  return lines.map((line) => `${line.map(fit).join(GAP).trimEnd()}\n`).join('');
}

function cell(term: Term | undefined): string {
  if (term === undefined) return '';
  return printable(typeof term === 'string' ? shorten(term) : term.text.replace(/\s*[\t\r\n]\s*/g, ' '));
}

/** The columns of a terminal that a text takes. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += INVISIBLE.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) as number);
  return width;
}

/** IRIs differ at their ends, and texts at their beginnings. */
function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const isIri = /^https?:\/\/\S+$/.test(text);
  const kept = isIri ? [...text].slice(-width) : [...text].slice(0, width);
  while (widthOf(kept.join('')) >= width) kept.splice(isIri ? 0 : -1, 1);
  return isIri ? `…${kept.join('')}` : `${kept.join('')}…`;
}
