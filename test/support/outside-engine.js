import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import oxigraph from 'oxigraph';

/**
 * A SPARQL engine on the loopback interface, which takes queries at /query and graphs at /graphs, or both at /both.
 * Its default graph is the union `always`, `when asked` by Oxigraph's parameter, only by a `list` of graphs, or `never`.
 * `engine.refuse(method, graph)` may give a status with which to fail a write, and `engine.writes` lists the others.
 */
export async function startOutsideEngine({ union = 'always', token } = {}) {
  const engine = { store: new oxigraph.Store(), writes: [], tokensOnQueries: 0, refuse() {} };

  function query(form, accept) {
    const graphs = (name) => form.getAll(name).map((iri) => oxigraph.namedNode(iri));
    const isListed = union !== 'never' && form.has('default-graph-uri');
    const dataset = isListed
      ? { default_graph: graphs('default-graph-uri'), named_graphs: graphs('named-graph-uri') }
      : {
          use_default_graph_as_union: union === 'always' || (union === 'when asked' && form.has('union-default-graph')),
        };
    return [200, engine.store.query(form.get('query'), { ...dataset, results_format: accept })];
  }

  function graph({ method, headers }, iri, body) {
    if (token && headers.authorization !== `Bearer ${token}`) return [403];
    const name = oxigraph.namedNode(iri);
    const exists = engine.store.query(`ASK { GRAPH <${iri}> { ?s ?p ?o } }`);
    if (method === 'GET') return exists ? [200, engine.store.dump({ format: 'nt', from_graph_name: name })] : [404];
    const refusal = engine.refuse(method, iri);
    if (refusal) return [refusal];
    engine.writes.push(`${method} ${iri.replace(/.*\//, '')}`);
    if (method !== 'POST') engine.store.update(`DROP SILENT GRAPH <${iri}>`);
    if (method === 'DELETE') return [exists ? 204 : 404];
    engine.store.load(body, { format: 'ttl', to_graph_name: name });
    return [204];
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const body = await text(request);
    let [status, answer] = [405];
    const isGraph = pathname === '/graphs' || (pathname === '/both' && searchParams.has('graph'));
    if (isGraph) [status, answer] = graph(request, searchParams.get('graph'), body);
    else if (request.method === 'POST' && body.startsWith('query=')) {
      engine.tokensOnQueries += Number('authorization' in request.headers);
      [status, answer] = query(new URLSearchParams(body), request.headers.accept);
    }
    response.writeHead(status).end(answer);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const root = `http://127.0.0.1:${server.address().port}/`;
  return Object.assign(engine, {
    endpoint: `${root}query`,
    graphStore: `${root}graphs`,
    both: `${root}both`,
    text: () => engine.store.dump({ format: 'nq' }),
    close: () => new Promise((resolve) => server.close(resolve)),
  });
}
