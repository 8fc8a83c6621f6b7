import { proxiedFetch } from '../input/proxy.js';
import { InputError, UsageError } from '../problem.js';
import type { HarvestOptions } from './harvest-options.js';
import type { ReplyElement } from './oai-reply.js';
import { request } from './oai-request.js';

/** What a repository says of one record. `metadata` is missing from a list of identifiers, and from a deletion. */
export interface Item {
  id: string;
  datestamp: string;
  isDeleted: boolean;
  sets: string[];
  metadata?: ReplyElement;
}

/** An `error` in a reply. */
export interface Complaint {
  code: string;
  message: string;
}

/** One part of a list. `token` leads to the next. */
export interface Page {
  items: Item[];
  /** What the repository said in place of single records. */
  complaints: Complaint[];
  token?: string;
}

/** A metadata format that a repository offers. */
export interface Format {
  prefix: string;
  namespace: string;
}

/** The arguments that choose the records of a list. */
export type Selection = { metadataPrefix: string; set?: string; from?: string };

const ARGUMENTS = ['verb', 'metadataPrefix', 'set', 'from', 'until', 'identifier', 'resumptionToken'];
/** A list that goes on for so many pages with nothing new will not end. */
const IDLE_PAGES = 500;

/** An OAI-PMH 2.0 repository. */
export class Repository {
  /** Its base URL. */
  readonly url: string;
  private readonly fetch = proxiedFetch();

  constructor(
    address: string,
    private readonly options: HarvestOptions,
  ) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new UsageError('give the repository as an http or https address with no password in it');
    }
    // An address that was copied from a browser has the arguments of some request in it.
    for (const name of ARGUMENTS) url.searchParams.delete(name);
    url.hash = '';
    this.url = url.href;
  }

  /** The time by the repository's clock, in the form in which it takes `from`. Empty if it does not tell. */
  async now(): Promise<string> {
    const reply = await this.ask({ verb: 'Identify' });
    const hasSeconds = this.answerIn(reply, 'Identify').textAt('granularity').includes('T');
    const time = new Date(reply.textAt('responseDate'));
    if (Number.isNaN(time.getTime())) return '';
    return hasSeconds ? `${time.toISOString().slice(0, 19)}Z` : time.toISOString().slice(0, 10);
  }

  async formats(): Promise<Format[]> {
    const verb = 'ListMetadataFormats';
    return this.answerIn(await this.ask({ verb }), verb)
      .all('metadataFormat')
      .map((format) => ({ prefix: format.textAt('metadataPrefix'), namespace: format.textAt('metadataNamespace') }));
  }

  /** One record, or what the repository said instead. */
  async record(identifier: string, metadataPrefix: string): Promise<Item | Complaint> {
    const reply = await this.ask({ verb: 'GetRecord', identifier, metadataPrefix });
    const { items, complaints } = pageOf(reply.first('GetRecord') ?? reply);
    return items[0] ?? complaints[0] ?? { code: '', message: 'the reply holds no record' };
  }

  /** The pages of a list, from its start or from a token. When a token has expired, the list starts again, once. */
  async *pages(verb: 'ListRecords' | 'ListIdentifiers', selection: Selection, start?: string): AsyncGenerator<Page> {
    const tokens = new Set<string>();
    const seen = new Set<string>();
    let [token, mayRestart, idle] = [start, true, 0];
    for (;;) {
      const reply = await this.ask(token ? { verb, resumptionToken: token } : { verb, ...selection });
      const codes = complaintsOf(reply).map(({ code }) => code);
      if (codes.includes('noRecordsMatch')) return;
      if (token && mayRestart && codes.includes('badResumptionToken')) {
        // The token of an earlier run may well have expired, which is not held against this one.
        [token, mayRestart] = [undefined, tokens.size === 0];
        tokens.clear();
        seen.clear();
        continue;
      }
      const page = pageOf(this.answerIn(reply, verb));
      const known = seen.size;
      for (const { id } of page.items) seen.add(id);
      for (const { message } of page.complaints) seen.add(message);
      idle = seen.size > known ? 0 : idle + 1;
      const repeats = page.token !== undefined && tokens.has(page.token);
      // The records of a last page still count, but its token is not one to resume from.
      yield repeats || idle >= IDLE_PAGES ? { ...page, token: undefined } : page;
      token = page.token;
      if (!token) return;
      if (repeats) this.fail(`the resumption token "${token}" came a second time, so the list would never end`);
      if (idle >= IDLE_PAGES) this.fail(`${IDLE_PAGES} pages in a row held nothing new, so the list would never end`);
      tokens.add(token);
    }
  }

  private ask(parameters: Record<string, string | undefined>): Promise<ReplyElement> {
    const url = new URL(this.url);
    for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
    return request(this.fetch, url, this.options);
  }

  private answerIn(reply: ReplyElement, verb: string): ReplyElement {
    const said = complaintsOf(reply).map(({ code, message }) => `${code}: ${message}`);
    return reply.first(verb) ?? this.fail(`the repository refused ${verb} (${said.join('; ') || 'it gave no reason'})`);
  }

  private fail(message: string): never {
    throw new InputError({ code: 'harvest-failed', file: this.url, message });
  }
}

function pageOf(list: ReplyElement): Page {
  const items = list.children.flatMap((child): Item[] => {
    const header = child.name === 'header' ? child : child.first('header');
    if (!header) return [];
    const isDeleted = header.attributes.get('status') === 'deleted';
    const [id, datestamp] = [header.textAt('identifier'), header.textAt('datestamp')];
    const sets = header.all('setSpec').map(({ text }) => text);
    return [{ id, datestamp, isDeleted, sets, metadata: child.first('metadata') }];
  });
  return { items, complaints: complaintsOf(list), token: list.textAt('resumptionToken') || undefined };
}

function complaintsOf(element: ReplyElement): Complaint[] {
  return element.all('error').map(({ attributes, text }) => ({ code: attributes.get('code') ?? '', message: text }));
}
