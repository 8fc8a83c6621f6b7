export type { ConvertOptions } from './convert/convert-options.js';
export type { ExportOptions } from './exchange/export-options.js';
export type { ExportedRecord } from './exchange/graphs.js';
export type { HarvestOptions, HarvestTotals } from './harvest/harvest-options.js';
export { convert, type QuadStream } from './library/convert.js';
export { type BytesOptions, convertToBytes, type RecordTotals } from './library/convert-to-bytes.js';
export { type ExplainOptions, type Explanation, explain } from './library/explain.js';
export { exportRecords, type Quads } from './library/export.js';
export { type ExportOntoOptions, exportOnto, type OntoResult } from './library/export-onto.js';
export { type ExportToFolderOptions, exportToFolder, type WrittenFile } from './library/export-to-folder.js';
export { harvest } from './library/harvest.js';
export type { Input } from './library/inputs.js';
export { type LinkOptions, type LinkResult, link } from './library/link.js';
export { type ReconcileOptions, reconcile } from './library/reconcile.js';
export { type RoundtripResult, roundtrip } from './library/roundtrip.js';
export { type ServeOptions, type Server, serve } from './library/serve.js';
export { type ApplyOptions, type ApplyTotals, applySheet, writeSheet } from './library/sheets.js';
export { openStore, type Store, type StoreOptions } from './library/store-api.js';
export type { ProblemOptions } from './library/tell-problems.js';
export { type Pointer, type Traversal, traverse } from './library/traverse.js';
export { upgrade } from './library/upgrade.js';
export { validate } from './library/validate.js';
export { type WriteSiteOptions, writeSite } from './library/write-site.js';
export {
  formatProblem,
  InputError,
  type Problem,
  UsageError,
} from './problem.js';
export type { LookupOptions } from './reconcile/lookup-options.js';
export type { Finding } from './reconcile/sheet-findings.js';
export type { SiteSettings } from './site/site-settings.js';
export type { LoadTotals } from './store/loading/batches.js';
export type { LoadOptions } from './store/loading/load-files.js';
export type { Change } from './store/tables/change-log.js';
export type { UpgradeOptions, UpgradeTotals } from './store/upgrade-records.js';
export type { ValidateOptions } from './validate/validate-records.js';
export type { Difference } from './xml/compare.js';
