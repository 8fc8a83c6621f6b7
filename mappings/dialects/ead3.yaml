# yaml-language-server: $schema=../mapping.schema.json
# EAD3. Most rules are in shared/ead*.yaml; here is what EAD 2002 lacks, or says in another way.
format: 2
title: EAD3
include: ../shared/ead.yaml
preferred: true
namespace: http://ead3.archivists.org/schema/
roots: ead
signs: [control/recordid, control/filedesc, archdesc/did]
identifier: control/recordid
language:
  attribute: lang
  script: script
  declared: control/languagedeclaration/language/@langcode
base: base

groups:
  header:
    otherrecordid: &identifier
      link: rico:hasOrHadIdentifier
      node: rico:Identifier
      rules: { text(): { property: rico:textualValue, as: token } }
    representation: { link: rico:hasOrHadDigitalInstantiation, node: rico:Instantiation, rules: { text(): rico:title } }
    maintenancestatus: { rules: { "@value": eac:maintenanceStatus }, annotation: wording }
    publicationstatus: { rules: { "@value": eac:publicationStatus }, annotation: wording }
    maintenanceagency:
      link: rico:hasCreator
      node: eac:MaintenanceAgency
      iri: "#agency-{n}"
      one: true
      rules:
        agencycode: { property: rico:identifier, as: token, one: true }
        agencyname: { property: rico:name, as: name }
        otheragencycode: *identifier
    languagedeclaration: { link: rico:hasOrHadLanguage, node: [eac:Wording, rico:Language], rules: languageAndScript }
    conventiondeclaration: &declaration
      link: rico:isOrWasRegulatedBy
      node: rico:Rule
      states: { rico:type: convention }
      rules:
        abbr: { property: rico:identifier, as: token, annotation: { "@expan": eac:normalForm } }
        citation: { rules: { use: link, text(): rico:title }, annotation: text }
    localtypedeclaration: { <<: *declaration, states: { rico:type: local types } }
    rightsdeclaration: { <<: *declaration, states: { rico:type: rights } }
    localcontrol: { link: rico:hasOrHadType, node: rico:Type, rules: { use: dates, term: rico:name } }
    maintenancehistory/maintenanceevent:
      link: rico:isOrWasAffectedBy
      node: [rico:Activity, eac:MaintenanceEvent]
      iri: "#maintenance-{n}"
      states: { eac:position: $position }
      rules: maintenanceEvent
    sources/source:
      link: rico:recordResourceHasSourceOfInformation
      node: eac:Source
      rules: { use: wrapped, sourceentry: rico:title }

  maintenanceEvent:
    eventtype: { rules: { "@value": eac:maintenanceType }, annotation: wording }
    eventdatetime:
      property: rico:date
      as: dateTime
      at: "@standarddatetime"
      from: ["@standarddatetime", text()]
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      one: true
      rules: { text(): rico:expressedDate, "@standarddatetime": eac:standardDate }
    agenttype: { rules: { "@value": eac:agentKind }, annotation: wording }
    agent: { property: eac:agentName, as: name, one: true }
    eventdescription: { property: rico:generalDescription, as: prose }

  name:
    part: &part
      about: A name of one plain part has no node for it. Otherwise the name's text is its parts joined.
      property: eac:targetName
      as: joined
      link: eac:hasNamePart
      node: eac:NamePart
      iri: "#part-{n}"
      states: { eac:position: $position }
      rules: { text(): { property: rico:textualValue, as: name } }

  term:
    part:
      <<: *part
      about: The parts of a subject or a place are joined by two hyphens.
      node: [eac:NamePart, eac:TermPart]

  wrapped:
    objectxmlwrap: { property: eac:wrappedXml, as: xml }

  languageAndScript:
    language: { rules: language }
    script: { rules: { text(): eac:scriptName, "@scriptcode": eac:scriptCode } }

  itemLanguages:
    languageset: &languageSet
      link: rico:hasOrHadLanguage
      node: [eac:Wording, rico:Language]
      states: { eac:section: languageset }
      rules: languageAndScript

  setLanguages:
    languageset: { <<: *languageSet, link: rico:hasOrHadSomeMembersWithLanguage }

  languageNote:
    descriptivenote: { property: eac:languageNote, as: prose }

  notes:
    legalstatus: { property: eac:legalStatus, as: prose }
    relations/relation[@relationtype=cpfrelation]: &relation
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      rules:
        {
          use: relation,
          "@href": { property: eac:target, as: agent, otherwise: rdfs:seeAlso },
          "@arcrole":
            [
              { property: eac:linkArcrole, as: link },
              &role { property: eac:relationKind, as: relators, hint: true, write: false },
              { <<: *role, as: contributors },
            ],
        }
    relations/relation[@relationtype=resourcerelation]:
      <<: *relation
      node: [eac:RelationStatement, eac:ResourceRelationStatement]
      rules: { use: relation, "@href": { property: eac:target, as: resource, otherwise: rdfs:seeAlso } }
    relations/relation[@relationtype=functionrelation]:
      <<: *relation
      node: [eac:RelationStatement, eac:ActivityRelationStatement]
      rules: { use: relation, "@href": { property: eac:target, as: activity, otherwise: rdfs:seeAlso } }
    relations/relation:
      about: A relation of another type has no known other end, and so stays a statement.
      <<: *relation
      node: eac:RelationStatement
      rules: { use: relation, "@relationtype": eac:relationType }

  relation:
    use: [dates, wrapped]
    "@otherrelationtype": eac:otherType
    relationentry: { property: eac:targetName, as: name }
    geogname:
      link: rico:isAssociatedWithPlace
      node: rico:Place
      rules:
        use: coordinates
        "@relator": eac:placeRole
        part:
          property: rico:name
          as: joined
          link: eac:hasNamePart
          node: eac:NamePart
          iri: "#part-{n}"
          states: { eac:position: $position }
          rules: { text(): { property: rico:textualValue, as: name } }

  structuredDates:
    unitdatestructured:
      about: Its beginning and end are those of the unit too.
      link: rico:isAssociatedWithDate
      node: rico:Date
      rules: structuredDate
    unitdatestructured[@unitdatetype=bulk]:
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { eac:localType: bulk }
      rules: dates
    unitdatestructured[@datechar~=digitized|digiti|numéris|scan|reproduc|modif|accession|acqui|transfer|processing|migrat|usage]:
      about: When something was done with the unit is neither its beginning nor its end.
      link: eac:hasOtherDate
      node: rico:Date
      rules: dates

  extents:
    physdesc: { property: rico:recordResourceExtent, annotation: text }
    physdescstructured: &extent
      link: rico:hasExtent
      node: [rico:RecordResourceExtent, eac:CountedExtent]
      iri: "#extent-{n}"
      rules:
        "@physdescstructuredtype": eac:extentType
        "@otherphysdescstructuredtype": eac:otherType
        quantity:
          property: rico:quantity
          as: number
          otherwise: eac:quantity
          one: true
          annotation: { "@approximate": eac:approximate }
        unittype: { property: rico:unitOfMeasurement, one: true }
        use: extentDetails
    physdescset:
      link: rico:hasExtent
      node: [rico:RecordResourceExtent, eac:ExtentSet]
      iri: "#extent-{n}"
      rules: { "@parallel": eac:parallel, physdescstructured: { <<: *extent, link: rico:hasOrHadPart } }
    physdesc[extent]:
      about: A physical description of EAD 2002 that has parts.
      link: rico:hasExtent
      node: rico:RecordResourceExtent
      write: only
      rules: { use: text, text(): rico:generalDescription }

  unitDates:
    unitdate[@unitdatetype=bulk]: { property: eac:bulkDate, annotation: unitDate }

  # The date itself is a statement about the subject. How it was written, and how sure it is, stand on a node.
  dates:
    use: singleDate
    daterange: { rules: dateRange }
    dateset:
      link: eac:hasDateSet
      node: rico:Date
      iri: "#dates-{n}"
      rules:
        use: singleDate
        daterange: { link: rico:hasOrHadPart, node: rico:Date, iri: "#range-{n}", rules: dateRange }

  singleDate:
    datesingle: &date
      property: rico:date
      as: date
      at: "@standarddate"
      from: ["@standarddate", text(), "@notbefore", "@notafter"]
      link: rico:isAssociatedWithDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      rules:
        text(): rico:expressedDate
        "@standarddate": eac:standardDate
        "@notbefore": { property: eac:notBefore, as: date, otherwise: eac:notBefore }
        "@notafter": { property: eac:notAfter, as: date, otherwise: eac:notAfter }

  dateRange:
    fromdate:
      &from { <<: *date, property: rico:beginningDate, link: rico:hasBeginningDate, iri: "#beginning-{n}", one: true }
    todate:
      &to {
        <<: *date,
        property: rico:endDate,
        link: rico:hasEndDate,
        iri: "#end-{n}",
        one: true,
        after: rico:beginningDate,
      }

  structuredDate:
    use: dates
    datesingle: { <<: *date, property: [rico:date, ../rico:beginningDate, ../rico:endDate] }
    datesingle[@notbefore][@notafter][not(@standarddate)]:
      about: Its bounds are the unit's beginning and end.
      <<: *date
      from: text()
      write: false
    daterange:
      rules:
        fromdate: { <<: *from, property: [rico:beginningDate, ../rico:beginningDate] }
        todate: { <<: *to, property: [rico:endDate, ../rico:endDate] }

