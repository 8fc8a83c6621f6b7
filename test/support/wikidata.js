import { once } from 'node:events';
import { createServer } from 'node:http';
import { Wikidata } from '../../dist/reconcile/wikidata/api.js';
import { Client } from '../../dist/reconcile/wikidata/api-client.js';
import { Cache } from '../../dist/reconcile/wikidata/cache.js';
import { folderWith } from './cli.js';

const LANGUAGES = ['en', 'fr', 'de', 'zh', 'zh-hant', 'mul'];
const GREGORIAN = 'http://www.wikidata.org/entity/Q1985727';

/** A claim in the shape that `wbgetentities` gives. */
export function claim(property, value, rest = {}) {
  const type = typeof value === 'string' ? 'string' : value.time ? 'time' : 'wikibase-entityid';
  return {
    mainsnak: { snaktype: 'value', property, datavalue: { value, type } },
    type: 'statement',
    rank: 'normal',
    ...rest,
  };
}

/** A time value, at the precision of `date` unless `rest` gives another. */
export function time(date, rest = {}) {
  const [year, month = '00', day = '00'] = date.split('-');
  const precision = 8 + date.split('-').length;
  return { time: `+${year}-${month}-${day}T00:00:00Z`, precision, calendarmodel: GREGORIAN, ...rest };
}

/** An invented item: a human unless `is` gives another class. */
export function item(
  id,
  label,
  { language = 'en', aliases = [], description, is = 5, born, died, ids = {}, claims } = {},
) {
  const dates = is === 5 ? { P569: born, P570: died } : { P571: born, P576: died };
  const values = [
    ['P31', { 'entity-type': 'item', 'numeric-id': is, id: `Q${is}` }],
    ...Object.entries(dates).flatMap(([property, date]) => (date ? [[property, time(date)]] : [])),
    ...Object.entries(ids),
  ];
  return {
    id,
    type: 'item',
    labels: { [language]: { language, value: label } },
    descriptions: description ? { en: { language: 'en', value: description } } : {},
    aliases: { [language]: aliases.map((value) => ({ language, value })) },
    claims: {
      ...Object.fromEntries(values.map(([property, value]) => [property, [claim(property, value)]])),
      ...claims,
    },
  };
}

function searchNames(items, { search, language, limit, continue: offset = 0 }, pageSize) {
  if (!LANGUAGES.includes(language)) return { error: { code: 'badvalue', info: 'Unrecognized value for "language".' } };
  const hits = items.flatMap(({ id, labels, aliases = {} }) => {
    const names = [language, 'mul', 'en'].flatMap((each) => [labels[each] ?? [], aliases[each] ?? []].flat());
    const name = names.find(({ value }) => value.toLowerCase().startsWith(search.toLowerCase()));
    return name ? [{ id, title: id, label: names[0].value, match: { language: name.language, text: name.value } }] : [];
  });
  const end = Number(offset) + Math.min(limit, pageSize);
  const more = end < hits.length && end <= 50 && { 'search-continue': end };
  return { searchinfo: { search }, search: hits.slice(offset, end), ...more, success: 1 };
}

function searchStatements(items, { srsearch, srlimit, sroffset = 0 }, pageSize) {
  if (srsearch.length > 300) return { error: { code: 'cirrussearch-query-too-long', info: 'Too long.' } };
  const terms = srsearch.replace('haswbstatement:', '').split('|');
  const holds = ({ claims = {} }, [property, value]) =>
    claims[property]?.some(({ mainsnak }) => mainsnak.datavalue?.value === value);
  const hits = items.filter((each) => terms.some((term) => holds(each, term.split('='))));
  const end = Number(sroffset) + Math.min(srlimit, pageSize);
  const search = hits.slice(sroffset, end).map(({ id }) => ({ ns: 0, title: id }));
  return { ...(end < hits.length && { continue: { sroffset: end, continue: '-||' } }), query: { search } };
}

function getEntities(items, { ids }, redirects) {
  const wanted = ids.split('|');
  if (wanted.length > 50) return { error: { code: 'toomanyvalues', info: 'The limit is 50.' } };
  if (!wanted.every((id) => /^Q\d{1,9}$/.test(id))) return { error: { code: 'no-such-entity', info: 'Invalid id.' } };
  const entity = (id) => {
    const found = items.find((each) => each.id === (redirects[id] ?? id));
    return found ? { ...found, ...(redirects[id] && { redirects: { from: id, to: found.id } }) } : { id, missing: '' };
  };
  return { entities: Object.fromEntries(wanted.map((id) => [id, entity(id)])), success: 1 };
}

/**
 * Starts a stand-in for the Action API on loopback. `intercept(parameters, count)` may give `{ status, headers, body }`
 * to send instead of the answer, or `'silence'`.
 */
export async function startWikidata(items = [], { redirects = {}, pageSize = 50, intercept } = {}) {
  const standIn = { requests: [], mostAtOnce: 0, intercept };
  let open = 0;
  const answer = (parameters) => {
    if (parameters.action === 'wbsearchentities') return searchNames(items, parameters, pageSize);
    if (parameters.action === 'query') return searchStatements(items, parameters, pageSize);
    return getEntities(items, parameters, redirects);
  };
  const server = createServer((request, response) => {
    const parameters = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
    standIn.requests.push({ ...parameters, method: request.method, userAgent: request.headers['user-agent'] });
    const special = standIn.intercept?.(parameters, standIn.requests.length);
    if (special === 'silence') return;
    const { status = 200, headers = {}, body = answer(parameters) } = special || {};
    standIn.mostAtOnce = Math.max(standIn.mostAtOnce, ++open);
    setTimeout(() => {
      open--;
      response.writeHead(status, { 'content-type': 'application/json', ...headers });
      response.end(typeof body === 'string' ? body : JSON.stringify(body));
    }, 1);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  standIn.api = `http://127.0.0.1:${server.address().port}/w/api.php`;
  standIn.close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return standIn;
}

/** A clock on which every wait is over at once. `waits` lists them. */
export function fastClock() {
  let now = Date.UTC(2020, 0, 1);
  const waits = [];
  const sleep = async (milliseconds) => {
    const end = now + milliseconds;
    waits.push(milliseconds);
    await new Promise(setImmediate);
    now = Math.max(now, end);
  };
  return { waits, now: () => now, sleep };
}

/** A client of the stand-in that never really waits, with a cache of its own unless a `folder` is given. */
export function connect({ api }, { folder = folderWith(), days = 30, ...options } = {}) {
  const clock = fastClock();
  const client = new Client({ api, contact: 'archivist@example.org', clock, env: {}, ...options });
  return { clock, client, wikidata: new Wikidata(client, new Cache(folder, api, days)) };
}
