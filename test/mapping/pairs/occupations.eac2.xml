<eac xmlns="https://archivists.org/ns/eac/v2">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry><part>Quill, Ida</part></nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Pilot</term>
          <date standardDate="1880">1880</date>
          <descriptiveNote><p>On the outer bar.</p></descriptiveNote>
        </occupation>
      </occupations>
    </description>
  </cpfDescription>
</eac>
