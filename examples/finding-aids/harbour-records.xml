<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
  <eadheader>
    <eadid>harbour-records</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Guide to the records of the harbour of Saltmere</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Saltmere Record Office</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <creation>Listed in <date normal="2018">2018</date>.</creation>
      <langusage>
        <language langcode="eng">English</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>HB</unitid>
      <unittitle>Records of the harbour of Saltmere</unittitle>
      <unitdate normal="1811/1987" type="inclusive">1811-1987</unitdate>
      <origination label="creator">
        <corpname authfilenumber="harbour-commissioners">Saltmere Harbour Commissioners</corpname>
      </origination>
      <origination label="creator">
        <corpname authfilenumber="harbour-board">Saltmere Harbour Board</corpname>
      </origination>
      <physdesc>
        <extent>42 boxes and 310 rolls</extent>
      </physdesc>
      <langmaterial>
        <language langcode="eng">English</language>
      </langmaterial>
      <repository>
        <corpname>Saltmere Record Office</corpname>
      </repository>
      <abstract>Minutes, plans and tide records of the bodies that have run the harbour since 1811.</abstract>
    </did>
    <scopecontent>
      <p>The minutes are complete from the first meeting of the Commissioners. The tide records are unbroken but for eleven days after the <emph render="italic">Great Surge</emph> of 1907.</p>
    </scopecontent>
    <arrangement>
      <p>In three series, by the body that made the records:</p>
      <list type="ordered">
        <item>Harbour Commissioners</item>
        <item>Harbour Board</item>
        <item>Tidal Observatory</item>
      </list>
    </arrangement>
    <acqinfo>
      <p>Deposited by the Port of Saltmere Authority in 1988.</p>
    </acqinfo>
    <accessrestrict>
      <p>Open. Rolled charts must be ordered a day ahead.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Harbours</subject>
      <subject>Tides</subject>
      <geogname>Saltmere</geogname>
      <persname authfilenumber="josiah-verrill">Verrill, Josiah, 1818-1889</persname>
      <genreform>Minutes</genreform>
    </controlaccess>
    <dsc>
      <c id="commissioners" level="series">
        <did>
          <unitid>HB/1</unitid>
          <unittitle>Records of the Harbour Commissioners</unittitle>
          <unitdate normal="1811/1868">1811-1868</unitdate>
          <origination label="creator">
            <corpname authfilenumber="harbour-commissioners">Saltmere Harbour Commissioners</corpname>
          </origination>
        </did>
        <c id="commissioners-minutes" level="file">
          <did>
            <unitid>HB/1/1</unitid>
            <unittitle>Minute books</unittitle>
            <unitdate normal="1811/1868">1811-1868</unitdate>
            <container type="box">1</container>
          </did>
        </c>
        <c id="high-water-books" level="file">
          <did>
            <unitid>HB/1/2</unitid>
            <unittitle>Harbour master’s high water books</unittitle>
            <unitdate normal="1846/1868">1846-1868</unitdate>
            <container type="box">2</container>
          </did>
          <scopecontent>
            <p>The time and height of each daylight high water, with remarks on the wind.</p>
          </scopecontent>
        </c>
      </c>
      <c id="board" level="series">
        <did>
          <unitid>HB/2</unitid>
          <unittitle>Records of the Harbour Board</unittitle>
          <unitdate normal="1868/1968">1868-1968</unitdate>
          <origination label="creator">
            <corpname authfilenumber="harbour-board">Saltmere Harbour Board</corpname>
          </origination>
        </did>
        <c id="board-minutes" level="file">
          <did>
            <unitid>HB/2/1</unitid>
            <unittitle>Minutes of the Board and its committees</unittitle>
            <unitdate normal="1868/1968">1868-1968</unitdate>
            <container type="box">3</container>
          </did>
        </c>
        <c id="albion-dock" level="subseries">
          <did>
            <unitid>HB/2/2</unitid>
            <unittitle>Building of the Albion Dock</unittitle>
            <unitdate normal="1889/1897">1889-1897</unitdate>
          </did>
          <c id="dock-plans" level="file">
            <did>
              <unitid>HB/2/2/1</unitid>
              <unittitle>Contract drawings</unittitle>
              <unitdate normal="1892/1894">1892-1894</unitdate>
              <container type="box">30</container>
              <container type="folder">1</container>
            </did>
            <c id="entrance-plan" level="item">
              <did>
                <unitid>HB/2/2/1/1</unitid>
                <unittitle>Plan of the entrance lock, as moved</unittitle>
                <unitdate normal="1893">1893</unitdate>
                <dao xlink:type="simple" xlink:href="https://example.org/images/entrance-plan.jpg" xlink:title="Scan of the plan"/>
              </did>
            </c>
          </c>
          <c id="dock-photographs" level="file">
            <did>
              <unitid>HB/2/2/2</unitid>
              <unittitle>Progress photographs</unittitle>
              <unitdate normal="1893/1897">1893-1897</unitdate>
              <container type="box">31</container>
              <origination label="creator">
                <persname authfilenumber="edmund-verrill">Verrill, Edmund, 1855-1917</persname>
              </origination>
            </did>
          </c>
        </c>
      </c>
      <c id="observatory" level="series">
        <did>
          <unitid>HB/3</unitid>
          <unittitle>Records of the Tidal Observatory</unittitle>
          <unitdate normal="1879/1987">1879-1987</unitdate>
          <origination label="creator">
            <corpname authfilenumber="tidal-observatory">Saltmere Tidal Observatory</corpname>
          </origination>
        </did>
        <c id="gauge-rolls" level="file">
          <did>
            <unitid>HB/3/1</unitid>
            <unittitle>Gauge rolls</unittitle>
            <unitdate normal="1879/1987">1879-1987</unitdate>
            <physdesc>
              <extent>310 rolls</extent>
            </physdesc>
          </did>
        </c>
        <c id="tide-tables" level="file">
          <did>
            <unitid>HB/3/2</unitid>
            <unittitle>Printed tide tables</unittitle>
            <unitdate normal="1884/1987">1884-1987</unitdate>
            <container type="box">42</container>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
