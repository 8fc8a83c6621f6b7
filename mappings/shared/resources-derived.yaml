# yaml-language-server: $schema=../mapping.schema.json
# What follows from the primary statements of a finding aid. The classes are taken in the order given here, so each
# may use what those above it derive. Export reads none of it.
format: 2

derived:
  rico:Record:
    ^rico:isOrWasDescribedBy: rico:describesOrDescribed
    rdfs:label: { from: rico:title, first: true }
    rico:creationDate: { from: "rico:isOrWasAffectedBy[eac:maintenanceType=created|derived]/rico:date", as: beginning }
    rico:lastModificationDate:
      { from: "rico:isOrWasAffectedBy[not(eac:maintenanceType=created|derived)]/rico:date", as: end }

  rico:Language:
    rico:identifier: { from: [eac:languageCode, rico:name], first: true, as: languageTag }

  eac:CountedExtent:
    rico:textualValue: { from: [rico:quantity, eac:quantity, rico:unitOfMeasurement], join: " " }

  rico:Instantiation:
    ^rico:isDirectComponentOf: rico:hasDirectComponent
    rdf:type: { from: rdfs:seeAlso, is: schema:MediaObject }
    schema:contentUrl: { from: rdfs:seeAlso, as: iri }
    schema:name: rico:title

  rico:Person:
    rdf:type: [{ is: rico:Agent }, { is: schema:Person }]
  rico:CorporateBody|rico:Family:
    rdf:type: [{ is: rico:Agent }, { is: schema:Organization }]
  rico:Place:
    rdf:type: { is: schema:Place }
  rico:Agent|rico:Thing|rico:DocumentaryFormType:
    rdf:type: { from: rico:isOrWasHolderOf, is: schema:ArchiveOrganization }
    schema:name: rdfs:label

  rico:RecordSet:
    rdf:type: { is: schema:Collection }
    rico:hasRecordSetType:
      - { from: ".[eac:level=fonds]", is: ricset:Fonds }
      - { from: ".[eac:level=collection]", is: ricset:Collection }
      - { from: ".[eac:level=series]", is: ricset:Series }
      - { from: ".[eac:level=file]", is: ricset:File }
      - from: [eac:otherLevel, ".[not(eac:level=fonds|collection|series|file|otherlevel)]/eac:level"]
        node: rico:RecordSetType
        states: { rdfs:label: $value }

  rico:RecordResource:
    rdf:type: { from: ".[not(rico:name)]", is: schema:ArchiveComponent }
    rdfs:label: { from: [rico:title, rico:date, rico:identifier], first: true, when: missing }
    ^rico:isDirectlyIncludedIn: rico:directlyIncludes
    rico:hasOrHadInstantiation:
      - rico:hasOrHadAnalogueInstantiation
      - rico:hasOrHadDigitalInstantiation
      - rico:hasOrHadDigitalInstantiation/rico:hasDirectComponent
    ^rico:isOrWasInstantiationOf: rico:hasOrHadInstantiation
    rico:date: { from: [eac:hasAnnotation/eac:standardDate, rico:date], as: listedDates }
    # A date that is not sure gets a node that says so.
    rico:hasCreationDate:
      from: [eac:hasAnnotation/eac:standardDate, rico:date]
      as: qualified
      node: rico:Date
      states: { rico:expressedDate: $value }
    schema:name: rdfs:label
    schema:identifier: rico:identifier
    schema:description: { from: [eac:abstract, rico:scopeAndContent], first: true, as: text }
    schema:temporalCoverage: { from: [rico:beginningDate, rico:endDate], as: interval }
    schema:conditionsOfAccess: { from: rico:conditionsOfAccess, as: text }
    schema:materialExtent: rico:recordResourceExtent
    schema:inLanguage:
      from: [rico:hasOrHadLanguage/rico:identifier, rico:hasOrHadSomeMembersWithLanguage/rico:identifier]
    schema:creator: rico:hasOrganicProvenance
    schema:holdingArchive: rico:hasOrHadHolder
    schema:about: rico:hasOrHadSubject
    schema:genre:
      from: [rico:hasDocumentaryFormType/rico:name, rico:hasOrHadSomeMembersWithDocumentaryFormType/rico:name]
    schema:associatedMedia: rico:hasOrHadInstantiation[rdfs:seeAlso]
    schema:hasPart: rico:directlyIncludes
    ^schema:isPartOf: rico:directlyIncludes

  rico:Date:
    rico:dateQualifier:
      - { from: [eac:standardDate, rico:expressedDate], as: qualifier }
      - eac:certainty
      - { from: eac:notBefore, is: not before }
      - { from: eac:notAfter, is: not after }
