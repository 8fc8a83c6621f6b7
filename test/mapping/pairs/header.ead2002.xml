<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid>F1</eadid>
    <filedesc>
      <titlestmt><titleproper>Guide to the harbour records</titleproper><author>J. Bell</author></titlestmt>
      <publicationstmt><publisher>Town archive</publisher><date normal="2020">2020</date></publicationstmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did><unittitle>Harbour records</unittitle></did>
  </archdesc>
</ead>
