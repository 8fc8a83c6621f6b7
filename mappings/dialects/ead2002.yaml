# yaml-language-server: $schema=../mapping.schema.json
# EAD 2002, with its namespace or without. Most rules are in shared/ead*.yaml; here is what EAD3 lacks, or says in
# another way.
format: 2
title: EAD 2002
include: ../shared/ead.yaml
namespace: urn:isbn:1-931666-22-9
roots: [ead, eadgrp]
signs: [eadheader, eadheader/eadid, archdesc/did]
identifier: eadheader/eadid
language:
  attribute: xml:lang
  declared: eadheader/profiledesc/langusage/language/@langcode
base: xml:base

groups:
  findingAid:
    archdescgrp:
      about: A group of finding aids is one record set. What each of them describes is included in it.
      link: rico:describesOrDescribed
      node: [rico:RecordResource, rico:RecordSet]
      iri: ["{base}resource/{id}", "{base}resource/{id}/{digest parent n}"]
      evenEmpty: true
      write: false
      rules:
        use: set
        runner: eac:heading
        dscgrp: { annotation: section, write: false }
        dscgrp/ead: { annotation: document, write: false }
        dscgrp/ead/archdesc:
          link: rico:directlyIncludes
          node: [rico:RecordResource, rico:RecordSet]
          iri:
            - "{base}resource/{id}/{@id}"
            - "{base}resource/{id}/{digest parent did/unitid did/unittitle}"
            - "#component-{n}"
          states: { rico:rankInSequence: $position }
          evenEmpty: true
          write: false
          rules: [set, inventory]

  document:
    frontmatter: { property: eac:frontMatter, as: prose }

  header:
    "@findaidstatus": eac:findingAidStatus
    profiledesc/creation:
      link: rico:isOrWasAffectedBy
      node: [rico:Activity, eac:MaintenanceEvent]
      iri: "#maintenance-{n}"
      states: { eac:maintenanceType: created }
      one: true
      rules: { use: [eventDate, text], text(): rico:generalDescription }
    profiledesc/langusage: { rules: itemLanguages, one: true }
    profiledesc/descrules:
      link: rico:isOrWasRegulatedBy
      node: rico:Rule
      states: { rico:type: convention }
      one: true
      rules: { use: text, text(): rico:title }
    revisiondesc/change:
      link: rico:isOrWasAffectedBy
      node: [rico:Activity, eac:MaintenanceEvent]
      iri: "#maintenance-{n}"
      states: { eac:position: $position }
      rules: { use: eventDate, item: { property: rico:generalDescription, as: prose } }
    revisiondesc/text(): { property: rico:history, as: prose }

  eventDate:
    date:
      property: rico:date
      as: dateTime
      at: "@normal"
      from: ["@normal", text()]
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      rules: { text(): rico:expressedDate, "@normal": eac:standardDate }

  inventory:
    runner: eac:heading
    "@langmaterial": eac:languageCode
    "@legalstatus": { property: eac:legalStatus, write: false }
    "@otherlegalstatus": { property: eac:legalStatus, write: false }

  component:
    dsc: { rules: dsc, annotation: section, write: false }

  dsc:
    tspec: { property: eac:columnHeadings, as: prose, write: false }

  item:
    drow/dentry: { rules: [itemIdentification, itemNotes], write: false }
    drow: { write: false }

  set:
    drow/dentry: { rules: [setIdentification, setNotes], write: false }
    drow: { write: false }

  itemNotes:
    descgrp|admininfo|add: { rules: itemNotes, annotation: section, write: false }

  setNotes:
    descgrp|admininfo|add: { rules: setNotes, annotation: section, write: false }

  notes:
    use: looseObjects
    accessrestrict: { property: rico:conditionsOfAccess, as: prose, rules: legalStatus }
    accessrestrict[legalstatus]: { rules: legalStatus, write: only }
    note: { property: rico:note, as: prose, write: false }
    odd[@type=relation]: { write: only }
    odd[@type=relation]/p/extref:
      about: A relation of EAD3.
      link: eac:hasRelationStatement
      node: eac:RelationStatement
      write: only
      rules: { text(): { property: eac:targetName, as: name }, "@xlink:href|href": { property: eac:target, as: link } }

  legalStatus:
    legalstatus: { property: eac:legalStatus, as: prose }

  arrangement:
    organization: { property: rico:structure, as: prose, write: false }

  looseObjects:
    dao:
      link: rico:hasOrHadDigitalInstantiation
      node: rico:Instantiation
      iri: "#object-{n}"
      write: false
      rules: digitalObject
    daogrp:
      link: rico:hasOrHadDigitalInstantiation
      node: [rico:Instantiation, eac:DigitalObjectSet]
      iri: "#object-{n}"
      write: false
      rules: digitalObjects

  digitalObjects:
    extrefloc|extptrloc: &locator { link: eac:hasLink, node: eac:Link, rules: { text(): rdf:value } }
    refloc|ptrloc: { <<: *locator, states: { eac:section: refloc } }
    resource: { <<: *locator, states: { eac:section: resource } }
    arc:
      link: eac:hasLink
      node: eac:Link
      states: { eac:section: arc }
      rules: { "@xlink:from|from": eac:linkFrom, "@xlink:to|to": eac:linkTo }

  identification:
    unitid[extref/@xlink:href~=ark:]:
      about: A link to an ARK is that identifier, whatever its words are.
      property: rico:identifier
      as: token
      at: extref/@xlink:href
      write: false
      annotation: wording

  languageNote:
    text(): eac:languageNote

  unitDates:
    unitdate[@type=bulk]: { property: eac:bulkDate, annotation: unitDate }

  structuredDates:
    unitdate[@normal]:
      about: A structured date of EAD3.
      link: rico:isAssociatedWithDate
      node: rico:Date
      write: only
      rules: { use: unitDate, text(): rico:expressedDate }

  extents:
    physdesc:
      link: rico:hasExtent
      node: rico:RecordResourceExtent
      iri: "#extent-{n}"
      rules:
        extent: { property: [rico:textualValue, ../rico:recordResourceExtent], rules: physicalForms, annotation: text }
        physfacet: { property: eac:physicalFacet, rules: physicalForms, annotation: text }
        use: [extentDetails, physicalForms, text]
        text(): rico:generalDescription
    physdesc[not(extent|dimensions|physfacet)]: { property: rico:recordResourceExtent, rules: forms, annotation: text }

