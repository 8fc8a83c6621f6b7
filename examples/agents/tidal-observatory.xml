<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>tidal-observatory</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="eng">English</language>
      <script scriptCode="Latn">Latin</script>
    </languageDeclaration>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2019-05-14">14 May 2019</eventDateTime>
        <agentType>human</agentType>
        <agent>Saltmere Record Office</agent>
        <eventDescription>Described from the sources named.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <sourceEntry>Annual reports of the Superintendent, 1893-1968</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry xml:lang="en">
        <part>Saltmere Tidal Observatory</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="en">
        <part>Gannet Point Gauge House</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1879">1879</fromDate>
            <toDate standardDate="1893">1893</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1879">1879</fromDate>
          <toDate standardDate="1987">1987</toDate>
        </dateRange>
      </existDates>
      <functions>
        <function>
          <term>Tide prediction</term>
        </function>
      </functions>
      <places>
        <place>
          <placeRole>Seat</placeRole>
          <placeEntry>Gannet Point</placeEntry>
        </place>
      </places>
      <biogHist>
        <p>The Observatory began as a hut over a self-registering gauge. It published tide tables from 1884 and flood warnings from 1907, and closed when the gauge was made automatic.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple" xlink:href="harbour-board">
        <relationEntry>Saltmere Harbour Board</relationEntry>
        <dateRange>
          <fromDate standardDate="1879">1879</fromDate>
          <toDate standardDate="1968">1968</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:type="simple" xlink:href="port-authority">
        <relationEntry>Port of Saltmere Authority</relationEntry>
        <dateRange>
          <fromDate standardDate="1968">1968</fromDate>
          <toDate standardDate="1987">1987</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="ada-verrill">
        <relationEntry>Verrill, Ada, 1852-1934</relationEntry>
        <dateRange>
          <fromDate standardDate="1879">1879</fromDate>
          <toDate standardDate="1921">1921</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="samira-al-bahri">
        <relationEntry>سميرة البحري</relationEntry>
        <dateRange>
          <fromDate standardDate="1957">1957</fromDate>
          <toDate standardDate="1961">1961</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
