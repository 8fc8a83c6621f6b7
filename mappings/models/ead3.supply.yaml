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

homes:
  # The header
  - { of: recordid, takes: eac:countryCode, at: ../maintenanceagency/@countrycode }
  - { of: recordid, takes: eac:agencyCode, at: ../maintenanceagency/agencycode }
  - { of: recordid, takes: eac:formalIdentifier, at: "../+otherrecordid[localtype=identifier]" }
  - { of: recordid, takes: eac:publicId, at: "../+otherrecordid[localtype=publicid]" }
  - { of: recordid, takes: eac:urn, at: "../+otherrecordid[localtype=urn]" }
  - { of: ead, takes: eac:languageNote, at: control/languagedeclaration/descriptivenote/+p }
  - { of: ead, takes: eac:findingAidStatus, at: "control/+localcontrol[localtype=findaidstatus]/term" }
  - { of: control, takes: "@langencoding", if: 639.?2, at: { "@langencoding": iso639-2b } }
  # Units
  - { of: language, takes: [eac:scriptCode, "@scriptcode"], wrap: languageset, at: script/@scriptcode }
  - { of: physdesc, takes: [eac:hasAnnotation/eac:label, eac:label], at: "@label" }
  - { of: physdesc, takes: [eac:hasAnnotation/eac:localType, eac:localType], at: "@localtype" }
  - { of: physdesc, takes: [eac:hasAnnotation/eac:altRender, eac:altRender], at: "@altrender" }
  - { of: physdesc, takes: [eac:hasAnnotation/eac:encodingAnalog, eac:encodingAnalog], at: "@encodinganalog" }
  - { of: physdesc, takes: [eac:hasAnnotation/eac:elementId, eac:elementId], at: "@id" }
  - { takes: eac:hasAnnotation/rico:generalDescription, at: +odd/p }
  - { takes: eac:hasAnnotation/eac:heading, at: +odd/head }
  # Prose
  - { of: [archref, bibref], takes: &address ["@xlink:href", "@href"], inside: ref, at: ref/@href }
  - { of: title, takes: *address, wrap: ref, at: "@href" }
  - { of: list, takes: "@type", if: ^(simple|marked)$, at: { "@listtype": unordered } }
  - { of: list, takes: "@numeration", if: ^arabic$, at: { "@numeration": decimal } }
  - { of: list, takes: "@numeration", if: ^(upper|lower)(alpha|roman)$, at: { "@numeration": "{1}-{2}" } }
  - { of: ref, takes: ["@role", "@xlink:role"], at: "@linkrole" }
  # What goes without saying, or serves only display and encoding
  - { takes: [eac:era, "@era"], if: ^ce$ }
  - { takes: [eac:calendar, "@calendar"], if: ^gregorian$ }
  - { takes: [eac:linkShow, eac:linkActuate, eac:encodingAnalog, eac:altRender, eac:elementId, eac:rendering] }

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
