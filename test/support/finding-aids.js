/** The parts of a unit that a test is about. */
function unit({ did = '', title = '<unittitle>Port records</unittitle>', notes = '', components, level = 'fonds' }) {
  const dsc = components === undefined ? '' : `<dsc>${components}</dsc>`;
  return `<archdesc level="${level}"><did>${title}${did}</did>${notes}${dsc}</archdesc>`;
}

/** A valid EAD 2002 finding aid around the parts that a test is about. */
export function ead2002({ id = 'F1', header = '', ...parts } = {}) {
  return `<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink"><eadheader><eadid>${id}</eadid>
    <filedesc><titlestmt><titleproper>A guide</titleproper></titlestmt></filedesc>${header}</eadheader>${unit(parts)}</ead>`;
}

/** The same for EAD3. */
export function ead3({ id = 'F1', ...parts } = {}) {
  return `<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>${id}</recordid>
    <filedesc><titlestmt><titleproper>A guide</titleproper></titlestmt></filedesc><maintenancestatus value="new"/>
    <maintenanceagency><agencyname>Town archive</agencyname></maintenanceagency>
    <maintenancehistory><maintenanceevent><eventtype value="created"/><eventdatetime>2020-05-04</eventdatetime>
    <agenttype value="human"/><agent>JB</agent></maintenanceevent></maintenancehistory></control>${unit(parts)}</ead>`;
}

/** A component with a title. `attributes` is the rest of its start tag. */
export function component(title, attributes = '', inside = '', name = 'c') {
  return `<${name} ${attributes}><did><unittitle>${title}</unittitle></did>${inside}</${name}>`;
}
