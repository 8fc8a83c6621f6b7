<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader><eadid>F1</eadid></eadheader>
  <archdesc level="fonds">
    <did><unittitle>Harbour records</unittitle></did>
    <scopecontent>
      <p>Minutes.</p>
      <p>Logs.</p>
    </scopecontent>
    <accessrestrict>
      <head>Access</head>
      <p>Open, but for <emph>staff files</emph>.</p>
    </accessrestrict>
  </archdesc>
</ead>
