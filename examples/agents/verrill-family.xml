<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>verrill-family</recordId>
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
  </control>
  <cpfDescription>
    <identity>
      <entityType>family</entityType>
      <nameEntry xml:lang="en">
        <part>Verrill family</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="en">
        <part>Verrall family</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1790">1790</fromDate>
          <toDate standardDate="1975">1975</toDate>
        </dateRange>
      </existDates>
      <places>
        <place>
          <placeRole>Residence</placeRole>
          <placeEntry>Saltmere</placeEntry>
        </place>
      </places>
      <structureOrGenealogy>
        <p>Josiah Verrill married Margit Sørbø in 1849. Their children were Ada and Edmund; the line ended with Edmund’s daughter Nora.</p>
      </structureOrGenealogy>
      <biogHist>
        <p>A family of pilots, chandlers and observers of the tide, settled on the North Quay from about 1790.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="josiah-verrill">
        <relationEntry>Verrill, Josiah, 1818-1889</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="margit-verrill">
        <relationEntry>Verrill, Margit, 1826-1901</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="ada-verrill">
        <relationEntry>Verrill, Ada, 1852-1934</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="edmund-verrill">
        <relationEntry>Verrill, Edmund, 1855-1917</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:href="nora-verrill">
        <relationEntry>Verrill, Nora, 1888-1975</relationEntry>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