markup:
  list[@type=ordered]: ol
  note: div.note
  p|entry|item|event|ref|extref|archref/note: span.note
  div: div.division
  titlepage: div.titlepage
  subtitle: p.subtitle
  author: p.author
  sponsor: p.sponsor
  publisher: span.publisher
  bibseries: span.bibseries
  imprint: span.imprint
  subarea: span.subarea
  linkgrp: span.linkgrp
  extrefloc: a.extrefloc
  refloc: a.refloc
  extptrloc: a.extptrloc
  ptrloc: a.ptrloc
  resource: span.resource
  arc: span.arc
  tfoot: tbody.foot
  spanspec: span.spanspec
  organization: div.organization
  # What a reference to other material may say of it.
  unitid: span.unitid
  unittitle: span.unittitle
  unitdate: span.unitdate
  origination: span.origination
  repository: span.repository
  abstract: span.abstract
  container: span.container
  physdesc: span.physdesc
  physloc: span.physloc
  langmaterial: span.langmaterial
  materialspec: span.materialspec
  language: span.language
  extent: span.extent
  physfacet: span.physfacet
  dao: a.dao
  daogrp: span.daogrp
  daoloc: a.daoloc
  daodesc: span.daodesc
  "@xlink:href": href
  "@href": href
  "@xlink:title": title
  "@title": title

# An extent that EAD3 counted is written as its words.
derived:
  eac:CountedExtent:
    rico:textualValue: null

# What EAD3 says in parts.
fallbacks:
  rico:RecordResource:
    # The members of a set of extents stand side by side.
    rico:hasExtent: { from: rico:hasExtent/rico:hasOrHadPart, when: migrated }
  rico:RecordResourceExtent:
    rico:hasOrHadPart: { from: rico:hasOrHadPart, when: migrated, replaces: rico:hasOrHadPart }
    rico:textualValue:
      { from: ".[rico:quantity]/rico:textualValue", when: migrated, replaces: [rico:quantity, rico:unitOfMeasurement] }
  rico:Date:
    rico:expressedDate:
      - from:
          - .[rico:hasEndDate/rico:expressedDate]/rico:hasBeginningDate/rico:expressedDate
          - .[rico:hasBeginningDate/rico:expressedDate]/rico:hasEndDate/rico:expressedDate
          - rico:isAssociatedWithDate/rico:expressedDate
        join: "-"
        when: [migrated, missing]
      - { from: [rico:date, rico:beginningDate, rico:endDate], join: "-", when: [migrated, missing] }
    eac:standardDate:
      from:
        [
          rico:date,
          rico:beginningDate,
          rico:endDate,
          rico:hasOrHadPart/rico:beginningDate,
          rico:hasOrHadPart/rico:endDate,
        ]
      as: interval
      when: [migrated, missing]
