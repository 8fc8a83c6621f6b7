import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { expand } from '../../rdf/vocabulary.js';

interface PresentationFile {
  headings: Record<string, string>;
  narrative: string[];
  selfEvident: string[];
  terms: string[];
  inherited: string[];
  markers: string[];
  hidden: string[];
  shortCuts: Record<string, string>;
  impliedTypes: string[];
  levels: Record<string, string>;
  kindOfChange: string;
  kindOfIdentifier: string;
}

const file: PresentationFile = parse(readFileSync(new URL('../../../mappings/pages.yaml', import.meta.url), 'utf8'));
const iri = (name: string) => expand(name) ?? name;

/** How pages present each property, by its IRI. `mappings/pages.yaml` explains the parts. */
export const PRESENTATION = {
  headings: new Map(Object.entries(file.headings).map(([name, heading]) => [iri(name), heading])),
  narrative: new Set(file.narrative.map(iri)),
  selfEvident: new Set(file.selfEvident.map(iri)),
  terms: file.terms.map(iri),
  inherited: file.inherited.map(iri),
  hidden: new Set(file.hidden.map(iri)),
  shortCuts: new Map(Object.entries(file.shortCuts).map(([name, fuller]) => [iri(name), iri(fuller)])),
  impliedTypes: new Set(file.impliedTypes),
  levels: new Map(Object.entries(file.levels)),
  kindOfChange: iri(file.kindOfChange),
  kindOfIdentifier: iri(file.kindOfIdentifier),
} as const;

const MARKER = new RegExp(file.markers.map((marker) => `(?:${marker})`).join('|') || '(?!)', 'g');

/** A text without the marks that an archive leaves in it for its own programs. */
export function withoutMarkers(text: string): string {
  const rest = text.replace(MARKER, '');
  return rest.length === text.length ? text : rest.replace(/^[\s./:;]+/, '').trimEnd();
}
