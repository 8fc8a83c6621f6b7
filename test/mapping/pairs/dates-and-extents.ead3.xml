<ead xmlns="http://ead3.archivists.org/schema/">
  <control><recordid>F1</recordid></control>
  <archdesc level="fonds">
    <did>
      <unittitle>Harbour records</unittitle>
      <unitdate normal="1880/1948">1880 to 1948</unitdate>
      <physdescstructured coverage="whole" physdescstructuredtype="carrier">
        <quantity>12</quantity>
        <unittype>boxes</unittype>
      </physdescstructured>
    </did>
  </archdesc>
</ead>
