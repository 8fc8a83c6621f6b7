<eac xmlns="https://archivists.org/ns/eac/v2">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry status="authorized">
        <part localType="surname">Quill</part>
        <part localType="forename">Ida</part>
      </nameEntry>
      <nameEntry status="alternative"><part>Skipper</part></nameEntry>
      <identityId>https://viaf.org/viaf/5678/</identityId>
    </identity>
  </cpfDescription>
</eac>
