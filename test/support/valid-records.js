const RCR = 'http://dca.lib.tufts.edu/ontology/rcr#';

/** A relation that keeps the rules of the profile `tufts`. */
const RELATION = `<cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:role="${RCR}Person" xlink:arcrole="${RCR}isAssociatedWith"><relationEntry xml:id="RCR00002">Orme, Ivy</relationEntry><dateRange/></cpfRelation>`;

/** An EAC-CPF 2010 record that is valid, and keeps the rules of the profile `tufts`. Its relations are on line 20. */
export function agentRecord({ id = 'RCR00001', type = 'person', relations = RELATION } = {}) {
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
<control>
<recordId>${id}</recordId><maintenanceStatus>new</maintenanceStatus>
<maintenanceAgency><agencyCode>MMeT-C</agencyCode><agencyName>Archives</agencyName></maintenanceAgency>
<languageDeclaration><language languageCode="eng"/><script scriptCode="Latn"/></languageDeclaration>
<conventionDeclaration><abbreviation>DACS</abbreviation><citation/></conventionDeclaration><conventionDeclaration><abbreviation>AACR2</abbreviation><citation/></conventionDeclaration>
<maintenanceHistory><maintenanceEvent><eventType>created</eventType><eventDateTime standardDateTime="2020-01-02"/><agentType>human</agentType><agent>A. Clerk</agent></maintenanceEvent></maintenanceHistory>
<sources><source><sourceEntry>Parish register</sourceEntry></source></sources>
</control>
<cpfDescription>
<identity>
<entityType>${type}</entityType>
<nameEntry><part>Quill, Nora</part><authorizedForm>local</authorizedForm></nameEntry>
</identity>
<description>
<existDates><dateRange><fromDate standardDate="1851">1851</fromDate><toDate>present</toDate></dateRange></existDates>
<biogHist><abstract>A surveyor.</abstract><p>She mapped the marsh.</p></biogHist>
</description>
<relations>
${relations}
<resourceRelation resourceRelationType="creatorOf"><relationEntry>Maps</relationEntry><objectXMLWrap><list xmlns="urn:example:other"><source/></list></objectXMLWrap></resourceRelation>
</relations>
</cpfDescription>
</eac-cpf>`;
}

/** A valid EAD 2002 finding aid, with `content` on line 4, after the description's identification. */
export function findingAid(content = '') {
  return `<ead xmlns="urn:isbn:1-931666-22-9">
<eadheader><eadid>maps</eadid><filedesc><titlestmt><titleproper>Maps</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="fonds"><did><unittitle>Maps</unittitle></did>
${content}
</archdesc>
</ead>`;
}
