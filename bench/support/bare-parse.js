// The baseline: saxes reads a file, or each XML file below a folder, on one thread, with namespaces, and keeps nothing.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';

const path = process.argv[2];
const below = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const files = statSync(path).isDirectory() ? below(path).filter((file) => /\.xml$/i.test(file)) : [path];

for (const file of files) new SaxesParser({ xmlns: true }).write(readFileSync(file, 'utf8')).close();
