<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>harbour-board</recordId>
    <maintenanceStatus>revised</maintenanceStatus>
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
      <maintenanceEvent>
        <eventType>revised</eventType>
        <eventDateTime standardDateTime="2024-02-06">6 February 2024</eventDateTime>
        <agentType>human</agentType>
        <agent>Saltmere Record Office</agent>
        <eventDescription>Chronology added.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <sourceEntry>Saltmere Harbour Act, 1868</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityId>https://example.org/authorities/harbour-board</entityId>
      <entityType>corporateBody</entityType>
      <nameEntry xml:lang="en">
        <part>Saltmere Harbour Board</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="en">
        <part>SHB</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1868-10-01">1 October 1868</fromDate>
          <toDate standardDate="1968-03-31">31 March 1968</toDate>
        </dateRange>
      </existDates>
      <functions>
        <function>
          <term>Harbour maintenance</term>
        </function>
        <function>
          <term>Dock construction</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Public trust</term>
        </legalStatus>
      </legalStatuses>
      <places>
        <place>
          <placeRole>Seat</placeRole>
          <placeEntry>Custom House, Saltmere</placeEntry>
        </place>
      </places>
      <biogHist>
        <p>The Board replaced the Harbour Commissioners with members elected by the payers of dues. In its hundred years it made a drying haven into a deep-water port.</p>
        <p>Standing committees:</p>
        <list>
          <item>Works</item>
          <item>Finance</item>
          <item>Pilotage and Lights</item>
        </list>
        <chronList>
          <chronItem>
            <date standardDate="1879">1879</date>
            <placeEntry>Gannet Point</placeEntry>
            <event>Opens the Tidal Observatory</event>
          </chronItem>
          <chronItem>
            <date standardDate="1897-06">June 1897</date>
            <placeEntry>Saltmere</placeEntry>
            <event>Opens the Albion Dock</event>
          </chronItem>
          <chronItem>
            <date standardDate="1947">1947</date>
            <event>Begins to dredge the Outer Channel</event>
          </chronItem>
        </chronList>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple" xlink:href="harbour-commissioners">
        <relationEntry>Saltmere Harbour Commissioners</relationEntry>
        <date standardDate="1868">1868</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="port-authority">
        <relationEntry>Port of Saltmere Authority</relationEntry>
        <date standardDate="1968">1968</date>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:href="tidal-observatory">
        <relationEntry>Saltmere Tidal Observatory</relationEntry>
        <dateRange>
          <fromDate standardDate="1879">1879</fromDate>
          <toDate standardDate="1968">1968</toDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="creatorOf" xlink:type="simple" xlink:href="harbour-records">
        <relationEntry>Records of the harbour of Saltmere</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
