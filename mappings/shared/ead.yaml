# yaml-language-server: $schema=../mapping.schema.json
# What EAD 2002 and EAD3 share. Where they have two names for one thing, `a|b` reads both, and export writes the one
# that the version allows.
format: 2
include:
  - relations.yaml
  - relation-words.yaml
  - relators.yaml
  - ead-header.yaml
  - ead-units.yaml
  - ead-notes.yaml
  - ead-names.yaml
  - ead-markup.yaml
  - resources-derived.yaml
  - resources-fallbacks.yaml
internal: "@audience=internal"
form: [xml:lang, lang, xml:base, base, xlink:type, linktype, xsi:schemaLocation, xsi:noNamespaceSchemaLocation]
qualifiers:
  [
    type,
    localtype,
    unitdatetype,
    dsctype,
    listtype,
    label,
    audience,
    encodinganalog,
    altrender,
    render,
    script,
    era,
    calendar,
    datechar,
    source,
    rules,
    role,
    relator,
    show,
    actuate,
    xlink:show,
    xlink:actuate,
  ]

record:
  node: rico:Record
  states: { rico:hasDocumentaryFormType: ricform:FindingAid }
  rules: findingAid

# A holder's address is not part of its name.
apart: [repository/address|addressline]

dates: { era: "@era", calendar: "@calendar" }

setOff:
  subarea|num|date|unitdate|unitid|unittitle|extent|physfacet|dimensions|edition|imprint|publisher|bibseries: " {} "
  persname|corpname|famname|geogname|name|subject|occupation|function|genreform|language|part: " {} "
  origination|repository|physdesc|physloc|container|abstract|langmaterial|materialspec|fromdate|todate: " {} "
  emph|title[@render=doublequote|bolddoublequote]: “{}”
  emph|title[@render=singlequote|boldsinglequote]: ‘{}’
  extent|dimensions[@unit]: "{} {@unit}"

groups:
  # On an element with no node of its own, these go on an annotation of the element's statement or section.
  everywhere:
    "@id": eac:elementId
    "@audience": eac:audience
    "@localtype|type|unitdatetype|dsctype": eac:localType
    "@otherdsctype|othertype": eac:otherType
    "@label|xlink:label": eac:label
    "@encodinganalog": eac:encodingAnalog
    "@relatedencoding": eac:relatedEncoding
    "@altrender": eac:altRender
    "@render|placement|tpattern|valign": eac:rendering
    "@script": eac:script
    "@transliteration": eac:transliteration
    "@countrycode": eac:countryCode
    "@repositorycode|mainagencycode": eac:agencyCode
    "@identifier|authfilenumber": eac:formalIdentifier
    "@normal": eac:normalForm
    "@source": eac:vocabularySource
    "@rules": eac:authorizedUnder
    "@unit": eac:unit
    "@parent": eac:parentId
    "@coverage": eac:coverage
    "@certainty": eac:certainty
    "@calendar": eac:calendar
    "@era": eac:era
    "@datechar": eac:dateCharacter
    "@lastdatetimeverified": { property: eac:lastVerified, as: dateTime, otherwise: eac:lastVerified }
    use: link
    head: { property: eac:heading, one: true, annotation: { use: text, "@althead": eac:shortHeading } }
    descriptivenote|daodesc: { property: rico:note, as: prose }

  link:
    "@xlink:href|href": { property: rdfs:seeAlso, as: link }
    "@xlink:title|linktitle|title": eac:linkTitle
    "@xlink:role|linkrole|role": { property: eac:linkRole, as: link }
    "@xlink:arcrole|arcrole": { property: eac:linkArcrole, as: link }
    "@xlink:show|show": eac:linkShow
    "@xlink:actuate|actuate": eac:linkActuate
    "@target": eac:linkTarget
    "@xpointer": eac:linkPointer
    "@entityref": eac:linkEntity

  # A title, an identifier or a name is plain text, so a link in it is a node beside it.
  text:
    extref|ref|extptr|ptr:
      link: eac:hasLink
      node: eac:Link
      inText: true
      rules: { text(): rdf:value }

  address:
    addressline:
      about: A line with no address around it.
      link: eac:hasAddress
      node: eac:Address
      write: false
      rules: { text(): rdf:value }
    address:
      link: eac:hasAddress
      node: eac:Address
      rules:
        text(): rdf:value
        addressline:
          link: eac:hasLine
          node: eac:Line
          states: { eac:position: $position }
          rules: { use: text, text(): { property: rdf:value, as: name } }

  language:
    text(): rico:name
    "@langcode":
      property: eac:languageCode
      as: languageCode
      otherwise: eac:languageCode
      warn: is no language code; the language is known by its name, if it has one
    "@scriptcode": eac:scriptCode
