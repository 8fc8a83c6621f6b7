<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="revised" publicationStatus="published">
    <recordId>ada-verrill</recordId>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="human">Saltmere Record Office</agent>
        <eventDateTime standardDateTime="2019-05-14">14 May 2019</eventDateTime>
        <eventDescription>Described from the sources named.</eventDescription>
      </maintenanceEvent>
      <maintenanceEvent maintenanceEventType="revised">
        <agent agentType="human">Saltmere Record Office</agent>
        <eventDateTime standardDateTime="2024-02-06">6 February 2024</eventDateTime>
        <eventDescription>Chronology added.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source id="source-1">
        <reference>Saltmere parish register of baptisms, 1840-1861</reference>
      </source>
      <source id="source-2">
        <reference>Obituary in the Saltmere Packet, 9 November 1934</reference>
      </source>
    </sources>
    <languageDeclaration languageCode="eng" scriptCode="Latn"/>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry languageOfElement="en" status="authorized" preferredForm="true" sourceReference="source-2">
        <part localType="surname">Verrill</part>
        <part localType="forename">Ada</part>
        <part localType="dates">1852-1934</part>
      </nameEntry>
      <nameEntry languageOfElement="en" status="alternative" sourceReference="source-1">
        <part localType="surname">Verrill</part>
        <part localType="forename">Adelheid Margit</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1852">1852</fromDate>
            <toDate standardDate="1873">1873</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
      <nameEntry languageOfElement="en" status="alternative">
        <part>A. M. V.</part>
      </nameEntry>
      <nameEntry languageOfElement="zh" scriptOfElement="Hant" status="alternative">
        <part>維若蘭</part>
      </nameEntry>
      <identityId>https://example.org/authorities/ada-verrill</identityId>
    </identity>
    <description>
      <languagesUsed>
        <languageUsed>
          <language languageCode="eng">English</language>
        </languageUsed>
        <languageUsed>
          <language languageCode="nor">Norwegian</language>
        </languageUsed>
        <languageUsed>
          <language languageCode="fre">French</language>
        </languageUsed>
      </languagesUsed>
      <occupations>
        <occupation>
          <term>Hydrographer</term>
          <dateRange>
            <fromDate standardDate="1879">1879</fromDate>
            <toDate standardDate="1921">1921</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Mathematics teacher</term>
          <dateRange>
            <fromDate standardDate="1873">1873</fromDate>
            <toDate standardDate="1879">1879</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeRole>Birthplace</placeRole>
          <placeName>Saltmere</placeName>
        </place>
        <place>
          <placeRole>Residence</placeRole>
          <placeName>Gannet Point</placeName>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1852-03-14">14 March 1852</fromDate>
          <toDate standardDate="1934-11-02">2 November 1934</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <abstract>Hydrographer who made the first reliable tide tables for the Saltmere estuary and led its Tidal Observatory for twenty-eight years.</abstract>
        <p>Ada Verrill grew up in the harbour master’s house on the North Quay, where reading the tide pole was a child’s chore. She taught mathematics for six years before the Harbour Board engaged her, at half a clerk’s wage, to reduce the readings of its new gauge.</p>
        <p>She showed that the estuary’s double high water, which pilots had put down to the wind, could be predicted. Her <span style="font-style:italic">Tides of the Saltmere Estuary</span> persuaded the Board to move the entrance of its new dock, and observers came from three continents to learn her method.</p>
        <list>
          <head>Principal works</head>
          <item>Tides of the Saltmere Estuary (1891)</item>
          <item>A Short Method of Reducing Gauge Readings (1902)</item>
          <item>The Great Surge and Its Lessons (1908)</item>
        </list>
        <chronList>
          <chronItem>
            <date standardDate="1879">1879</date>
            <event>Joins the Tidal Observatory as a computer</event>
          </chronItem>
          <chronItem>
            <date standardDate="1893">1893</date>
            <event>Appointed Superintendent</event>
          </chronItem>
          <chronItem>
            <date standardDate="1907-01-19">19 January 1907</date>
            <event>Gives six hours’ warning of the Great Surge; the Lower Town is cleared in time</event>
            <place>
              <placeName>Saltmere</placeName>
            </place>
          </chronItem>
          <chronItem>
            <date standardDate="1921">1921</date>
            <event>Retires to keep a private gauge</event>
            <place>
              <placeName>Gannet Point</placeName>
            </place>
          </chronItem>
        </chronList>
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
        <targetEntity targetType="person" valueURI="edmund-verrill">
          <part>Verrill, Edmund, 1855-1917</part>
        </targetEntity>
        <relationType>family</relationType>
        <targetRole>sibling</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="family" valueURI="verrill-family">
          <part>Verrill family</part>
        </targetEntity>
        <relationType>family</relationType>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="tidal-observatory">
          <part>Saltmere Tidal Observatory</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1879">1879</fromDate>
          <toDate standardDate="1921">1921</toDate>
        </dateRange>
        <relationType>associative</relationType>
        <descriptiveNote>
          <p>Computer, and from 1893 Superintendent.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lin-haiyun">
          <part>林海雲</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1904">1904</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
        <relationType>associative</relationType>
        <descriptiveNote>
          <p>Her pupil for three years and her correspondent for the rest of her life.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="eloise-kervadec">
          <part>Kervadec, Éloïse (1860-1941)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1896">1896</fromDate>
          <toDate standardDate="1930">1930</toDate>
        </dateRange>
        <relationType>associative</relationType>
        <descriptiveNote>
          <p>They exchanged gauge readings every month, even in wartime.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Pell, Barnaby</part>
        </targetEntity>
        <relationType>associative</relationType>
        <descriptiveNote>
          <p>Instrument maker who built her tide-predicting machine.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="ada-verrill-papers">
          <part>Ada Verrill papers</part>
        </targetEntity>
        <relationType>creatorOf</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
