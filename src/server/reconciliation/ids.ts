const ENCODED = 'iri-';
const PLAIN = /^[\w.~-]+$/;

/**
 * An agent's id in the service: its record's identifier where that is plain. OpenRefine cannot handle an id with `%`,
 * so any other agent, and one outside the base, goes by its whole IRI in base64url.
 */
export function serviceId(iri: string, base: string): string {
  const rest = iri.startsWith(`${base}agent/`) ? iri.slice(`${base}agent/`.length) : '';
  return PLAIN.test(rest) && !rest.startsWith(ENCODED) ? rest : ENCODED + Buffer.from(iri).toString('base64url');
}

/** The IRI that an id stands for. An IRI stands for itself. */
export function iriOfServiceId(id: string, base: string): string {
  if (id.startsWith(ENCODED)) return Buffer.from(id.slice(ENCODED.length), 'base64url').toString();
  return PLAIN.test(id) ? `${base}agent/${id}` : id;
}
