import type { Command } from 'commander';
import { addExamples, addXmlOptions, positiveInteger, type XmlFlags } from '../xml-flags.js';

/** Adds the `explain` command. */
export function register(program: Command): void {
  const command = program
    .command('explain')
    .description('show, for each element, the rule that took it and the statements that it gave')
    .argument('<file>', 'an XML file, or - for standard input')
    .option('--line <n>', 'only the elements that start on this line', positiveInteger)
    .action(async (path: string, flags: XmlFlags & { line?: number }) => {
      await (await import('../explanation.js')).printExplanation(path, flags);
    });
  addExamples(addXmlOptions(command), 'explain record.xml', 'explain record.xml --line 42 --mapping ours.yaml');
}
