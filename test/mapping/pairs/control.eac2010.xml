<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>R1</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency><agencyName>Town archive</agencyName></maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2020-05-04">May the fourth</eventDateTime>
        <agentType>human</agentType>
        <agent>JB</agent>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source><sourceEntry>Harbour register</sourceEntry></source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry><part>Quill, Ida</part></nameEntry>
    </identity>
  </cpfDescription>
</eac-cpf>
