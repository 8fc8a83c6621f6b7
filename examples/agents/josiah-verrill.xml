<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published">
    <recordId>josiah-verrill</recordId>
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
        <part localType="forename">Josiah</part>
        <part localType="dates">1818-1889</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Pilot</term>
          <dateRange>
            <fromDate standardDate="1838">1838</fromDate>
            <toDate standardDate="1846">1846</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Harbour master</term>
          <dateRange>
            <fromDate standardDate="1846">1846</fromDate>
            <toDate standardDate="1880">1880</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeRole>Residence</placeRole>
          <placeName>Saltmere</placeName>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1818">1818</fromDate>
          <toDate standardDate="1889-06-30">30 June 1889</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Josiah Verrill was an estuary pilot until a broken hip put him ashore. As harbour master he began the daily record of high water on which his daughter’s work was to rest.</p>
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
        <targetEntity targetType="person" valueURI="margit-verrill">
          <part>Verrill, Margit, 1826-1901</part>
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
      <relation>
        <targetEntity targetType="corporateBody" valueURI="harbour-commissioners">
          <part>Saltmere Harbour Commissioners</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1846">1846</fromDate>
          <toDate standardDate="1868">1868</toDate>
        </dateRange>
        <relationType>associative</relationType>
        <descriptiveNote>
          <p>Harbour master.</p>
        </descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
