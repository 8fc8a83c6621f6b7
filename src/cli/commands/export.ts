import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ExportOptions } from '../../export/export-options.js';
import { importerNames } from '../../export/importers/importer.js';
import { addExamples, addXmlOptions, convertOptions } from '../options.js';
import { addSourceOptions, type SourceFlags } from '../source-options.js';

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
    'export records.nq -o xml/',
    'export --store archive/ --onto masters/ --dry-run',
    'export --store archive/ --include-internal -o xml/',
    'export old/ --to eac2 -o new/ --report migration.json',
    'export records/ --for archivesspace -o import/',
    'export their-rico/ --to eac2 --agency "Port Archive" -o xml/',
  );
}

async function run(paths: string[], flags: ExportFlags, command: Command): Promise<void> {
  const fromStore = flags.store !== undefined || flags.endpoint !== undefined;
  if (fromStore === paths.length > 0) command.error('error: give one of INPUT, --store DIR and --endpoint URL');
  if (flags.onto !== undefined) return writeInPlace(flags.onto, paths, flags);
  if (flags.output === undefined) command.error('error: give the folder to write to, with -o DIR or --onto DIR');
  if (fromStore) return (await import('../store-export.js')).exportStore(flags.output, flags, exportOptions(flags));
  const { exportFiles } = await import('../../export/export-files.js');
  const { mappingsFor } = await import('../../export/graphs.js');
  const { ExportFolder } = await import('../export-folder.js');
  const { CommandInputs } = await import('../inputs.js');
  const options = { ...convertOptions(flags), ...exportOptions(flags) };
  const inputs = new CommandInputs(paths, options.limits);
  inputs.protectFrom(flags.report);
  const folder = new ExportFolder(flags.output, mappingsFor(options));
  await folder.write(exportFiles(folder.outside(inputs.files(), paths), options), flags);
}

async function writeInPlace(folder: string, paths: string[], flags: ExportFlags): Promise<void> {
  const { runOnto } = await import('../export-onto.js');
  const { CommandInputs } = await import('../inputs.js');
  const { store, dryRun, force } = flags;
  const options = { ...convertOptions(flags), ...exportOptions(flags), dryRun, force };
  new CommandInputs(paths, options.limits).protectFrom(flags.report);
  await runOnto(store === undefined ? paths : { store }, folder, options, flags);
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
