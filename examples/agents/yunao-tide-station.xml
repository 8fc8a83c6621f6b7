<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>yunao-tide-station</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="chi">中文</language>
      <script scriptCode="Hant">Traditional Chinese</script>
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
      <entityType>corporateBody</entityType>
      <nameEntry xml:lang="zh" scriptCode="Hant">
        <part>雲澳港務局潮汐觀測所</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="en">
        <part>Yun’ao Tide Station</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1964">1964</toDate>
        </dateRange>
      </existDates>
      <functions>
        <function>
          <term>潮汐觀測</term>
        </function>
      </functions>
      <biogHist>
        <p>本所設於雲澳港東堤，逐時記錄潮位，每年刊行潮汐表。</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="lin-haiyun">
        <relationEntry>林海雲</relationEntry>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1948">1948</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
