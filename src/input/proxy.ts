import { UsageError } from '../problem.js';

/** As much of `fetch` as our clients use. */
export type Fetch = (
  url: URL,
  init: { headers: Record<string, string>; signal: AbortSignal; redirect?: 'follow' | 'manual' },
) => Promise<Response>;

/**
 * A `fetch` that goes through the proxy of `HTTPS_PROXY` or `HTTP_PROXY`, except to the hosts of `NO_PROXY`.
 * As in curl, a name in lower case comes first, and a proxy with no scheme is taken to speak HTTP.
 */
export function proxiedFetch(env: NodeJS.ProcessEnv = process.env): Fetch {
  const [httpProxy, httpsProxy] = [proxyIn(env, 'HTTP_PROXY'), proxyIn(env, 'HTTPS_PROXY')];
  if (!httpProxy && !httpsProxy) return fetch;
  const noProxy = env.no_proxy || env.NO_PROXY || '';
  const ready = import('undici').then((undici) => ({
    undici,
    // Most proxies open tunnels only to port 443, so plain HTTP is handed over as it is.
    dispatcher: new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy, proxyTunnel: false }),
  }));
  return async (url, init) => {
    const { undici, dispatcher } = await ready;
    return undici.fetch(url, { ...init, dispatcher }) as unknown as Response;
  };
}

function proxyIn(env: NodeJS.ProcessEnv, name: string): string {
  const value = (env[name.toLowerCase()] || env[name] || '').trim();
  const address = !value || value.includes('://') ? value : `http://${value}`;
  if (!address || (/^https?:/i.test(address) && URL.canParse(address))) return address;
  // The value may hold a password, so the message leaves it out.
  throw new UsageError(`${name} is not the address of an HTTP proxy; give one such as http://proxy.example.org:3128`);
}
