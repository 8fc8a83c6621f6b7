# How export makes a finding aid valid EAD 2002. The keys are explained in docs/content-models.md.

settings:
  title: "[title not recorded]"
  level: otherlevel

values:
  eadid: not-recorded
  titleproper: "{title}"
  "@level": "{level}"
  p: ""
  unittitle: ""
  name: ""
  indexentry: ""
  change: ""
  resource: ""
  "@cols": "1"
  "@xlink:href": ""

homes:
  # The header
  - { of: ead, takes: rico:hasCreator/eac:countryCode, at: eadheader/eadid/@countrycode }
  - { of: ead, takes: rico:hasCreator/rico:identifier, at: eadheader/eadid/@mainagencycode }
  - { of: ead, takes: rico:hasCreator/rico:name, at: eadheader/filedesc/publicationstmt/publisher }
  - { of: ead, takes: rico:hasCreator/rico:name, at: eadheader/filedesc/publicationstmt/+publisher }
  - { of: ead, takes: rico:hasOrHadDigitalInstantiation/rdfs:seeAlso, at: eadheader/eadid/@url }
  - { of: ead, takes: rico:hasOrHadIdentifier/rico:textualValue, at: eadheader/filedesc/publicationstmt/+num }
  - { of: ead, takes: rico:hasOrHadIdentifier/eac:localType, at: eadheader/filedesc/publicationstmt/+num/@type }
  - { of: ead, takes: eac:maintenanceStatus, at: eadheader/@findaidstatus }
  - { of: ead, takes: rico:isOrWasRegulatedBy/rico:title, at: eadheader/profiledesc/descrules, append: "; {}" }
  - { of: descrules, takes: rico:identifier, at: abbr }
  - { of: descrules, takes: rdfs:seeAlso, at: extptr/@xlink:href }
  - { of: change, takes: eac:hasAnnotation/rdf:value, at: item, append: "; {}" }
  - { of: change, takes: eac:maintenanceType, if: ^(revised|updated|unknown)$ }
  - { of: change, takes: eac:maintenanceType, at: item, append: "; {}" }
  - { of: change, takes: eac:agentName, at: item, append: " ({})" }
  - { of: creation, takes: [eac:hasAnnotation/rdf:value, eac:agentName], at: text(), append: " ({})" }
  - { of: date, takes: "@normal", if: ^(.+)T, at: { "@normal": "{1}" } }
  # Units
  - { of: physdesc, takes: eac:otherType, at: extent/@type }
  - { of: physdesc, takes: eac:coverage, if: ^part$, at: "@altrender" }
  - { of: physdesc, takes: rico:note, at: text(), append: " ({})" }
  - { of: [dao, daoloc], takes: [eac:otherType, eac:objectType], if: ^(?!unknown|other), at: "@altrender" }
  - { of: container, takes: eac:containerId, at: "@altrender" }
  - { of: language, takes: eac:scriptName, at: { ../+language: "{}", ../+language/@scriptcode: "{@scriptcode}" } }
  # What goes without saying, or serves only display and encoding
  - { takes: eac:coverage, if: ^whole$ }
  - { takes: [eac:objectType, eac:extentType, eac:agentKind, eac:hasNamePart/eac:localType] }
  - { takes: eac:audience, if: ^external$ }
  - { takes: [eac:linkShow, eac:linkActuate, eac:encodingAnalog, eac:elementId, eac:script, "@xml:lang"] }

notes:
  - { in: [archdesc, archdescgrp, c, c01, c02, c03, c04, c05, c06, c07, c08, c09, c10, c11, c12], path: "odd[type=moved]/p" }
  - { in: [eadheader], path: "filedesc/notestmt/note[type=moved]/p" }
  - { in: [ead, eadgrp], path: "eadheader/filedesc/notestmt/note[type=moved]/p" }

restricted: { attribute: audience, value: internal }

paragraph: p
lines: [item, head, addressline, chronitem, defitem, listhead, row, bibref, archref]
blocks: [list, chronlist, table, tgroup, tbody, thead, blockquote, note, address]
joiners: { todate: "–" }

wrappers:
  p: [text]
  item: [text]
  entry: [text]
  addressline: [text]
  event: [text]
  titleproper: [text]
  list: [item, defitem]
  chronlist: [chronitem]
  address: [addressline]
  row: [entry]
  tbody: [row]
  tgroup: [tbody, thead, colspec]
  table: [tgroup]
  daodesc: [p, list, head]
  note: [p]
  notestmt: [note]
  physdesc: [extent, dimensions, physfacet]
  langmaterial: [language]
  langusage: [language]
  did: [abstract, container, langmaterial, materialspec, origination, physdesc, physloc, repository, unitdate, unitid, unittitle]
  controlaccess: [corpname, famname, geogname, name, occupation, persname, subject, genreform, function]
  accessrestrict: [legalstatus]
  daogrp: [daoloc]
  dsc: [c, c01]
  titlestmt: [titleproper, subtitle, author, sponsor]
  publicationstmt: [publisher]
  editionstmt: [edition]
  filedesc: [titlestmt, editionstmt, publicationstmt, seriesstmt, notestmt]
  profiledesc: [creation, langusage, descrules]
  revisiondesc: [change]
  frontmatter: [titlepage, div]

sets:
  eventgrp: [event]
  ptrgrp: [ptr, ref]
  namegrp: [corpname, famname, geogname, name, occupation, persname, subject, genreform, function, title]

repeat:
  change: [date]
  chronitem: [date]
  defitem: [label, item]
  list: [item, defitem]
  dsc: [c, c01]

equivalents:
  - [c, c01, c02, c03, c04, c05, c06, c07, c08, c09, c10, c11, c12]
  - [arrangement, organization]
  - [descgrp, admininfo, add]
  - [dao, daoloc]
  - [extref, ref]
  - [date, unitdate, datesingle, daterange, dateset]
  - [eventgrp, chronitemset]
  - [note, footnote, didnote, controlnote]
  - [p, item]
  - ["@xlink:title", "@linktitle"]
  - ["@xlink:role", "@linkrole"]
  - ["@type", "@localtype"]
  - ["@authfilenumber", "@identifier"]
  - ["@type", "@localtype", "@listtype"]
  - ["@normal", "@standarddate"]
  - ["@role", "@relator"]

disposable: [xlink:type, linktype, xlink:show, show, xlink:actuate, actuate, render, id]
