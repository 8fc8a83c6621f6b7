# yaml-language-server: $schema=../mapping.schema.json
# The units of description, and what their `did` says.
format: 2

groups:
  findingAid:
    archdesc: &whole
      link: rico:describesOrDescribed
      node: [rico:RecordResource, rico:RecordSet]
      iri: ["{base}resource/{id}", "{base}resource/{id}/{digest parent n}"]
      evenEmpty: true
      rules: [set, inventory]
    archdesc[@level=item][not(dsc)]:
      <<: *whole
      about: An item with nothing below it is a record.
      node: [rico:RecordResource, rico:Record]
      rules: [item, inventory]

  inventory:
    dsc: { rules: dsc, annotation: section, gathers: true }

  dsc:
    use: components
    dsc: { rules: dsc, annotation: section, gathers: true, write: false }

  components:
    c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12: &component
      about: A component with no `id` is named from its parent, identifier, title and date.
      link: rico:directlyIncludes
      node: [rico:RecordResource, rico:RecordSet]
      iri:
        - "{base}resource/{id}/{@id}"
        - "{base}resource/{id}/{digest parent did/unitid did/unittitle did/unitdate}"
        - "#component-{n}"
      states: { rico:rankInSequence: $position }
      evenEmpty: true
      rules: [set, component]
    c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12[@level=item][not(dsc|c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12)]:
      <<: *component
      about: An item with nothing below it is a record.
      node: [rico:RecordResource, rico:Record]
      rules: [item, component]
    thead: { property: eac:columnHeadings, as: prose }

  component:
    use: components

  # RiC-O says languages and accruals in one way of a record, and in another of a set.
  item:
    did: { rules: itemIdentification }
    use: [unit, itemNotes]

  set:
    did: { rules: setIdentification }
    use: [unit, setNotes]

  itemIdentification:
    use: [identification, itemLanguageMaterial]

  setIdentification:
    use: [identification, setLanguageMaterial]

  itemLanguageMaterial:
    langmaterial: { rules: itemLanguages, gathers: true }

  setLanguageMaterial:
    langmaterial: { rules: setLanguages, gathers: true }

  itemLanguages:
    language: { link: rico:hasOrHadLanguage, node: [eac:Wording, rico:Language], rules: language }
    use: languageNote

  setLanguages:
    language: { link: rico:hasOrHadSomeMembersWithLanguage, node: [eac:Wording, rico:Language], rules: language }
    use: languageNote

  unit:
    "@level": eac:level
    "@otherlevel": eac:otherLevel

  identification:
    unitid: { property: rico:identifier, as: token, annotation: text }
    unitid[extref|ref/@href~=ark:]:
      about: A link to an ARK is that identifier, whatever its words are.
      property: rico:identifier
      as: token
      at: extref|ref/@href
      write: false
      annotation: wording
    unittitle:
      about: The whole text is the title. A date or an access point in it is also read as if it stood beside it.
      property: rico:title
      rules: [unitDates, accessPoints]
      annotation: text
    use: [structuredDates, unitDates, provenance, extents, instantiations, remarks]

  remarks:
    abstract: { property: eac:abstract, as: prose, annotation: { "@langcode": eac:languageCode } }
    materialspec: { property: eac:materialSpecification, annotation: text }
    physloc: { property: eac:physicalLocation, annotation: text }
    didnote|note: { property: rico:note, as: prose }

  unitDates:
    unitdate:
      about: The words are the date. Its beginning and end come from `normal` or, failing that, from the words.
      property: rico:date
      rules:
        "@normal":
          - { property: rico:beginningDate, as: beginning, from: ["@normal", text()], hint: true }
          - { property: rico:endDate, as: end, from: ["@normal", text()], hint: true }
      annotation: unitDate
    unitdate[@datechar~=digitized|digiti|numéris|scan|reproduc|modif|accession|acqui|transfer|processing|migrat|usage]:
      about: When something was done with the unit is neither its beginning nor its end.
      property: eac:otherDate
      annotation: unitDate

  unitDate:
    "@normal": eac:standardDate

  instantiations:
    container:
      about: The unit as it is found in one container.
      link: rico:hasOrHadAnalogueInstantiation
      node: [rico:Instantiation, eac:Container]
      rules: { use: text, text(): { property: rico:identifier, as: token }, "@containerid": eac:containerId }
    dao:
      link: rico:hasOrHadDigitalInstantiation
      node: rico:Instantiation
      iri: "#object-{n}"
      rules: digitalObject
    daogrp|daoset:
      link: rico:hasOrHadDigitalInstantiation
      node: [rico:Instantiation, eac:DigitalObjectSet]
      iri: "#object-{n}"
      rules: digitalObjects

  digitalObject:
    "@xlink:title|linktitle|title": { property: rico:title, as: text }
    "@daotype": eac:objectType
    "@otherdaotype": eac:otherType
    "@entityref":
      - eac:linkEntity
      - {
          about: The address that the DOCTYPE gives the entity.,
          property: rdfs:seeAlso,
          as: entity,
          hint: true,
          write: false,
        }

  digitalObjects:
    use: digitalObject
    daoloc|dao: { link: rico:hasDirectComponent, node: rico:Instantiation, iri: "#object-{n}", rules: digitalObject }

  extentDetails:
    physfacet: { property: eac:physicalFacet, annotation: text }
    dimensions: { property: rico:measure, annotation: text }

tables:
  # A container lies in the one before it when its kind is deeper. Any kind that is not here stands on the shelf.
  containerDepths:
    folder: 1
    folders: 1
    file: 1
    envelope: 1
    sleeve: 1
    dossier: 1
    chemise: 1
    pochette: 1
    mappe: 1
    item: 2
    items: 2
    page: 2
    pages: 2
    leaf: 2
    folio: 2
    frame: 2
    pièce: 2
