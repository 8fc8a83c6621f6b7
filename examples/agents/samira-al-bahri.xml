<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>samira-al-bahri</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Saltmere Record Office</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="ara">العربية</language>
      <script scriptCode="Arab">Arabic</script>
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
      <entityType>person</entityType>
      <nameEntry xml:lang="ar" scriptCode="Arab">
        <part>سميرة البحري</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry xml:lang="ar" scriptCode="Latn">
        <part localType="surname">al-Baḥrī</part>
        <part localType="forename">Samīra</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1929">1929</fromDate>
          <toDate standardDate="2011-09-17">2011-09-17</toDate>
        </dateRange>
      </existDates>
      <occupations>
        <occupation>
          <term>عالمة محيطات</term>
          <dateRange>
            <fromDate standardDate="1957">1957</fromDate>
            <toDate standardDate="1994">1994</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <biogHist>
        <p>سميرة البحري عالمة محيطات عملت في مرصد سولتمير للمد والجزر من عام 1957 إلى عام 1961.</p>
        <p>درست سجلات المرصد القديمة، وأثبتت أن مستوى البحر في المصب يرتفع ببطء.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="tidal-observatory">
        <relationEntry>Saltmere Tidal Observatory</relationEntry>
        <dateRange>
          <fromDate standardDate="1957">1957</fromDate>
          <toDate standardDate="1961">1961</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="nora-verrill">
        <relationEntry>Verrill, Nora, 1888-1975</relationEntry>
        <dateRange>
          <fromDate standardDate="1957">1957</fromDate>
          <toDate standardDate="1975">1975</toDate>
        </dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
