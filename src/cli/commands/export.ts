import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ExportOptions } from '../../exchange/export-options.js';
import { importerNames } from '../../export/importers/importer.js';
import { addSourceOptions, type SourceFlags, sourceOptions } from '../source-options.js';
import { Summary } from '../summary.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

interface ExportFlags extends SourceFlags {
  output?: string;
  onto?: string;
  dryRun?: boolean;
  force?: boolean;
  to?: string;
  for?: string;
  agency?: string;
  agent?: string;
  date?: string;
  supply?: Record<string, string>;
}

/** Adds the `export` command. */
export function register(program: Command): void {
  const command = program
    .command('export')
    .description('turn RDF into XML, a file for each record; given XML, migrate it')
    .argument('[input...]', 'RDF or XML: files, folders, .zip or .gz files, or - for standard input')
    .option('-o, --output <dir>', 'the folder to write to')
    .addOption(
      new Option('--onto <dir>', 'write only the edits, into the XML files that the records came from').conflicts([
        'output',
        'to',
        'layout',
        'endpoint',
      ]),
    )
    .addOption(new Option('--dry-run', 'with --onto: print the diff, and write nothing').conflicts('output'))
    .option('--to <dialect>', 'eac2010, eac2, ead2002 or ead3 (default: the one that each record came from)')
    .addOption(
      new Option('--for <system>', "write what this system's importer takes")
        .choices(importerNames())
        .conflicts(['to', 'onto']),
    )
    .option(
      '--force',
      'replace a file even if it has internal content that the export lacks or, with --onto, changes by someone else',
    )
    .optionsGroup('Values for a record that needs one and has none:')
    .option('--agency <name>', 'the agency that maintains it')
    .option('--agent <name>', 'who maintained it; also who is said to have migrated it')
    .option('--date <date>', 'when, as YYYY-MM-DD; also the date of a migration, which is otherwise today')
    .option('--supply <key=value>', 'any other value, such as language=eng; may be repeated', setting)
    .action(run);
  addExamples(
    addXmlOptions(addSourceOptions(command, 'export')),
    'export records.ttl -o xml/',
    'export --store archive/ --onto masters/ --dry-run',
    'export --store archive/ --include-internal -o xml/',
    'export old/ --to eac2 -o new/ --report migration.json',
    'export records/ --for archivesspace -o import/',
    'export their-rico/ --to eac2 --agency "Port Archive" -o xml/',
  );
}

async function run(paths: string[], flags: ExportFlags, command: Command): Promise<void> {
  const { store, endpoint, output, onto, dryRun, force } = flags;
  if ((store ?? endpoint) === undefined ? paths.length === 0 : paths.length > 0) {
    command.error('error: give one of INPUT, --store DIR and --endpoint URL');
  }
  const summary = new Summary(flags);
  const options = { ...sourceOptions(paths, flags, summary), ...exportOptions(flags), dryRun, force };
  const source = store === undefined ? paths : { store };
  if (onto !== undefined) return (await import('../onto-output.js')).runOnto(source, onto, options, summary);
  if (output === undefined) command.error('error: give the folder to write to, with -o DIR or --onto DIR');
  const { runToFolder } = await import('../export-folder.js');
  await runToFolder(endpoint === undefined ? source : { endpoint }, output, options, summary, Boolean(flags.report));
}

function exportOptions(flags: ExportFlags): ExportOptions {
  const { to, agency, agent, date, supply, layout, includeInternal, profile, mapping } = flags;
  const named = { ...(agency && { agency }), ...(agent && { agent }), ...(date && { date }) };
  return {
    to: flags.for ?? to,
    supply: { ...supply, ...named },
    layout,
    includeInternal,
    profile,
    mappingFiles: mapping,
  };
}

function setting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!key || !value) throw new InvalidArgumentError('Give KEY=VALUE, such as language=eng.');
  return { ...earlier, [key]: value };
}
