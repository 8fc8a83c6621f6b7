/** A small valid EAC-CPF 2.0 record of a corporate body. `identity`, `description` and `relations` add XML there. */
export function authorityRecord(id, { name = `Body ${id}`, identity = '', description, relations } = {}) {
  return `<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new">
    <recordId>${id}</recordId>
    <maintenanceAgency><agencyName>Record Office</agencyName></maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="human">Archivist</agent>
        <eventDateTime standardDateTime="2020-01-01"/>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="corporateBody"/>
      <nameEntry status="authorized"><part>${name}</part></nameEntry>${identity}
    </identity>${description ? `<description>${description}</description>` : ''}${relations ? `<relations>${relations}</relations>` : ''}
  </cpfDescription>
</eac>
`;
}
