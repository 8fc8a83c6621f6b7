# How export makes a finding aid valid EAD3. The keys are explained in docs/content-models.md.

settings:
  agency: "[agency not recorded]"
  agent: "[agent not recorded]"
  date: "[date not recorded]"
  status: derived
  title: "[title not recorded]"
  level: otherlevel

values:
  recordid: not-recorded
  titleproper: "{title}"
  maintenancestatus/@value: "{status}"
  publicationstatus/@value: inprocess
  agencyname: "{agency}"
  eventtype/@value: unknown
  eventdatetime: "{date}"
  eventdatetime/@standarddatetime: "{date}"
  agenttype/@value: unknown
  agent: "{agent}"
  "@level": "{level}"
  p: ""
  unittitle: ""
  name: ""
  indexentry: ""
  datesingle: ""
  "@cols": "1"
  "@coordinatesystem": unspecified
  "@coverage": whole
  "@daotype": unknown
  "@physdescstructuredtype": otherphysdescstructuredtype
  "@relationtype": otherrelationtype

notes:
  - path: descriptivenote/p
  - path: eventdescription
  - { in: [archdesc, c, c01, c02, c03, c04, c05, c06, c07, c08, c09, c10, c11, c12], path: "odd[localtype=moved]/p" }
  - { in: [control], path: "filedesc/notestmt/controlnote[localtype=moved]/p" }
  - { in: [ead], path: "control/filedesc/notestmt/controlnote[localtype=moved]/p" }

restricted: { attribute: audience, value: internal }

paragraph: p
lines: [item, head, addressline, chronitem, defitem, listhead, row, bibref, archref]
blocks: [list, chronlist, table, tgroup, tbody, thead, blockquote, note, address, descriptivenote]
joiners: { todate: "–" }

wrappers:
  part: [text]
  name: [part]
  relationentry: [text]
  sourceentry: [text]
  p: [text]
  item: [text]
  entry: [text]
  addressline: [text]
  event: [text]
  titleproper: [text]
  agencyname: [text]
  descriptivenote: [p]
  controlnote: [p]
  notestmt: [controlnote]
  list: [item, defitem]
  chronlist: [chronitem]
  address: [addressline]
  row: [entry]
  tbody: [row]
  tgroup: [tbody, thead, colspec]
  table: [tgroup]
  daterange: [fromdate, todate]
  languageset: [script]
  langmaterial: [language, languageset]
  did: [abstract, container, dao, daoset, didnote, langmaterial, materialspec, origination, physdesc, physdescset,
    physdescstructured, physloc, repository, unitdate, unitdatestructured, unitid, unittitle]
  controlaccess: [corpname, famname, geogname, name, occupation, persname, subject, genreform, function]
  relations: [relation]
  dsc: [c, c01]
  titlestmt: [titleproper, subtitle, author, sponsor]
  publicationstmt: [publisher]
  editionstmt: [edition]
  filedesc: [titlestmt, editionstmt, publicationstmt, seriesstmt, notestmt]
  maintenancehistory: [maintenanceevent]
  sources: [source]

sets:
  dateset: [datesingle, daterange]
  chronitemset: [event, geogname]
  daoset: [dao]
  physdescset: [physdescstructured]
  ptrgrp: [ptr, ref]
  namegrp: [corpname, famname, geogname, name, occupation, persname, subject, genreform, function, title]

repeat:
  defitem: [label, item]
  list: [item, defitem]
  dsc: [c, c01]
  languagedeclaration: [language, script]
  localcontrol: [term, datesingle, daterange]
  physdescstructured: [quantity, unittype]

equivalents:
  - [c, c01, c02, c03, c04, c05, c06, c07, c08, c09, c10, c11, c12]
  - [odd, didnote, footnote, controlnote, note]
  - [date, datesingle, unitdate]
  - [chronitemset, eventgrp]
  - [ref, extref]
  - [ptr, extptr]
  - [p, item]
  - ["@xlink:title", "@linktitle"]
  - ["@xlink:role", "@linkrole"]
  - ["@type", "@localtype"]
  - ["@authfilenumber", "@identifier"]
  - ["@type", "@localtype", "@listtype"]
  - ["@normal", "@standarddate"]
  - ["@role", "@relator"]

disposable: [xlink:type, linktype, xlink:show, show, xlink:actuate, actuate, render, id]
