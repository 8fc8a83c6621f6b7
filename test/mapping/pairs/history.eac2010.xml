<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry><part>Quill, Ida</part></nameEntry>
    </identity>
    <description>
      <biogHist>
        <chronList>
          <chronItem><date standardDate="1880">1880</date><event>Licensed</event></chronItem>
        </chronList>
        <p>She piloted the <span style="font-style:italic">Kittiwake</span>.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
