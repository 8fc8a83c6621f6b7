<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="revised" publicationStatus="published">
    <recordId>lin-haiyun</recordId>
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
    <languageDeclaration languageCode="chi" scriptCode="Hant"/>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry languageOfElement="zh" scriptOfElement="Hant" status="authorized" preferredForm="true">
        <part localType="surname">林</part>
        <part localType="forename">海雲</part>
      </nameEntry>
      <nameEntry languageOfElement="zh" scriptOfElement="Latn" status="alternative">
        <part localType="surname">Lin</part>
        <part localType="forename">Haiyun</part>
      </nameEntry>
      <nameEntry languageOfElement="zh" scriptOfElement="Hans" status="alternative">
        <part>林海云</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>水文學家</term>
          <dateRange>
            <fromDate standardDate="1907">1907</fromDate>
            <toDate standardDate="1948">1948</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeRole>出生地</placeRole>
          <placeName>雲澳</placeName>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1881-05-06">1881-05-06</fromDate>
          <toDate standardDate="1956">1956</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>林海雲生於雲澳漁家，一九〇四年赴鹽澤潮汐觀測所，隨維若蘭學習潮汐推算。</p>
        <p>返鄉後創辦雲澳港務局潮汐觀測所，任所長三十六年，所編潮汐表為沿海漁民廣泛使用。</p>
        <chronList>
          <chronItem>
            <date standardDate="1904">1904</date>
            <event>赴鹽澤學習潮汐推算</event>
          </chronItem>
          <chronItem>
            <date standardDate="1912">1912</date>
            <event>創辦潮汐觀測所</event>
            <place>
              <placeName>雲澳</placeName>
            </place>
          </chronItem>
        </chronList>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="ada-verrill">
          <part>Verrill, Ada, 1852-1934</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1904">1904</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
        <relationType>associative</relationType>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="yunao-tide-station">
          <part>雲澳港務局潮汐觀測所</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1948">1948</toDate>
        </dateRange>
        <relationType>associative</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
