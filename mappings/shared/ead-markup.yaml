# yaml-language-server: $schema=../mapping.schema.json
# Prose as HTML. An attribute with no HTML name of its own becomes a data- attribute.
format: 2

markup:
  p: p
  head: [h3, h1, h2, h4, h5, h6]
  blockquote: blockquote
  lb: br

  emph: em
  emph[@render=italic]: i
  emph[@render=bold]: [strong, b]
  emph[@render=underline]: u
  emph[@render=sub]: sub
  emph[@render=super]: sup
  quote: q
  title: cite
  foreign: span.foreign
  abbr: span.abbr
  expan: span.expan
  num: span.num
  dimensions: span.dimensions
  date: span.date
  footnote|note: span.note

  extref|ref: a
  ref[@target]: a.internal
  extptr|ptr: a.pointer
  ptr[@target]: a.internal-pointer
  ptrgrp: span.ptrgrp
  bibref: span.bibref
  archref: span.archref
  bibliography|otherfindaid|relatedmaterial|separatedmaterial/bibref: p.bibref
  bibliography|otherfindaid|relatedmaterial|separatedmaterial/archref: p.archref

  persname: span.persname
  corpname: span.corpname
  famname: span.famname
  geogname: span.geogname
  name: span.name
  subject: span.subject
  occupation: span.occupation
  function: span.function
  genreform: span.genreform
  part: span.part
  namegrp: span.namegrp

  list: ul
  item: li
  list/head: li.head
  list[defitem]: dl
  defitem: div.defitem
  label: dt
  defitem/item: dd
  listhead: div.listhead
  head01: span.head01
  head02: span.head02
  head03: span.head03
  indexentry: div.indexentry
  address: div.address
  addressline: p.addressline

  chronlist: dl.chronlist
  chronitem: div.chronitem
  chronitem/date|datesingle: dt.date
  chronitem/daterange: dt.daterange
  chronitem/dateset: dt.dateset
  datesingle: span.datesingle
  daterange: span.daterange
  fromdate: span.fromdate
  todate: span.todate
  event: dd.event
  eventgrp|chronitemset: div.events

  table: div.table
  tgroup: table
  colspec: span.colspec
  thead: thead
  tbody: tbody
  row: tr
  entry: [td, th]

  titleproper: p.titleproper
  edition: span.edition
  editionstmt/edition: p.edition

  # A note inside one of its own kind is a section of it.
  accessrestrict: div.accessrestrict
  accruals: div.accruals
  acqinfo: div.acqinfo
  altformavail: div.altformavail
  appraisal: div.appraisal
  arrangement: div.arrangement
  bibliography: div.bibliography
  bioghist: div.bioghist
  custodhist: div.custodhist
  fileplan: div.fileplan
  index: div.index
  legalstatus: div.legalstatus
  odd: div.odd
  originalsloc: div.originalsloc
  otherfindaid: div.otherfindaid
  phystech: div.phystech
  prefercite: div.prefercite
  processinfo: div.processinfo
  relatedmaterial: div.relatedmaterial
  scopecontent: div.scopecontent
  separatedmaterial: div.separatedmaterial
  userestrict: div.userestrict
