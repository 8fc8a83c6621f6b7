<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>harbour-commissioners</recordId>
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
        <sourceEntry>Saltmere Haven Act, 1811</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry xml:lang="en">
        <part>Saltmere Harbour Commissioners</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="en">
        <part>Commissioners for the Haven and Quays of Saltmere</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1811">1811</fromDate>
          <toDate standardDate="1868">1868</toDate>
        </dateRange>
      </existDates>
      <functions>
        <function>
          <term>Harbour maintenance</term>
        </function>
        <function>
          <term>Pilotage</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Statutory commission</term>
        </legalStatus>
      </legalStatuses>
      <biogHist>
        <p>Twelve merchants and shipowners were empowered in 1811 to levy dues, buoy the channel and license pilots. The cost of the North Quay left them insolvent.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="harbour-board">
        <relationEntry>Saltmere Harbour Board</relationEntry>
        <date standardDate="1868">1868</date>
        <descriptiveNote>
          <p>The Board took over all property and debts on 1 October 1868.</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="josiah-verrill">
        <relationEntry>Verrill, Josiah, 1818-1889</relationEntry>
        <dateRange>
          <fromDate standardDate="1846">1846</fromDate>
          <toDate standardDate="1868">1868</toDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="creatorOf" xlink:type="simple" xlink:href="harbour-records">
        <relationEntry>Records of the harbour of Saltmere</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