markup:
  list[@listtype=ordered]: ol
  geographiccoordinates: span.coordinates
  "@href": href
  "@linktitle": title

derived:
  rico:RecordResource:
    rico:recordResourceExtent:
      from: [rico:hasExtent/rico:textualValue, rico:hasExtent/rico:hasOrHadPart/rico:textualValue]
    rico:beginningDate:
      from: &sets
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/eac:hasDateSet/rico:date
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/eac:hasDateSet/rico:hasOrHadPart/rico:beginningDate
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/eac:hasDateSet/rico:hasOrHadPart/rico:endDate
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/rico:isAssociatedWithDate[eac:notBefore][eac:notAfter]/eac:notBefore
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/rico:isAssociatedWithDate[eac:notBefore]/eac:notAfter
        - rico:isAssociatedWithDate[not(eac:localType=bulk)]/rico:isAssociatedWithDate[not(rico:normalizedDateValue)][not(eac:notBefore)]/rico:expressedDate
      as: beginning
      when: missing
    rico:endDate: { from: *sets, as: end, when: missing }

# What EAD 2002 says in parts, or leaves unsaid.
fallbacks:
  rico:Record:
    rico:hasCreator:
      {
        from: eac:publisher,
        first: true,
        node: eac:MaintenanceAgency,
        states: { rico:name: $value },
        when: [migrated, missing],
      }
  rico:RecordResourceExtent:
    rico:generalDescription:
      from:
        [
          ".[not(a=eac:CountedExtent)]/rico:textualValue",
          ".[not(a=eac:CountedExtent)]/eac:physicalFacet",
          ".[not(a=eac:CountedExtent)]/rico:measure",
        ]
      join: "; "
      replaces: [rico:textualValue, eac:physicalFacet, rico:measure]
      when: [migrated, missing]
  eac:MaintenanceEvent:
    eac:maintenanceType: { is: revised, when: [migrated, missing] }
