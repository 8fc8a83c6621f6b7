import type { Shard } from '../convert/convert-options.js';
import { isInShard } from '../convert/identifiers.js';
import { decodeId } from '../values/iri.js';

/** Whether a record falls to a shard, as it would by its identifier. Without a shard, every record does. */
export function fallsToShard(iri: string, shard: Shard | undefined): boolean {
  return !shard || isInShard(decodeId(iri.slice(iri.lastIndexOf('/') + 1)), shard);
}
