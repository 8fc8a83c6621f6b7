<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>ada-verrill-papers</recordid>
    <filedesc>
      <titlestmt>
        <titleproper>Guide to the Ada Verrill papers</titleproper>
      </titlestmt>
    </filedesc>
    <maintenancestatus value="new"/>
    <maintenanceagency>
      <agencyname>Saltmere Record Office</agencyname>
    </maintenanceagency>
    <languagedeclaration>
      <language langcode="eng">English</language>
      <script scriptcode="Latn">Latin</script>
    </languagedeclaration>
    <maintenancehistory>
      <maintenanceevent>
        <eventtype value="created"/>
        <eventdatetime standarddatetime="2021-09-03">3 September 2021</eventdatetime>
        <agenttype value="human"/>
        <agent>Saltmere Record Office</agent>
      </maintenanceevent>
    </maintenancehistory>
  </control>
  <archdesc level="collection">
    <did>
      <unitid>AV</unitid>
      <unittitle>Ada Verrill papers</unittitle>
      <unitdatestructured unitdatetype="inclusive">
        <daterange>
          <fromdate standarddate="1866">1866</fromdate>
          <todate standarddate="1934">1934</todate>
        </daterange>
      </unitdatestructured>
      <origination label="creator">
        <persname identifier="ada-verrill">
          <part>Verrill, Ada, 1852-1934</part>
        </persname>
      </origination>
      <physdescstructured physdescstructuredtype="spaceoccupied" coverage="whole">
        <quantity>4</quantity>
        <unittype>boxes</unittype>
      </physdescstructured>
      <langmaterial>
        <language langcode="eng">English</language>
        <language langcode="fre">French</language>
        <language langcode="chi">Chinese</language>
      </langmaterial>
      <repository>
        <corpname>
          <part>Saltmere Record Office</part>
        </corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Letters from tide observers abroad, working notebooks, and the drafts of <title render="italic"><part>Tides of the Saltmere Estuary</part></title>.</p>
      <p>Her official papers are among the records of the harbour.</p>
    </scopecontent>
    <custodhist>
      <p>Kept by her niece Nora Verrill, who gave them to the Record Office in 1962.</p>
    </custodhist>
    <userestrict>
      <p>May be copied and published freely.</p>
    </userestrict>
    <processinfo audience="internal">
      <p>Valued for insurance at 18,000 pounds; the strongroom key is with the duty archivist.</p>
    </processinfo>
    <controlaccess>
      <subject>
        <part>Tides</part>
      </subject>
      <subject>
        <part>Women scientists</part>
      </subject>
      <famname identifier="verrill-family">
        <part>Verrill family</part>
      </famname>
      <geogname>
        <part>Gannet Point</part>
      </geogname>
    </controlaccess>
    <dsc>
      <c id="letters" level="series">
        <did>
          <unitid>AV/1</unitid>
          <unittitle>Correspondence</unittitle>
          <unitdate normal="1896/1934">1896-1934</unitdate>
        </did>
        <c id="kervadec-letters" level="file">
          <did>
            <unitid>AV/1/1</unitid>
            <unittitle>Letters from Éloïse Kervadec</unittitle>
            <unitdate normal="1896/1930">1896-1930</unitdate>
            <container localtype="box">1</container>
            <container localtype="folder">1</container>
          </did>
          <controlaccess>
            <persname identifier="eloise-kervadec">
              <part>Kervadec, Éloïse (1860-1941)</part>
            </persname>
          </controlaccess>
        </c>
        <c id="lin-letters" level="file">
          <did>
            <unitid>AV/1/2</unitid>
            <unittitle>Letters from Lin Haiyun (林海雲)</unittitle>
            <unitdate normal="1907/1934">1907-1934</unitdate>
            <container localtype="box">1</container>
            <container localtype="folder">2</container>
          </did>
          <controlaccess>
            <persname identifier="lin-haiyun">
              <part>林海雲</part>
            </persname>
          </controlaccess>
        </c>
      </c>
      <c id="notebooks" level="series">
        <did>
          <unitid>AV/2</unitid>
          <unittitle>Notebooks</unittitle>
          <unitdate normal="1866/1933">1866-1933</unitdate>
        </did>
        <c id="first-notebook" level="item">
          <did>
            <unitid>AV/2/1</unitid>
            <unittitle>Childhood tide diary</unittitle>
            <unitdate normal="1866">1866</unitdate>
            <container localtype="box">2</container>
            <container localtype="folder">1</container>
          </did>
        </c>
        <c id="surge-notebook" level="item">
          <did>
            <unitid>AV/2/2</unitid>
            <unittitle>Notebook kept on the night of the Great Surge</unittitle>
            <unitdate normal="1907">1907</unitdate>
            <container localtype="box">2</container>
            <container localtype="folder">2</container>
            <dao daotype="derived" href="https://example.org/images/surge-notebook.pdf" linktitle="Scan of the notebook"/>
          </did>
          <scopecontent>
            <p>Half-hourly readings in pencil. The last pages are stained by sea water.</p>
          </scopecontent>
        </c>
      </c>
      <c id="drafts" level="series">
        <did>
          <unitid>AV/3</unitid>
          <unittitle>Drafts of publications</unittitle>
          <unitdate normal="1886/1908">1886-1908</unitdate>
          <container localtype="box">3</container>
          <container localtype="folder">1</container>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
