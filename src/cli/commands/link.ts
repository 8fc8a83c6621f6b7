import { type Command, Option } from 'commander';
import { checkCall, type LinkFlags } from '../reconcile/sheet-flags.js';
import { addSourceOptions } from '../source-options.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

/** Adds `link`, which finds the authority records of headings or, with `--apply`, takes in the reviewed result. */
export function register(program: Command): void {
  const command = program
    .command('link')
    .description('find your authority record for each name in your finding aids, and apply the links that you accept')
    .argument('[input...]', 'finding aids and authority records: XML files, folders or archives')
    .option('-o, --output <path>', 'the CSV to write or add to or, with --apply, the folder for the copies of the XML')
    .option('--reviewer <name>', 'whom the maintenance events name')
    .optionsGroup('Finding:')
    .option('--duplicates <file.csv>', 'list the authority records that look like duplicates')
    .option('--create <dir>', 'write an authority record for each creator that has none')
    .addOption(
      new Option('--to <dialect>', 'the dialect of those records (default: eac2)').choices(['eac2', 'eac2010']),
    )
    .option('--agency <name>', 'the archive that maintains them (default: the repository of the finding aid)')
    .optionsGroup('Applying:')
    .addOption(
      new Option('--apply <file.csv>', 'add the links that this reviewed file marks as match').conflicts([
        'create',
        'duplicates',
      ]),
    )
    .option('--force', 'let a link take the place of another identifier that a heading has');
  addExamples(
    addXmlOptions(addSourceOptions(command, 'work on', { external: false })),
    'link finding-aids/ agents/ -o names.csv',
    'link finding-aids/ --create agents/ -o names.csv',
    'link finding-aids/ --apply names.csv -o linked/',
    'link --store archive/ --apply names.csv',
  ).action(async (inputs: string[], flags: LinkFlags) => {
    checkCall(inputs, flags, [
      [!flags.create && (flags.to || flags.agency), '--to and --agency go with --create DIR'],
      [flags.shard, 'link takes no --shard, because each name is compared with all the authority records'],
    ]);
    if (flags.apply === undefined) return (await import('../reconcile/link-names.js')).linkNames(inputs, flags);
    return (await import('../reconcile/apply.js')).apply(flags.apply, 'records', inputs, flags);
  });
}
