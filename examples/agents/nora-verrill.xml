<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published">
    <recordId>nora-verrill</recordId>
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
        <part localType="forename">Nora</part>
        <part localType="dates">1888-1975</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Librarian</term>
          <dateRange>
            <fromDate standardDate="1919">1919</fromDate>
            <toDate standardDate="1960">1960</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <existDates>
        <dateRange>
          <fromDate standardDate="1888-12-01">1 December 1888</fromDate>
          <toDate standardDate="1975-04-22">22 April 1975</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Nora Verrill was librarian to the Harbour Board. She put her aunt’s papers in order and gave them to the Record Office in 1962.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="edmund-verrill">
          <part>Verrill, Edmund, 1855-1917</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>parent</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="family" valueURI="verrill-family">
          <part>Verrill family</part>
        </targetEntity>
        <relationType>family</relationType>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="samira-al-bahri">
          <part>سميرة البحري</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1957">1957</fromDate>
          <toDate standardDate="1975">1975</toDate>
        </dateRange>
        <relationType>associative</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
