import type { Change } from '../store/tables/change-log.js';
import { counted, grouped } from '../values/counts.js';
import { printable } from './terminal.js';

const RECORDS_SHOWN = 20;

/** A change of a store for a person to read: a heading, its text, and its records. */
export function describeChange({ number, time, kind, text, undone, records }: Change): string {
  const heading = `${number}  ${toSeconds(time)}  ${kind}, ${counted(records.length, 'record')}${undone ? `; undone ${toSeconds(undone)}` : ''}`;
  const more = records.length - RECORDS_SHOWN;
  const lines = [
    ...text.trim().split(/\r?\n/),
    ...records.slice(0, RECORDS_SHOWN).map((iri) => `- ${iri}`),
    ...(more > 0 ? [`- and ${grouped(more)} more`] : []),
  ];
  return `${heading}\n${lines.map((line) => `    ${printable(line)}\n`).join('')}`;
}

function toSeconds(time: string): string {
  return time.replace(/\.\d+Z$/, 'Z');
}
