// Writes the reference part of docs/mapping.md from the rules.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadMappings } from '../dist/mapping/load-mappings.js';
import { MARK, reference } from './reference/page.js';

const PAGE = new URL('../docs/mapping.md', import.meta.url);
const [introduction] = readFileSync(PAGE, 'utf8').split(MARK);
writeFileSync(PAGE, `${introduction}${MARK}\n${reference(loadMappings())}`);
