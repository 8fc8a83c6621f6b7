import { createHash } from 'node:crypto';
import { Addresses, decoded } from '../page-addresses.js';
import { type Parameters, queryOf } from '../parameters.js';

/** What a file of the site is to hold. */
export type Wanted =
  | { kind: 'home' | 'search' }
  | { kind: 'browse'; parameters: Parameters }
  | { kind: 'page'; iri: string; parameters: Parameters }
  | { kind: 'asset'; name: string }
  | { kind: 'download'; iri: string; extension: string };

/** Where a unit without a page is told: on which page of which unit, and in which row. */
export interface RowPlace {
  host: string;
  page: number | undefined;
  anchor: string;
}

/** What all the pages of one site share. */
export interface Plan {
  /** Every file that a page has linked to, by its path. It grows as the pages are made. */
  files: Map<string, Wanted>;
  rows: Map<string, RowPlace>;
}

/** What some file system or host cannot hold, or what could be taken for one of the site's own files. */
const UNSAFE = /[\p{C}/\\:*?"<>|%#]|^[. ]|[. ]$|^$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|\.(html|xml|ttl)$/iu;
const LONGEST_NAME = 150;

/** Links for one file of a static site. They are relative, so the site works at any path, and each plans its file. */
export class StaticAddresses extends Addresses {
  override readonly isServed = false;
  private readonly up: string;

  constructor(
    base: string,
    private readonly plan: Plan,
    file = 'index.html',
  ) {
    super(base);
    this.up = '../'.repeat(file.split('/').length - 1);
  }

  override route(path: string, parameters: Parameters = {}): string {
    if (path === 'search') return this.link('search/index.html', { kind: 'search' }) + queryOf(parameters);
    if (path.startsWith('assets/'))
      return this.link(path, { kind: 'asset', name: path.slice('assets/'.length) }) + queryOf(parameters);
    if (path !== 'browse') return this.link('index.html', { kind: 'home' });
    const { type, letter, page } = parameters;
    const folders = [type, letter === '#' ? 'other' : letter].flatMap((part) => (part ? `${part}/` : []));
    return this.link(`browse/${folders.join('')}${fileOf({ page })}`, { kind: 'browse', parameters });
  }

  override page(iri: string, parameters: Parameters = {}): string {
    const row = this.plan.rows.get(iri);
    if (row) return `${this.page(row.host, { page: row.page })}#${row.anchor}`;
    return this.link(`${this.folderOf(iri)}/${fileOf(parameters)}`, { kind: 'page', iri, parameters });
  }

  override download(iri: string, extension: string): string {
    return this.link(`${this.folderOf(iri)}.${extension}`, { kind: 'download', iri, extension });
  }

  override hasPage(unit: string): boolean {
    return !this.plan.rows.has(unit);
  }

  /** As far as it can, a folder follows its IRI, so that the IRI leads there when the site stands at the base. */
  private folderOf(iri: string): string {
    const path = this.pathOf(iri);
    return path ? path.split('/').map(safeName).join('/') : `describe/${digestOf(iri)}`;
  }

  private link(file: string, wanted: Wanted): string {
    if (!this.plan.files.has(file)) this.plan.files.set(file, wanted);
    return this.up + linkTo(file) || './';
  }
}

/** The link to a file from the top of the site. */
export function linkTo(file: string): string {
  return file
    .replace(/(?<=^|\/)index\.html$/, '')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}

function fileOf({ page, view }: Parameters): string {
  return view ? `${view}.html` : page ? `page-${page}.html` : 'index.html';
}

function safeName(segment: string): string {
  const name = decoded(segment);
  if (!UNSAFE.test(name) && Buffer.byteLength(name) <= LONGEST_NAME) return name;
  return `${name.replace(/[^A-Za-z\d]+/g, '-').slice(0, 60)}-${digestOf(segment)}`;
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
