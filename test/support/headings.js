const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A heading of EAD 2002. */
export function heading(element, name, attributes = '') {
  return `<${element}${attributes && ` ${attributes}`}>${escaped(name)}</${element}>`;
}

/** A small valid finding aid in EAD 2002. `creators`, `subjects`, `did` and `notes` add XML there. */
export function findingAid(id, { title = `Papers ${id}`, creators, subjects, did = '', notes = '' } = {}) {
  return `<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid>${id}</eadid>
    <filedesc><titlestmt><titleproper>${title}</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did><unittitle>${title}</unittitle>${creators ? `<origination>${creators}</origination>` : ''}${did}</did>
    ${notes}${subjects ? `<controlaccess>${subjects}</controlaccess>` : ''}
  </archdesc>
</ead>
`;
}

/** A small authority record in EAC-CPF 2010. `relations` are `[href, name]`, of archives where the href is in capitals. */
export function agentRecord(
  id,
  name,
  { kind = 'person', from, to, variants = [], ids = [], relations = [], history } = {},
) {
  const dates = `${from ? `<fromDate>${from}</fromDate>` : ''}${to ? `<toDate>${to}</toDate>` : ''}`;
  const relation = ([href, entry]) => {
    const element = /^[A-Z]/.test(href) ? 'resourceRelation' : 'cpfRelation';
    return `<${element} xlink:href="${href}"><relationEntry>${entry}</relationEntry></${element}>`;
  };
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control><recordId>${id}</recordId></control>
  <cpfDescription>
    <identity>
      ${ids.map((each) => `<entityId>${each}</entityId>`).join('')}<entityType>${kind}</entityType>
      ${[name, ...variants].map((each) => `<nameEntry><part>${escaped(each)}</part></nameEntry>`).join('')}
    </identity>
    <description>
      ${dates && `<existDates><dateRange>${dates}</dateRange></existDates>`}${history ? `<biogHist><p>${history}</p></biogHist>` : ''}
    </description>
    <relations>${relations.map(relation).join('')}</relations>
  </cpfDescription>
</eac-cpf>
`;
}
