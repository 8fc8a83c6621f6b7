/** A small valid EAC-CPF 2010 record. With `id: null` it has no identifier. */
export function agentRecord({ id = 'R1', name = `Agent ${id}`, history = '', born = '', relatedTo } = {}) {
  const dates =
    born && `<existDates><dateRange><fromDate standardDate="${born}">${born}</fromDate></dateRange></existDates>`;
  const relation = `<relations><cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="${relatedTo}">
    <relationEntry>Agent ${relatedTo}</relationEntry></cpfRelation></relations>`;
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    ${id === null ? '' : `<recordId>${id}</recordId>`}
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency><agencyName>Port Archive</agencyName></maintenanceAgency>
    <maintenanceHistory><maintenanceEvent>
      <eventType>created</eventType><eventDateTime standardDateTime="2020-01-02">2 January 2020</eventDateTime>
      <agentType>human</agentType><agent>A. Clerk</agent>
    </maintenanceEvent></maintenanceHistory>
  </control>
  <cpfDescription>
    <identity><entityType>person</entityType><nameEntry><part>${name}</part></nameEntry></identity>
    <description>${dates}${history && `<biogHist><p>${history}</p></biogHist>`}</description>
    ${relatedTo ? relation : ''}
  </cpfDescription>
</eac-cpf>
`;
}

/** A small EAC-CPF 2.0 record whose history is internal or, with `whole`, which is internal altogether. */
export function internalRecord({ id = 'R1', secret, whole = false }) {
  return `<eac xmlns="https://archivists.org/ns/eac/v2"${whole ? ' audience="internal"' : ''}>
  <control maintenanceStatus="new"><recordId>${id}</recordId></control>
  <cpfDescription>
    <identity><entityType value="person"/><nameEntry><part>Agent ${id}</part></nameEntry></identity>
    <description><biogHist audience="internal"><p>${secret}</p></biogHist></description>
  </cpfDescription>
</eac>
`;
}

/** Records in one file, with enough text between them that workers are started. Each is related to the next. */
export function manyRecords(count = 120, change = () => ({})) {
  const history = 'Kept the tide tables – and the café’s accounts. '.repeat(Math.ceil(300_000 / count));
  const records = Array.from({ length: count }, (_, i) =>
    agentRecord({ id: `R${i}`, history, relatedTo: `R${(i + 1) % count}`, ...change(i) }),
  );
  return `<list>\n${records.join('')}</list>\n`;
}
