/** How often a particle stands: once, at most once, any number of times, or at least once. */
export type Occurs = '' | '?' | '*' | '+';

/** A content model, or a part of one: a child, a sequence or a choice. */
export type Particle =
  { name: string; occurs: Occurs } | { separator: ', ' | ' | '; items: Particle[]; occurs: Occurs };

/** Reads a content model in the notation of a DTD, such as `a, (b | c)*`. The outer brackets are optional. */
export function parseParticle(text: string): Particle {
  const tokens = text.match(/[(),|?*+]|[^\s(),|?*+]+/g) ?? [];
  let next = 0;

  function group(): Particle {
    const items: Particle[] = [];
    let separator: ', ' | ' | ' = ', ';
    for (let token = tokens[next++]; token !== undefined && token !== ')'; token = tokens[next++]) {
      const last = items.at(-1);
      if (token === '|') separator = ' | ';
      else if (token === '(') items.push(group());
      else if (last && (token === '?' || token === '*' || token === '+')) last.occurs = token;
      else if (token !== ',') items.push({ name: token, occurs: '' });
    }
    return { separator, items, occurs: '' };
  }

  return group();
}
