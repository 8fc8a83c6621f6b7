import { readFileSync } from 'node:fs';
import { Command } from 'commander';

/** The modules in `commands/`, in the order of the help. Each exports `register(program)`. */
const COMMANDS = [
  'convert',
  'export',
  'roundtrip',
  'validate',
  'explain',
  'harvest',
  'load',
  'query',
  'update',
  'history',
  'undo',
  'upgrade',
  'serve',
  'site',
  'reconcile',
  'link',
];

interface CommandModule {
  register(program: Command): void;
}

/** The command line. When the command to run is known, no other is loaded. */
export async function createProgram(wanted?: string): Promise<Command> {
  const { description, version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('eac-rdf')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the options and an example)')
    .addHelpText('after', '\nExample:\n  eac-rdf convert records/ -o records.ttl');
  for (const name of wanted && COMMANDS.includes(wanted) ? [wanted] : COMMANDS) {
    const command: CommandModule = await import(`./commands/${name}.js`);
    command.register(program);
  }
  return program;
}
