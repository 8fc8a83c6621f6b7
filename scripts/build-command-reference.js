// Writes the reference part of docs/commands.md from the commands themselves. With --check, fails if it is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { createProgram } from '../dist/cli/program.js';
import { addXmlOptions } from '../dist/cli/xml-flags.js';

const PAGE = new URL('../docs/commands.md', import.meta.url);
const MARK = '<!-- What follows is written by `npm run docs:commands`. -->\n';

const cell = (text) => text.replaceAll('|', '\\|');
const sharedOptions = addXmlOptions(new Command()).options;
const isShared = (option) =>
  sharedOptions.some(({ flags, description }) => flags === option.flags && description === option.description);

function tableOf(command, options) {
  const help = command.createHelp();
  const rows = [
    ...help.visibleArguments(command).map((argument) => [argument.name(), help.argumentDescription(argument)]),
    ...options.filter(({ hidden }) => !hidden).map((option) => [option.flags, help.optionDescription(option)]),
  ];
  const lines = rows.map(([name, meaning]) => `| \`${cell(name)}\` | ${cell(meaning)} |`);
  return ['| Argument | Meaning |', '| --- | --- |', ...lines].join('\n');
}

function sectionOf(command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const examples = help
    .slice(help.search(/^Examples?:/m))
    .split('\n\n')[0]
    .split('\n')
    .slice(1);
  const takesAll = command.options.filter(isShared).length === sharedOptions.length;
  const description = command.description().replace(/\.$/, '');
  return [
    `## ${command.name()}`,
    `\`eac-rdf ${command.name()} ${command.usage()}\`: ${description}.`,
    ['```sh', ...examples.map((line) => line.trim()).filter(Boolean), '```'].join('\n'),
    tableOf(command, takesAll ? command.options.filter((option) => !isShared(option)) : command.options),
    ...(takesAll ? ['It also takes the [flags for reading XML](#flags-for-reading-xml).'] : []),
  ];
}

const { commands } = await createProgram();
const sections = [...commands.flatMap(sectionOf), '## Flags for reading XML', tableOf(new Command(), sharedOptions)];
const old = readFileSync(PAGE, 'utf8');
const page = `${old.slice(0, old.indexOf(MARK))}${MARK}\n${sections.join('\n\n')}\n`;

if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (page !== old) {
  console.error('docs/commands.md is stale; run `npm run docs:commands`.');
  process.exitCode = 1;
}
