import { PREFIXES } from '../../rdf/vocabulary.js';
import { TYPES } from './types.js';

/** What the service offers. `url` is its own address, as the client reaches it. */
export function manifest(url: string, base: string, title: string): object {
  const suggest = (what: string) => ({ service_url: url, service_path: `/suggest/${what}` });
  return {
    versions: ['0.2'],
    name: title,
    identifierSpace: `${base}agent/`,
    schemaSpace: PREFIXES.rico,
    defaultTypes: TYPES,
    view: { url: `${url}/view?id={{id}}` },
    preview: { url: `${url}/preview?id={{id}}`, width: 430, height: 200 },
    suggest: { entity: suggest('entity'), property: suggest('property'), type: suggest('type') },
    extend: { propose_properties: { service_url: url, service_path: '/properties' }, property_settings: [] },
  };
}
