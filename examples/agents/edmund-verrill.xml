<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published">
    <recordId>edmund-verrill</recordId>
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
      <entityType value="person"/>
      <nameEntry languageOfElement="en" status="authorized" preferredForm="true">
        <part localType="surname">Verrill</part>
        <part localType="forename">Edmund</part>
        <part localType="dates">1855-1917</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Photographer</term>
          <dateRange>
            <fromDate standardDate="1880">1880</fromDate>
            <toDate standardDate="1917">1917</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <existDates>
        <dateRange>
          <fromDate standardDate="1855-08-09">9 August 1855</fromDate>
          <toDate standardDate="1917">1917</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Edmund Verrill kept a portrait studio above the family chandlery and photographed the building of the Albion Dock.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="josiah-verrill">
          <part>Verrill, Josiah, 1818-1889</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>parent</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="margit-verrill">
          <part>Verrill, Margit, 1826-1901</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>parent</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="ada-verrill">
          <part>Verrill, Ada, 1852-1934</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>sibling</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="nora-verrill">
          <part>Verrill, Nora, 1888-1975</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>child</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="family" valueURI="verrill-family">
          <part>Verrill family</part>
        </targetEntity>
        <relationType>family</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
