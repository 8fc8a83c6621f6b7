import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../../problem.js';
import { itemId } from '../../reconcile/item-id.js';
import { isContact, LOOKUP_DEFAULTS } from '../../reconcile/options.js';
import { addExamples, addXmlOptions, positiveInteger } from '../options.js';
import type { ReconcileFlags } from '../reconcile/flags.js';
import { addSourceOptions, seconds } from '../source-options.js';

/** Adds `reconcile`, which looks agents up in Wikidata or, with `--apply`, takes in the reviewed result. */
export function register(program: Command): void {
  const command = program
    .command('reconcile')
    .description("find the agents' Wikidata items, and apply the links that you accept")
    .argument('[input...]', 'XML files, folders or archives')
    .option('-o, --output <path>', 'the CSV to write or, with --apply, the folder for the copies of the XML');
  const group = (heading: string, ...options: Option[]): void => {
    for (const option of options) command.addOption(option.helpGroup(heading));
  };
  group(
    'Looking up:',
    new Option('--contact <email>', "how Wikidata's operators can reach you (required)").argParser(contact),
    new Option('--api <url>', 'the Action API to ask').default(LOOKUP_DEFAULTS.api).argParser(address),
    new Option('--language <tag>', 'the language of names in records that state none')
      .default(LOOKUP_DEFAULTS.language)
      .argParser(language),
    new Option('--rate <n>', 'the most requests in a minute').default(LOOKUP_DEFAULTS.rate).argParser(positiveInteger),
    new Option('--timeout <seconds>', 'how long to wait for one reply')
      .default(LOOKUP_DEFAULTS.timeout)
      .argParser(seconds),
    new Option('--refresh', 'ask again what the cache already holds'),
  );
  group(
    'Applying:',
    new Option('--apply <file.csv>', 'add the links that this reviewed file marks as match'),
    new Option('--reviewer <name>', 'whom the maintenance event names (default: the program)'),
    new Option('--quickstatements <file>', 'write the matches as commands for QuickStatements'),
    new Option('--id-property <P…>', "in that file, your archive's identifier property").argParser(property),
    new Option('--archive <Q…>', 'in that file, your archive\'s item, for "archives at"').argParser(item),
  );
  addExamples(
    addXmlOptions(addSourceOptions(command, 'work on', { external: false })),
    'reconcile agents/ --contact you@example.org -o links.csv',
    'reconcile agents/ --apply links.csv -o linked/',
    'reconcile --store store --apply links.csv',
    'reconcile --apply links.csv --quickstatements links.txt --id-property P3599',
  ).action(async (inputs: string[], flags: ReconcileFlags) => {
    checkCall(inputs, flags);
    if (flags.apply === undefined) return (await import('../reconcile/look-up.js')).lookUp(inputs, flags);
    return (await import('../reconcile/apply.js')).apply(flags.apply, inputs, flags);
  });
}

function checkCall(inputs: string[], flags: ReconcileFlags): void {
  const { apply, store, output, quickstatements } = flags;
  const hasSource = inputs.length > 0 || store !== undefined;
  const faults: [unknown, string][] = [
    [!hasSource && !apply, 'name the XML to read, or a store with --store'],
    [!hasSource && apply && !quickstatements, 'say what to apply the links to: XML files with -o, or --store'],
    [!apply && !flags.contact, 'Wikidata asks for a way to reach you: add --contact EMAIL'],
    [apply && inputs.length > 0 && !output, 'add -o with a folder for the copies of the XML'],
    [
      apply && inputs.length === 0 && output,
      'with --apply, -o is the folder for copies of XML files; name the files too',
    ],
    [
      quickstatements && !flags.idProperty && !flags.archive,
      '--quickstatements needs --id-property, --archive or both',
    ],
    [
      !quickstatements && (flags.idProperty || flags.archive),
      '--id-property and --archive go with --quickstatements FILE',
    ],
    [apply && flags.shard, '--apply takes no --shard, because records of several shards may share a file'],
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new UsageError(fault[1]);
}

function checked(value: string | false | undefined, advice: string): string {
  if (!value) throw new InvalidArgumentError(advice);
  return value;
}

function contact(value: string): string {
  return checked(isContact(value) && value, 'Give an email address, in ASCII.');
}

function address(value: string): string {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  const isUsable = url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
  return checked(isUsable && value, `Give an address such as ${LOOKUP_DEFAULTS.api}.`);
}

function language(value: string): string {
  return checked(/^[a-z]{2,3}(?:-[a-z\d]+)*$/i.test(value) && value.toLowerCase(), 'Give a tag such as fr or zh-Hant.');
}

function property(value: string): string {
  return checked(/^P[1-9]\d*$/i.test(value) && value.toUpperCase(), 'Give a property such as P3599.');
}

function item(value: string): string {
  return checked(itemId(value), 'Give an item such as Q42.');
}
