/** How XML is written from statements. */
export interface ExportOptions {
  /**
   * The dialect to write: `eac2010`, `eac2`, `ead2002` or `ead3`; or the system whose importer is to take the XML:
   * `archivesspace` or `atom`. Default: the dialect that each record came from.
   */
  to?: string;
  /** What to write where the dialect needs a value that the statements lack, such as `{ agency: 'Port Archive' }`. */
  supply?: Record<string, string>;
  /** Whether to obey the layout of a record that has one. Default: true. */
  layout?: boolean;
  /** Whether internal content is written, unmarked, in a dialect that has no mark for it. Default: it is left out. */
  includeInternal?: boolean;
  /** The name of a built-in profile. */
  profile?: string;
  /** Mapping files of your own, laid over the built-in ones in this order. */
  mappingFiles?: string[];
}
