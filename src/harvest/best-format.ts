import { draftOf } from '../mapping/drafts.js';
import type { Mappings } from '../mapping/load-mappings.js';
import { InputError } from '../problem.js';
import type { Format } from './repository.js';

/** The prefix of the format that suits us best. Throws an {@link InputError} when none is EAD or EAC-CPF. */
export function bestPrefix(formats: Format[], mappings: Mappings, url: string): string {
  const [best] = formats
    .map((format) => ({ ...format, merit: meritOf(format, mappings) }))
    .filter(({ merit }) => merit > 0)
    .sort((a, b) => b.merit - a.merit);
  if (best) return best.prefix;
  const offered = formats.map(({ prefix }) => prefix).join(', ') || 'no format';
  const message = `the repository offers ${offered}, and no EAD or EAC-CPF; to harvest one all the same, give --prefix`;
  throw new InputError({ code: 'no-format', file: url, message });
}

/** A namespace that we know counts for most, and then the later version. ArchivesSpace gives a namespace of its own. */
function meritOf({ prefix, namespace }: Format, mappings: Mappings): number {
  const dialect = mappings.ofNamespace(namespace);
  if (dialect) return mappings.preferred().includes(dialect) ? 3 : 2;
  return !draftOf(namespace) && /(^|[^a-z])(ape)?(ead|eac)/i.test(prefix) ? 1 : 0;
}
