<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published">
    <recordId>port-authority</recordId>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="human">Saltmere Record Office</agent>
        <eventDateTime standardDateTime="2019-05-14">14 May 2019</eventDateTime>
        <eventDescription>Described from the sources named.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <languageDeclaration languageCode="eng" scriptCode="Latn"/>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="corporateBody"/>
      <nameEntry languageOfElement="en" status="authorized" preferredForm="true">
        <part>Port of Saltmere Authority</part>
      </nameEntry>
      <nameEntry languageOfElement="en" status="alternative">
        <part>Saltmere Port</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Port administration</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Public corporation</term>
        </legalStatus>
      </legalStatuses>
      <existDates>
        <dateRange>
          <fromDate standardDate="1968-04-01">1 April 1968</fromDate>
          <toDate status="ongoing">present</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>The Authority runs the docks, the ferry terminal and the pilot service of the estuary.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="harbour-board">
          <part>Saltmere Harbour Board</part>
        </targetEntity>
        <date standardDate="1968">1968</date>
        <relationType>temporal-earlier</relationType>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="tidal-observatory">
          <part>Saltmere Tidal Observatory</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1968">1968</fromDate>
          <toDate standardDate="1987">1987</toDate>
        </dateRange>
        <relationType>hierarchical-child</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
