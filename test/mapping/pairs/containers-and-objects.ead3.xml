<ead xmlns="http://ead3.archivists.org/schema/">
  <control><recordid>F1</recordid></control>
  <archdesc level="fonds">
    <did>
      <unittitle>Harbour records</unittitle>
      <container localtype="box">3</container>
      <dao daotype="derived" href="https://images.example.org/log.jpg" linktitle="First page"/>
    </did>
  </archdesc>
</ead>
