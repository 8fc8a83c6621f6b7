<eac xmlns="https://archivists.org/ns/eac/v2">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry><part>Quill, Ida</part></nameEntry>
    </identity>
    <description>
      <languagesUsed>
        <languageUsed><language languageCode="bre">Breton</language></languageUsed>
      </languagesUsed>
      <places>
        <place><placeName>Port Averil</placeName><placeRole>birth</placeRole></place>
      </places>
    </description>
  </cpfDescription>
</eac>
