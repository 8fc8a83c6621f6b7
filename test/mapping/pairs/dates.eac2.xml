<eac xmlns="https://archivists.org/ns/eac/v2">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry><part>Quill, Ida</part></nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1850" certainty="approximate">about 1850</fromDate>
          <toDate standardDate="1921-03-09">1921-03-09</toDate>
        </dateRange>
      </existDates>
    </description>
  </cpfDescription>
</eac>
