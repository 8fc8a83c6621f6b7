import { createHash, randomBytes } from 'node:crypto';

export interface Credentials {
  user: string;
  password: string;
}

const DIGEST_HASHES: Record<string, string> = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' };

/** Makes the `Authorization` header of one request. */
export type Authorizer = (method: string, url: URL) => string;

/** The answer to a `WWW-Authenticate` header: by digest (RFC 7616) where that is offered, else basic. */
export function authorizerFor(challenge: string, { user, password }: Credentials): Authorizer | undefined {
  const digest = /\bDigest\s+(.*)/is.exec(challenge)?.[1];
  if (!digest) {
    const basic = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
    return /\bBasic\b/i.test(challenge) ? () => basic : undefined;
  }
  const fields = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of digest.matchAll(/(\w+)=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g)) {
    if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare);
  }
  const { realm = '', nonce = '', opaque, qop, algorithm = 'MD5' } = Object.fromEntries(fields);
  const hashName = DIGEST_HASHES[algorithm.toUpperCase().replace('-SESS', '')];
  if (!hashName) return undefined;
  const hash = (...parts: string[]) => createHash(hashName).update(parts.join(':')).digest('hex');
  let count = 0;
  return (method, url) => {
    const uri = url.pathname + url.search;
    const [nc, cnonce] = [(++count).toString(16).padStart(8, '0'), randomBytes(8).toString('hex')];
    const key = hash(user, realm, password);
    const secret = /-sess$/i.test(algorithm) ? hash(key, nonce, cnonce) : key;
    const response = hash(secret, nonce, ...(qop ? [nc, cnonce, 'auth'] : []), hash(method, uri));
    const quoted = Object.entries({ username: user, realm, nonce, uri, response, opaque, cnonce: qop && cnonce })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}="${value?.replace(/["\\]/g, '\\$&')}"`);
    return `Digest ${[...quoted, `algorithm=${algorithm}`, ...(qop ? ['qop=auth', `nc=${nc}`] : [])].join(', ')}`;
  };
}
