import { importerNamed } from '../export/importers/importer.js';
import { NOT_IMPORTED, StepRunner } from '../export/importers/run-steps.js';
import { loadModel } from '../mapping/content-models/content-model.js';
import { parsePlace } from '../mapping/rules/path.js';
import { valueAt } from '../mapping/rules/place.js';
import { parseXml } from '../xml/parse.js';
import { writeXml } from '../xml/write-xml.js';
import type { ExportOptions } from './export-options.js';
import type { ExportEvent } from './graphs.js';

/**
 * A record is exported alone, but an importer may need to be told what another record says, such as the kind of a
 * related agent. The records that lack something wait for the end of the export, and then take the steps of `across`.
 */
export async function* completeAcrossRecords(
  events: AsyncIterable<ExportEvent> | Iterable<ExportEvent>,
  { to, supply }: ExportOptions,
): AsyncGenerator<ExportEvent> {
  const importer = importerNamed(to);
  const others: Record<string, string> = Object.create(null);
  const waiting: (ExportEvent & { kind: 'record' })[] = [];
  for await (const event of events) {
    const across = event.kind === 'record' ? importer?.dialects[event.dialect]?.across : undefined;
    if (event.kind === 'record' && across)
      others[event.id] = valueAt(parseXml(event.xml).root, parsePlace(across.others));
    if (event.kind === 'record' && across && event.notes.some(({ code }) => code === NOT_IMPORTED)) waiting.push(event);
    else yield event;
  }
  if (!importer) return;
  const informed = { ...importer, tables: { ...importer.tables, others } };
  for (const event of waiting) {
    const { dialect } = event;
    const document = parseXml(event.xml);
    const runner = new StepRunner(document.root, dialect, informed, supply);
    const problems = importer.dialects[dialect]?.across?.steps.flatMap((step) => runner.run(step)) ?? [];
    const notes = [...event.notes.filter(({ code }) => code !== NOT_IMPORTED), ...problems];
    yield { ...event, notes, xml: writeXml(document, loadModel(dialect)) };
  }
}
