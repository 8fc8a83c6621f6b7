import { MEDIA_TYPES } from '../../rdf/format.js';
import { RESULT_TYPES } from '../../sparql/request.js';
import { negotiate } from '../accept.js';

const { ttl, nt, jsonld, rdfxml } = MEDIA_TYPES;

/** The media types of graphs, by the name of their format. */
export const GRAPH_TYPES = { ttl, nt, jsonld, rdfxml };

/** The type that is given for each more general one that a client may ask for. */
const RESULT_ALIASES = { 'application/json': RESULT_TYPES.json, 'application/xml': RESULT_TYPES.xml };
const GRAPH_ALIASES = {
  'application/json': GRAPH_TYPES.jsonld,
  'application/xml': GRAPH_TYPES.rdfxml,
  'application/x-turtle': GRAPH_TYPES.ttl,
  'text/plain': GRAPH_TYPES.nt,
};

/**
 * The media types to answer with, for a query of either kind. `format` is a parameter for links,
 * which cannot set a header; it takes the place of `Accept` where it names a format of that kind.
 */
export function chooseTypes(accept: string | undefined, format = ''): { resultType?: string; graphType?: string } {
  const choose = (types: Record<string, string>, aliases: Record<string, string>) => {
    if (Object.hasOwn(types, format)) return types[format];
    if (Object.values(types).includes(format)) return format;
    const chosen = negotiate(accept, [...Object.values(types), ...Object.keys(aliases)]);
    return chosen && (aliases[chosen] ?? chosen);
  };
  return { resultType: choose(RESULT_TYPES, RESULT_ALIASES), graphType: choose(GRAPH_TYPES, GRAPH_ALIASES) };
}

/** The `Content-Type` for a media type. Text types would otherwise not be read as UTF-8. */
export function contentType(mediaType: string): string {
  return mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType;
}
