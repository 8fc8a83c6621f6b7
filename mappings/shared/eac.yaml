# yaml-language-server: $schema=../mapping.schema.json
# What EAC-CPF 2010 and 2.0 share. Where they have two names for one thing, `a|b` reads both, and export writes the
# one that the version allows.
format: 2
include: [relations.yaml, relation-words.yaml, agents-derived.yaml, agents-fallbacks.yaml]
prefixes:
  geo: http://www.w3.org/2003/01/geo/wgs84_pos#
identifier: control/recordId
internal: "@audience=internal"
form: [xml:lang, languageOfElement, xml:base, base, xlink:type, xsi:schemaLocation, xsi:noNamespaceSchemaLocation]
qualifiers:
  [
    localType,
    localTypeDeclarationReference,
    audience,
    scriptOfElement,
    transliteration,
    xlink:show,
    xlink:actuate,
    xlink:role,
    xlink:arcrole,
    cpfRelationType,
    resourceRelationType,
    functionRelationType,
    targetType,
    style,
    listType,
    preferredForm,
  ]

dates: { era: "@era", calendar: "@calendar" }

record:
  node: rico:Record
  states: { rico:hasDocumentaryFormType: ricform:AuthorityRecord }
  rules: record

groups:
  # On an element with no node of its own, these go on an annotation of the element's statement or section.
  everywhere:
    "@xml:id|id": eac:elementId
    "@localType": eac:localType
    "@audience": eac:audience
    "@status": eac:status
    "@scriptCode": eac:script
    "@transliteration": eac:transliteration
    "@countryCode": eac:countryCode
    "@lastDateTimeVerified": { property: eac:lastVerified, as: dateTime, otherwise: eac:lastVerified }
    use: [vocabulary, link]
    descriptiveNote: { property: rico:note, as: prose }

  vocabulary:
    "@valueURI": { property: eac:valueUri, as: link }
    "@vocabularySource": eac:vocabularySource
    "@vocabularySourceURI": { property: eac:vocabularySourceUri, as: link }

  link:
    "@xlink:href|href": { property: rdfs:seeAlso, as: link }
    "@xlink:title|linkTitle": eac:linkTitle
    "@xlink:role|linkRole": { property: eac:linkRole, as: link }
    "@xlink:arcrole": { property: eac:linkArcrole, as: link }
    "@xlink:show": eac:linkShow
    "@xlink:actuate": eac:linkActuate

  wrapped:
    objectXMLWrap: { property: eac:wrappedXml, as: xml }
    objectBinWrap: { property: eac:wrappedBinary, as: token }

  # The record

  record:
    control/recordId: { property: rico:identifier, as: token, one: true }
    control/otherRecordId:
      link: rico:hasOrHadIdentifier
      node: rico:Identifier
      rules: identifier
    control/maintenanceAgency:
      link: rico:hasCreator
      node: eac:MaintenanceAgency
      iri: "#agency-{n}"
      one: true
      rules:
        agencyCode: { property: rico:identifier, as: token, one: true }
        agencyName: { property: rico:name, as: name }
        otherAgencyCode: { link: rico:hasOrHadIdentifier, node: rico:Identifier, rules: identifier }
    control/languageDeclaration:
      link: rico:hasOrHadLanguage
      node: [eac:Wording, rico:Language]
      rules: language
    control/conventionDeclaration: &declaration
      link: rico:isOrWasRegulatedBy
      node: rico:Rule
      states: { rico:type: convention }
      iri: &ownId ["{record}#{@id}", "{record}#{@xml:id}"]
      rules: declaration
    control/localTypeDeclaration: { <<: *declaration, states: { rico:type: local types } }
    control/rightsDeclaration: { <<: *declaration, states: { rico:type: rights } }
    control/localControl:
      link: rico:hasOrHadType
      node: rico:Type
      rules: [term, dates]
    control/maintenanceHistory/maintenanceEvent:
      link: rico:isOrWasAffectedBy
      node: [rico:Activity, eac:MaintenanceEvent]
      iri: ["{record}#{@id}", "{record}#{@xml:id}", "#maintenance-{n}"]
      states: { eac:position: $position }
      rules: maintenanceEvent
    control/sources/source:
      link: rico:recordResourceHasSourceOfInformation
      node: eac:Source
      iri: *ownId
      rules: source
    multipleIdentities/cpfDescription:
      about: Each identity is an agent. The first is `agent/{id}`, the second `agent/{id}/2`.
      link: rico:describesOrDescribed
      node: rico:Agent
      iri: ["{base}agent/{id}", "{base}agent/{id}/{n}"]
      write: several
      rules: agent
    cpfDescription:
      link: rico:describesOrDescribed
      node: rico:Agent
      iri: ["{base}agent/{id}", "{base}agent/{id}/{n}"]
      rules: agent

  identifier:
    text(): { property: rico:textualValue, as: token }

  declaration:
    abbreviation|shortCode: { property: rico:identifier, as: token }
    citation|reference: { rules: { use: link, text(): rico:title } }

  maintenanceEvent:
    eventDateTime:
      property: rico:date
      as: dateTime
      at: "@standardDateTime"
      from: ["@standardDateTime", text()]
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      one: true
      rules:
        text(): rico:expressedDate
        "@standardDateTime": eac:standardDate
    agent/text(): { property: eac:agentName, as: name }
    eventDescription: { property: rico:generalDescription, as: prose }

  source:
    use: wrapped
    sourceEntry|reference: rico:title

  language:
    language:
      rules: { text(): rico:name, "@languageCode": eac:languageCode }
    script|writingSystem:
      rules: { text(): eac:scriptName, "@scriptCode": eac:scriptCode }

  # The entity

  agent:
    identity/@identityType: eac:identityType
    identity/entityId|identityId:
      about: An identifier that names a known authority, or is a web address, also says who the entity is elsewhere.
      property: owl:sameAs
      as: authority
      from: [text(), "@valueURI"]
      with: ["@localType", "@vocabularySource"]
      link: rico:hasOrHadIdentifier
      node: rico:Identifier
      rules: identifier
    identity/nameEntryParallel|nameEntrySet:
      link: eac:hasNameSet
      node: eac:NameSet
      rules: nameSet
    identity/nameEntry:
      link: rico:hasOrHadAgentName
      node: rico:AgentName
      iri: "#name-{n}"
      rules: name
    identity/descriptiveNote: { property: rico:note, as: prose }
    description: { rules: description }
    alternativeSet/setComponent:
      link: eac:hasAlternativeRecord
      node: eac:AlternativeRecord
      rules: { use: wrapped, componentEntry: { property: rico:title, as: name } }

  nameSet:
    nameEntry:
      link: [eac:hasMemberName, ../rico:hasOrHadAgentName]
      node: rico:AgentName
      iri: "#name-{n}"
      rules: name
    useDates: { rules: dates }

  name:
    part:
      about: A name of one plain part has no node for it. Otherwise the name's text is its parts joined.
      property: rico:textualValue
      as: joined
      link: eac:hasNamePart
      node: eac:NamePart
      iri: "#part-{n}"
      states: { eac:position: $position }
      rules: namePart
    useDates: { rules: dates }

  namePart:
    text(): { property: rico:textualValue, as: name }

  description:
    existDates: { rules: dates }
    places/place: &place
      link: eac:hasPlaceRelation
      node: rico:PlaceRelation
      rules:
        use: placeDetails
        placeEntry|placeName:
          { link: rico:relationHasSource, node: [eac:Wording, rico:Place], iri: "#place-{content}", rules: placeName }
    functions/function: &function
      link: rico:performsOrPerformed
      node: rico:Activity
      iri: "#function-{n}"
      rules: characteristic
    occupations/occupation: &occupation
      link: rico:performsOrPerformed
      node: [rico:Activity, eac:Occupation]
      rules: characteristic
    legalStatuses/legalStatus: &legalStatus
      link: rico:hasOrHadLegalStatus
      node: rico:LegalStatus
      rules:
        {
          use: characteristic,
          p:
            &looseNote {
              about: ArchivesSpace writes its note so.,
              property: rico:generalDescription,
              as: prose,
              write: false,
            },
        }
    mandates/mandate: &mandate
      link: rico:authorizedBy
      node: rico:Mandate
      rules:
        use: characteristic
        citation: { rules: { use: link, text(): rico:title } }
        p: *looseNote
    localDescriptions/localDescription: &localDescription
      link: rico:hasOrHadType
      node: rico:Type
      rules: characteristic
    languagesUsed/languageUsed: &languageUsed
      link: rico:hasOrHadLanguage
      node: [eac:Wording, rico:Language]
      rules: language
    places: &wrapper { rules: otherChronology, annotation: discursive }
    functions: *wrapper
    occupations: *wrapper
    legalStatuses: *wrapper
    localDescriptions: *wrapper
    mandates: { rules: otherChronology }
    # 2010 also allows each of them without its wrapper.
    place: { <<: *place, write: false }
    function: { <<: *function, write: false }
    occupation: { <<: *occupation, write: false }
    legalStatus: { <<: *legalStatus, write: false }
    mandate: { <<: *mandate, write: false }
    localDescription: { <<: *localDescription, write: false }
    languageUsed: { <<: *languageUsed, write: false }
    biogHist/text(): { property: rico:history, as: prose }
    biogHist/abstract: { property: eac:abstract, as: prose }
    biogHist/chronList/chronItem: &event
      link: rico:isOrWasParticipantIn
      node: rico:Event
      states: { eac:position: $position }
      rules: event
    structureOrGenealogy: { rules: { use: otherChronology, text(): { property: eac:structureOrGenealogy, as: prose } } }
    generalContext: { rules: { use: otherChronology, text(): { property: rico:generalDescription, as: prose } } }

  discursive: {}

  otherChronology:
    chronList/chronItem: { <<: *event, write: false }

  event:
    use: [dates, eventDetails]
    chronItemSet:
      about: Each set is an event within the item's, so that a place stays with what happened there.
      link: rico:hasOrHadSubevent
      node: rico:Event
      states: { eac:position: $position }
      rules: eventDetails

  eventDetails:
    use: associatedPlaces
    event: { property: rico:generalDescription, as: prose }
    reference: eac:citation

  characteristic:
    use: [term, associatedPlaces, dates]
    citation: eac:citation

  term:
    term: { rules: { use: vocabulary, text(): rico:name } }

  relation:
    use: [associatedPlaces, dates, wrapped]

  # Places

  associatedPlaces:
    placeEntry|placeName: &associatedPlace
      link: rico:isAssociatedWithPlace
      node: [eac:Wording, rico:Place]
      iri: "#place-{content}"
      rules: placeName
    place:
      rules: { placeName: *associatedPlace }
      annotation: placeDetails

  placeName:
    text(): { property: rico:name, as: name }
    "@latitude": geo:lat
    "@longitude": geo:long
    "@altitude": geo:alt
    "@accuracy": eac:accuracy

  placeDetails:
    use: dates
    placeRole: eac:placeRole
    citation: eac:citation
    geographicCoordinates:
      link: eac:hasCoordinates
      node: rico:Coordinates
      rules: { text(): { property: rico:measure, as: token }, "@coordinateSystem": rico:geodesicSystem }
    address:
      link: eac:hasAddress
      node: eac:Address
      rules:
        addressLine: &line
          link: eac:hasLine
          node: eac:Line
          states: { eac:position: $position }
          rules: { text(): { property: rdf:value, as: name }, "@addressLineType|contactLineType": eac:lineType }
    contact:
      link: eac:hasContact
      node: eac:Contact
      rules: { contactLine: *line }

  # Dates. The date itself is a statement about the subject. How it was written, and how sure it is, stand on a node.

  dates:
    use: singleDate
    dateRange: { rules: dateRange }
    dateRange[text()][not(fromDate|toDate|dateFrom|dateTo|date)]:
      about: A range in words alone, as ArchivesSpace writes it.
      link: rico:isAssociatedWithDate
      node: rico:Date
      iri: "#span-{n}"
      states: { eac:section: dateRange }
      write: false
      rules: { use: dateRange, text(): rico:expressedDate }
    dateSet:
      link: eac:hasDateSet
      node: rico:Date
      iri: "#dates-{n}"
      rules:
        use: singleDate
        dateRange: { link: rico:hasOrHadPart, node: rico:Date, iri: "#range-{n}", rules: dateRange }

  singleDate:
    date: &date
      property: rico:date
      as: date
      at: "@standardDate"
      from: ["@standardDate", text(), "@notBefore", "@notAfter"]
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      rules: dateDetails

  dateRange:
    fromDate|dateFrom:
      &beginning {
        <<: *date,
        property: rico:beginningDate,
        link: rico:hasBeginningDate,
        iri: "#beginning-{n}",
        one: true,
      }
    toDate|dateTo:
      &end {
        <<: *date,
        property: rico:endDate,
        link: rico:hasEndDate,
        iri: "#end-{n}",
        one: true,
        after: rico:beginningDate,
      }
    toDate[@status=ongoing|unknown][not(@standardDate)]:
      about: An end that has not come, or is not known, gives no date.
      <<: *end
      from: "@standardDate"
      write: false
    fromDate[@standardDate=0001|0001-01-01]:
      about: Where a standard date is required, the year 1 stands for an unknown beginning. Only the words can give a date.
      <<: *beginning
      from: text()
      write: false
    toDate[@standardDate=2099|2099-12-31|2999|2999-12-31]:
      about: The last year that a schema allows stands for an open or unknown end. Only the words can give a date.
      <<: *end
      from: text()
      write: false

  dateDetails:
    text(): rico:expressedDate
    "@standardDate": eac:standardDate
    "@notBefore": { property: eac:notBefore, as: date, otherwise: eac:notBefore }
    "@notAfter": { property: eac:notAfter, as: date, otherwise: eac:notAfter }
    "@certainty": eac:certainty
    "@calendar": eac:calendar
    "@era": eac:era

tables:
  entityTypes:
    person: rico:Person
    corporateBody: rico:CorporateBody
    family: rico:Family
  # What the other end of a relation to an agent sometimes is instead.
  otherTargets:
    concept: rico:Concept
    subject: rico:Concept
    SubjectHeading: rico:Concept
    SubjectHeadingSensoStricto: rico:Concept
    topic: rico:Concept
    place: rico:Place
    PlaceOrGeographicName: rico:Place
    geographic: rico:Place
    event: rico:Event
    HistoricSingleEventOrEra: rico:Event

# Prose as HTML. An attribute with no HTML name of its own becomes a data- attribute.
markup:
  p: p
  list: [ul, ol]
  item: li
  span: span
  span[@style~=font-style:italic|italic]: [em, i]
  span[@style~=font-weight:bold|bold]: [strong, b]
  span[@style~=text-decoration:underline|underline]: u
