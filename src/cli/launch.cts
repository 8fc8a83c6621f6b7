#!/usr/bin/env node
// Scripts call `convert` once for each file, and Node takes several times longer to load and compile its modules than
// to convert a record. So the build joins them into one file and keeps its compiled code; see scripts/bundle-convert.js.
import fs = require('node:fs');
import vm = require('node:vm');

const BUNDLE = `${__dirname}/convert.bundle.cjs`;
const COMPILED = `${__dirname}/convert.bundle.v8`;

/** Code that another version of Node compiled is ignored by V8, which then compiles the source. */
function runBundle(): vm.Script {
  const cachedData = fs.existsSync(COMPILED) ? fs.readFileSync(COMPILED) : undefined;
  const source = `(function (require, __filename) {${fs.readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new vm.Script(source, { filename: BUNDLE, cachedData });
  script.runInThisContext()(require, BUNDLE);
  return script;
}

if (require.main === module) {
  if (process.argv[2] === 'convert') runBundle();
  else import('./main.js');
}

export = { BUNDLE, COMPILED, runBundle };
