import { once } from 'node:events';
import { createServer } from 'node:http';

const error = (code, words = code) => `<error code="${code}">${words}</error>`;
const stamp = (time) => `${new Date(time).toISOString().slice(0, 19)}Z`;
const pack = (state) => Buffer.from(JSON.stringify(state)).toString('base64');

/** A small finding aid. */
export const findingAid = (id, title) =>
  `<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>${id}</eadid></eadheader><archdesc level="fonds"><did><unittitle>${title}</unittitle></did></archdesc></ead>`;

/** What the two stand-ins share: records, a clock that is years from ours, and the verbs. */
class StandIn {
  /** By number: `{ xml, time, set, hidden, deleted, uncached, top }`. */
  records = new Map();
  requests = [];
  time = Date.UTC(2001, 4, 1, 12);
  granularity = 'YYYY-MM-DDThh:mm:ssZ';
  formats = { oai_dc: 'http://www.openarchives.org/OAI/2.0/oai_dc/' };
  /** Sees each request first. It may give `{ status, headers, body }` or `{ content }` to answer in the system's place. */
  intercept = () => undefined;

  async start() {
    this.server = createServer((request, response) => this.respond(request, response)).listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}${this.path}`;
    return this;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  /** Makes or changes a record, a minute after the last change and a minute before the next request. */
  save(number, title, more = {}) {
    const time = this.time + 60_000;
    this.time = time + 60_000;
    this.records.set(number, { number, xml: findingAid(`F${number}`, title), time, ...more });
  }

  asked(verb) {
    return this.requests.filter((request) => request.verb === verb);
  }

  async respond(request, response) {
    const query = Object.fromEntries(new URL(request.url, this.url).searchParams);
    this.requests.push(query);
    const { status = 200, headers, body, content } = (await this.intercept(query, request)) ?? {};
    const envelope = () => `<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:xlink="http://www.w3.org/1999/xlink">
<responseDate>${stamp(this.time)}</responseDate><request>${this.url}</request>${content ?? this.answer(query)}</OAI-PMH>`;
    response.writeHead(status, headers).end(body ?? (status === 200 ? envelope() : ''));
  }

  answer({ verb, identifier, resumptionToken, ...selection }) {
    const wrap = (content) => `<${verb}>${content}</${verb}>`;
    if (verb === 'Identify') return wrap(`<granularity>${this.granularity}</granularity>`);
    if (verb === 'ListMetadataFormats') {
      const describe = ([prefix, namespace]) =>
        `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`;
      return wrap(Object.entries(this.formats).map(describe).join(''));
    }
    if (resumptionToken && Object.keys(selection).length > 0) return error('badArgument');
    const state = resumptionToken ? JSON.parse(Buffer.from(resumptionToken, 'base64')) : selection;
    if (!this.formats[state.metadataPrefix]) return error('cannotDisseminateFormat');
    if (state.from && state.from.length !== this.granularity.length) return error('badArgument');
    if (verb === 'GetRecord') {
      return this.single([...this.records.values()].find((record) => this.idOf(record) === identifier));
    }
    const changed = [...this.records.values()].filter(({ time }) => !state.from || time >= Date.parse(state.from));
    const { page, next } = this.list(changed, state, verb);
    if (page.length === 0) return error('noRecordsMatch');
    const items = page.map((record) => (verb === 'ListRecords' ? this.full(record) : this.header(record)));
    const token = next ? `<resumptionToken>${pack({ ...state, ...next })}</resumptionToken>` : '';
    return wrap(items.join('') + token);
  }

  header(record, sets = '') {
    const datestamp = stamp(record.time).slice(0, this.granularity.length);
    const status = record.deleted ? ' status="deleted"' : '';
    return `<header${status}><identifier>${this.idOf(record)}</identifier><datestamp>${datestamp}</datestamp>${sets}</header>`;
  }

  full(record) {
    return `<record>${this.header(record)}${record.deleted ? '' : `<metadata>\n${record.xml}\n</metadata>`}</record>`;
  }
}

/** One record a page, by number; then all deletions, 100 a page, whatever the set. A hidden record just is not there. */
export class ArchivesSpace extends StandIn {
  path = '/oai';
  formats = { ...this.formats, oai_ead: 'http://www.loc.gov/ead/', oai_marc: 'http://www.loc.gov/MARC21/slim' };

  idOf({ number, id }) {
    return id ?? `oai:archivesspace//repositories/2/resources/${number}`;
  }

  list(changed, { set, last = 0, deletions }) {
    const live = changed
      .filter((record) => !record.deleted && !record.hidden && (!set || record.set === set) && record.number > last)
      .sort((a, b) => a.number - b.number);
    const deleted = changed.filter((record) => record.deleted).slice(deletions);
    if (deletions !== undefined || live.length === 0) {
      return { page: deleted.slice(0, 100), next: deleted.length > 100 && { deletions: (deletions ?? 0) + 100 } };
    }
    return {
      page: [live[0]],
      next: live.length > 1 ? { last: live[0].number } : deleted.length > 0 && { deletions: 0 },
    };
  }

  single(record) {
    return !record || record.hidden ? error('idDoesNotExist') : `<GetRecord>${this.full(record)}</GetRecord>`;
  }
}

/** One record a page, at an offset in a list that is sorted by time of change. It reports no deletion. */
export class AtoM extends StandIn {
  path = '/;oai';
  formats = { ...this.formats, oai_ead: 'urn:isbn:1-931666-22-9' };

  idOf({ number }) {
    return `oai:atom.example.org:fen_${number}`;
  }

  list(changed, { cursor = 0 }, verb) {
    const all = changed
      .filter(({ deleted, hidden, top }) => !deleted && !hidden && !(top && verb === 'ListRecords'))
      .sort((a, b) => a.time - b.time);
    return { page: all.slice(cursor, cursor + 1), next: all.length > cursor + 1 && { cursor: cursor + 1 } };
  }

  header(record) {
    return super.header(record, `<setSpec>${this.idOf({ number: record.top ?? record.number })}</setSpec>`);
  }

  full(record) {
    return record.uncached ? error('cannotDisseminateFormat', `No EAD for ${this.idOf(record)}.`) : super.full(record);
  }

  single(record) {
    if (!record || record.deleted) return error('idDoesNotExist');
    if (record.hidden) return '';
    return record.uncached ? this.full(record) : `<GetRecord>${this.full(record)}</GetRecord>`;
  }
}
