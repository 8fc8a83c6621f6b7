<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>eloise-kervadec</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="fre">français</language>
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
      <entityId>https://example.org/authorities/eloise-kervadec</entityId>
      <entityType>person</entityType>
      <nameEntry xml:lang="fr">
        <part>Kervadec, Éloïse (1860-1941)</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="fr">
        <part>Le Goaër, Éloïse</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1860-10-25">1860-10-25</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </existDates>
      <occupations>
        <occupation>
          <term>Gardienne de phare</term>
          <dateRange>
            <fromDate standardDate="1887">1887</fromDate>
            <toDate standardDate="1930">1930</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeRole>Résidence</placeRole>
          <placeEntry>Île de Penhoël</placeEntry>
        </place>
      </places>
      <biogHist>
        <p>Gardienne du phare de Penhoël, Éloïse Kervadec releva la hauteur de la mer quatre fois par jour pendant quarante-trois ans.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="ada-verrill">
        <relationEntry>Verrill, Ada, 1852-1934</relationEntry>
        <dateRange>
          <fromDate standardDate="1896">1896</fromDate>
          <toDate standardDate="1930">1930</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
