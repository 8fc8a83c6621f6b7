import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';

const FOLDER = new URL('../../../mappings/importers/', import.meta.url);

/** A place that must have a value; a list of them; or for each, what a value must match. */
export type Tests = string | string[] | Record<string, string>;

/** Which elements something is about. */
export interface Selection {
  for: string;
  /** Leaves out so many of the first in each element that the path starts at. */
  skip?: number;
  /** All of these must hold. */
  if?: Tests;
  /** None of these may. */
  unless?: Tests;
}

/** Where a value comes from. */
export interface Source {
  from?: string | string[];
  join?: string;
  replace?: [pattern: string, replacement: string][];
  match?: string;
  as?: string;
  is?: string;
}

/** One change to a record. docs/content-models.md explains the keys. */
export interface Step extends Selection, Source {
  do: 'set' | 'add' | 'remove' | 'rename' | 'wrap' | 'unwrap' | 'move' | 'lift' | 'join' | 'note' | 'noteText' | 'warn';
  /** It is only for records that were read with this profile, and so are written in its way. */
  profile?: string;
  at?: string;
  into?: string;
  beside?: string;
  apart?: string[];
  keep?: boolean;
  why?: string;
}

/** The shape that an importer wants one dialect in. */
export interface Shape {
  /** Empty for the form of the DTD. Default: the dialect's. */
  namespace?: string;
  prefixes?: Record<string, string>;
  steps: Step[];
  /** Steps that are taken at the end of an export, with the table `others`: the value at a place in each record, by its identifier. */
  across?: { others: string; steps: Step[] };
  /** What the importer fails without. */
  needs?: (Selection & { what: string; supply?: string })[];
}

/** What one system's importers take: a file of mappings/importers. */
export interface Importer {
  title: string;
  tables?: Record<string, Record<string, string>>;
  dialects: Record<string, Shape>;
}

let names: string[] | undefined;
const loaded = new Map<string, Importer>();

/** The systems that can be exported for. */
export function importerNames(): string[] {
  names ??= readdirSync(FOLDER).map((file) => file.replace(/\.yaml$/, ''));
  return names;
}

/** The importer of this name, if it is one. It is read once. */
export function importerNamed(name: string | undefined): Importer | undefined {
  if (name === undefined || !importerNames().includes(name)) return undefined;
  if (!loaded.has(name)) loaded.set(name, parse(readFileSync(new URL(`${name}.yaml`, FOLDER), 'utf8')));
  return loaded.get(name);
}

/** The keys of `--supply` that an importer's steps read. */
export function settingsOf({ dialects }: Importer): string[] {
  const steps = Object.values(dialects).flatMap((shape) => [...shape.steps, ...(shape.across?.steps ?? [])]);
  const places = steps.flatMap(({ from }) => from ?? []);
  return places.flatMap((place) => /^\{(\w+)\}$/.exec(place)?.[1] ?? []);
}

/** The mapping to write a record with, when `to` names a dialect or an importer. A record of another kind keeps its own. */
export function targetOf(origin: Mapping, to: string | undefined, mappings: Mappings): Mapping {
  const wanted = to === undefined ? [] : Object.keys(importerNamed(to)?.dialects ?? { [to]: true });
  const targets = wanted.map((name) => mappings.withProfile(origin.profile).dialect(name));
  return targets.find(({ describes }) => describes.types[0] === origin.describes.types[0]) ?? origin;
}
