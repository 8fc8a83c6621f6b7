// Writes mappings/models/*.json from the official schemas: node scripts/build-models.js FOLDER_OF_SCHEMAS
import { writeFileSync } from 'node:fs';
import { buildModels } from './models/build.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/build-models.js FOLDER_OF_SCHEMAS');
  process.exit(2);
}
for (const [file, text] of buildModels(folder)) {
  writeFileSync(new URL(`../mappings/models/${file}`, import.meta.url), text);
}
