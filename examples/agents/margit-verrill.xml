<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published">
    <recordId>margit-verrill</recordId>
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
        <part localType="forename">Margit</part>
        <part localType="dates">1826-1901</part>
      </nameEntry>
      <nameEntry languageOfElement="no" status="alternative">
        <part localType="surname">Sørbø</part>
        <part localType="forename">Margit</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1826">1826</fromDate>
            <toDate standardDate="1849">1849</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Ship chandler</term>
          <dateRange>
            <fromDate standardDate="1851">1851</fromDate>
            <toDate standardDate="1895">1895</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <existDates>
        <dateRange>
          <fromDate standardDate="1826">1826</fromDate>
          <toDate standardDate="1901-02">February 1901</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>The daughter of a Norwegian timber captain, Margit Sørbø settled in Saltmere on her marriage and ran the chandlery of Verrill &amp; Co. for forty-four years.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="ada-verrill">
          <part>Verrill, Ada, 1852-1934</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>child</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="edmund-verrill">
          <part>Verrill, Edmund, 1855-1917</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>child</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="josiah-verrill">
          <part>Verrill, Josiah, 1818-1889</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1849">1849</fromDate>
          <toDate standardDate="1889">1889</toDate>
        </dateRange>
        <relationType>family</relationType>
        <targetRole>spouse</targetRole>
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
