<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader><eadid>F1</eadid></eadheader>
  <archdesc level="fonds">
    <did>
      <unittitle>Harbour records</unittitle>
      <origination><corpname authfilenumber="R1">Harbour Board</corpname></origination>
    </did>
    <controlaccess><subject source="local">Pilotage</subject></controlaccess>
  </archdesc>
</ead>
