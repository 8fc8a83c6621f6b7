<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry><part>Harbour Board</part></nameEntry>
    </identity>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:href="R2">
        <relationEntry>Port Authority</relationEntry>
        <date standardDate="1948">1948</date>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
