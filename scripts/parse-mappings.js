// Checks the package's mapping files and stores them parsed, so that no run has to.
import { storeParsedMappings } from '../dist/mapping/files/sources.js';

try {
  storeParsedMappings();
} catch (error) {
  console.error(error.name === 'UsageError' ? error.message : error);
  process.exit(1);
}
