import { type Command, InvalidArgumentError, Option } from 'commander';
import { itemId } from '../../reconcile/item-id.js';
import { isContact, LOOKUP_DEFAULTS } from '../../reconcile/lookup-options.js';
import { checkCall, type ReconcileFlags } from '../reconcile/sheet-flags.js';
import { addSourceOptions, seconds } from '../source-options.js';
import { addExamples, addXmlOptions, positiveInteger } from '../xml-flags.js';

/** Adds `reconcile`, which looks agents up in Wikidata or, with `--apply`, takes in the reviewed result. */
export function register(program: Command): void {
  const command = program
    .command('reconcile')
    .description("find the agents' Wikidata items, and apply the links that you accept")
    .argument('[input...]', 'XML files, folders or archives')
    .option('-o, --output <path>', 'the CSV to write or add to or, with --apply, the folder for the copies of the XML');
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
    new Option('--refresh', 'ask again what the cache holds, and about the rows of the CSV that are still open'),
    new Option(
      '--headings',
      'also look up the headings of finding aids that have an identifier, a vocabulary or dates',
    ),
  );
  group(
    'Applying:',
    new Option('--apply <file.csv>', 'add the links that this reviewed file marks as match'),
    new Option('--reviewer <name>', 'whom the maintenance event names (default: the program)'),
    new Option('--force', 'let a link take the place of another identifier that a heading has'),
    new Option('--quickstatements <file>', 'write the matches as commands for QuickStatements'),
    new Option('--id-property <P…>', "in that file, your archive's identifier property").argParser(property),
    new Option('--archive <Q…>', 'in that file, your archive\'s item, for "archives at"').argParser(item),
  );
  addExamples(
    addXmlOptions(addSourceOptions(command, 'work on', { external: false })),
    'reconcile agents/ --contact you@example.org -o links.csv',
    'reconcile agents/ --apply links.csv -o linked/',
    'reconcile --store archive/ --apply links.csv',
    'reconcile --apply links.csv --quickstatements links.txt --id-property P3599',
  ).action(async (inputs: string[], flags: ReconcileFlags) => {
    const isOffered = flags.idProperty || flags.archive;
    checkCall(inputs, flags, [
      [!flags.apply && !flags.contact, 'Wikidata asks for a way to reach you: add --contact EMAIL'],
      [flags.quickstatements && !isOffered, '--quickstatements needs --id-property, --archive or both'],
      [!flags.quickstatements && isOffered, '--id-property and --archive go with --quickstatements FILE'],
    ]);
    if (flags.apply === undefined) return (await import('../reconcile/look-up.js')).lookUp(inputs, flags);
    return (await import('../reconcile/apply.js')).apply(flags.apply, 'wikidata', inputs, flags);
  });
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
