/**
 * A particle is `{ name }` or `{ separator, items }`, with `occurs` of '', '?', '*' or '+'.
 * This writes one as a DTD would, without brackets that say nothing.
 */
export function writeParticle(particle) {
  const { name, separator, items, occurs } = simplify(particle);
  if (name) return name + occurs;
  const inner = items.map((item) => (item.items && !item.occurs ? `(${writeParticle(item)})` : writeParticle(item)));
  return occurs && items.length ? `(${inner.join(separator)})${occurs}` : inner.join(separator);
}

function simplify(particle) {
  if (particle.name) return particle;
  const items = particle.items
    .map(simplify)
    .flatMap((item) => (item.separator === particle.separator && !item.occurs ? item.items : [item]))
    .filter((item) => item.name || item.items.length);
  if (items.length !== 1) return { ...particle, items };
  const [inner, outer] = [items[0].occurs, particle.occurs];
  return { ...items[0], occurs: inner && outer && inner !== outer ? '*' : inner || outer };
}
