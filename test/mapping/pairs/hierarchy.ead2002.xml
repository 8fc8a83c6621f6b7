<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader><eadid>F1</eadid></eadheader>
  <archdesc level="fonds">
    <did><unittitle>Harbour records</unittitle></did>
    <dsc>
      <c id="logs" level="series">
        <did><unitid>HB/1</unitid><unittitle>Logs</unittitle></did>
        <c id="first" level="item">
          <did><unittitle>First log</unittitle></did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
