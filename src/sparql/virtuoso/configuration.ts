/** What we set up in Virtuoso: its settings, and the procedures by which it is fed. */
import { totalmem } from 'node:os';

/** The graph that holds every statement once more. It is the default graph, so that a shared statement counts once. */
export const UNION_GRAPH = 'urn:eac-rdf:all';

/** The graphs that no query may see under their names: that one, and those that Virtuoso keeps for itself. */
export const HIDDEN_GRAPHS = [
  UNION_GRAPH,
  'http://www.openlinksw.com/schemas/virtrdf#',
  'http://www.w3.org/ns/ldp#',
  'http://www.w3.org/2002/07/owl#',
  'http://localuriqaserver/sparql',
  'urn:activitystreams-owl:map',
  'urn:core:services:sparql',
];

/** It cannot give more than 2^20 rows, and says that it has cut a result only at a limit below that. */
const MOST_ROWS = 1_000_000;
const BYTES_A_BUFFER = 9000;
const STATEMENTS_A_BUFFER = 60;

/** The text of virtuoso.ini. Only we make checkpoints, so after a crash the database is as the ledger says or newer. */
export function settingsFile(ports: { sql: number; http: number }, statements: number): string {
  const affordable = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 4 / BYTES_A_BUFFER;
  const buffers = Math.floor(Math.min(affordable, 20_000 + statements / STATEMENTS_A_BUFFER));
  return `[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
MaxCheckpointRemap = ${Math.floor(buffers / 4)}
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temporary.db
TransactionFile = temporary.trx
[Parameters]
ServerPort = 127.0.0.1:${ports.sql}
DisableUnixSocket = 1
CheckpointInterval = 0
DirsAllowed = .
NumberOfBuffers = ${buffers}
MaxDirtyBuffers = ${Math.floor(buffers * 0.75)}
MaxSortedTopRows = ${MOST_ROWS * 2}
[HTTPServer]
ServerPort = 127.0.0.1:${ports.http}
ServerThreads = 16
[SPARQL]
ResultSetMaxRows = ${MOST_ROWS}
`;
}

/**
 * The SQL for a new database. The procedures are called through the endpoint that asks for the password, since the
 * SQL client would show that to every user of the machine. None of them writes a log: a checkpoint makes them last.
 */
export function setupScript(password: string): string {
  return `set MACRO_SUBSTITUTION OFF;
create procedure DB.DBA.EAC_DROP (in name varchar) {
  declare own, whole iri_id;
  own := iri_to_id(name, 0);
  whole := iri_to_id('${UNION_GRAPH}');
  if (not isiri_id(own)) return 'done';
  log_enable(2, 1);
  for (select a.S as s_, a.P as p_, a.O as o_ from DB.DBA.RDF_QUAD a table option (index G)
      where a.G = own and not exists (select 1 from DB.DBA.RDF_QUAD b table option (loop, index RDF_QUAD)
        where b.P = a.P and b.S = a.S and b.O = a.O and b.G <> own and b.G <> whole)) do
    delete from DB.DBA.RDF_QUAD where G = whole and S = s_ and P = p_ and O = o_;
  delete from DB.DBA.RDF_QUAD table option (index G) where G = own;
  return 'done';
};
create procedure DB.DBA.EAC_LOAD (in file varchar) {
  delete from DB.DBA.load_list;
  ld_add(file, '${UNION_GRAPH}');
  commit work;
  rdf_loader_run();
  return (select coalesce(ll_error, case ll_state when 2 then 'done' else 'the file was not read' end) from DB.DBA.load_list);
};
create procedure DB.DBA.EAC_SAVE () {
  commit work;
  exec('checkpoint');
  return 'done';
};
update DB.DBA.SYS_USERS set U_ACCOUNT_DISABLED = 1 where U_NAME = 'dav';
user_set_password('dba', '${password}');
checkpoint;
`;
}
