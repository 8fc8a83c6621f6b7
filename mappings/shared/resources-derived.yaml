# yaml-language-server: $schema=../mapping.schema.json
# What follows from the primary statements of a finding aid. The classes are taken in the order given here, so each
# may use what those above it derive. Export reads none of it.
format: 2

derived:
  rico:Record:
    ^rico:isOrWasDescribedBy: rico:describesOrDescribed
    rdfs:label:
      - { from: rico:title, first: true, except: "eac:hasAnnotation[eac:localType~=filing|sort]/rdf:object" }
      - { from: rico:title, first: true, when: missing }
    rico:creationDate: { from: "rico:isOrWasAffectedBy[eac:maintenanceType=created|derived]/rico:date", as: beginning }
    rico:lastModificationDate:
      { from: "rico:isOrWasAffectedBy[not(eac:maintenanceType=created|derived)]/rico:date", as: end }

  rico:Language:
    rico:identifier:
      - { from: eac:languageCode, as: languageTag }
      - { from: rico:name, as: languageTag, when: missing }

  eac:CountedExtent:
    rico:textualValue: { from: [rico:quantity, eac:quantity, rico:unitOfMeasurement], join: " " }

  # Statements have no order, so the label keeps that of "40 items" and "(1 box)".
  rico:RecordResourceExtent:
    rdfs:label: { from: ".[not(one(rico:textualValue))]/rico:textualValue", join: " " }

  rico:Person:
    rdf:type: [{ is: rico:Agent }, { is: schema:Person }]
  rico:CorporateBody|rico:Family:
    rdf:type: [{ is: rico:Agent }, { is: schema:Organization }]
  rico:Place:
    rdf:type: { is: schema:Place }
  rico:Agent|rico:Thing|rico:DocumentaryFormType:
    rdf:type: { from: rico:isOrWasHolderOf, is: schema:ArchiveOrganization }
    schema:name: rdfs:label
  # The one creator of a unit gets the finding aid's account of its life. An agent that may have a record of its own has
  # no label here, and its history is for that record to give.
  rico:Agent:
    rico:history: .[rdfs:label]/rico:isOrganicProvenanceOf[one(rico:hasOrganicProvenance)]/eac:creatorHistory
    eac:historyInFindingAid: .[not(rdfs:label)]/rico:isOrganicProvenanceOf[one(rico:hasOrganicProvenance)]/eac:creatorHistory

  rico:RecordSet:
    rdf:type: { is: schema:Collection }
    rico:hasRecordSetType:
      - { from: ".[eac:level=fonds]", is: ricset:Fonds }
      - { from: ".[eac:level=collection]", is: ricset:Collection }
      - { from: ".[eac:level=series]", is: ricset:Series }
      - { from: ".[eac:level=file]", is: ricset:File }
      - from: [eac:otherLevel, ".[not(eac:level=fonds|collection|series|file|otherlevel)]/eac:level"]
        replace: ["^(?:[Rr]ecord ?(?:grp|group))$", Record group]
        node: rico:RecordSetType
        iri: "{heading}"
        states: { rdfs:label: $value }
    rico:directlyPrecedesInSequence: { from: rico:directlyIncludes, chain: rico:rankInSequence }

  rico:RecordResource:
    rdf:type: { from: ".[not(rico:name)]", is: schema:ArchiveComponent }
    rdfs:label: { from: [rico:title, rico:date, rico:identifier], first: true, when: missing }
    eac:linkedAs:
      { from: "rico:isOrWasDescribedBy/eac:hasAnnotation[rdf:predicate=rico:identifier]/rdfs:seeAlso", as: webAddress }
    ^rico:isDirectlyIncludedIn: rico:directlyIncludes
    rico:hasOrHadInstantiation:
      - rico:hasOrHadAnalogueInstantiation
      - rico:hasOrHadDigitalInstantiation
      - rico:hasOrHadDigitalInstantiation/rico:hasDirectComponent
      # What is physical about a unit stands on its one container or, failing that, on an instantiation of the whole.
      - from:
          - .[not(rico:hasOrHadAnalogueInstantiation)][not(rico:hasOrHadDigitalInstantiation)][not(rico:name)]
          - .[rico:identifier]
          - .[rico:recordResourceExtent]
          - .[rico:hasExtent]
        first: true
        node: rico:Instantiation
        iri:
          - .[not(rico:identifier)][one(rico:hasOrHadAnalogueInstantiation[not(eac:hasInnerContainer)])]/rico:hasOrHadAnalogueInstantiation[not(eac:hasInnerContainer)]
          - "#instantiation"
        states:
          rico:isOrWasInstantiationOf: $value
          rico:identifier: $subject/rico:identifier
          rico:instantiationExtent: $subject/rico:recordResourceExtent
          rico:carrierExtent: $subject/rico:hasExtent/rico:measure
          rico:physicalCharacteristicsNote: $subject/rico:hasExtent/eac:physicalFacet
    ^rico:isOrWasInstantiationOf: rico:hasOrHadInstantiation
    rico:date: { from: [eac:hasAnnotation/eac:standardDate, rico:date], as: listedDates }
    # A date that is not sure gets a node that says so.
    rico:hasCreationDate:
      - from: ["eac:hasAnnotation[not(rdf:predicate=eac:otherDate)]/eac:standardDate", rico:date]
        as: qualified
        node: rico:Date
        states: { rico:expressedDate: $value }
      - from:
          - eac:hasAnnotation[eac:certainty~=approx|circa|ca.|estim|vers][rdf:predicate=rico:date]/rdf:object
          - eac:hasAnnotation[eac:certainty~=approx|circa|ca.|estim|vers][eac:section=unitdate]/eac:standardDate
        as: unqualified
        node: rico:Date
        states: { rico:expressedDate: $value, rico:dateQualifier: approximate }
      - from:
          - eac:hasAnnotation[eac:certainty~=infer|supplied|restitu][rdf:predicate=rico:date]/rdf:object
          - eac:hasAnnotation[eac:certainty~=infer|supplied|restitu][eac:section=unitdate]/eac:standardDate
        as: unqualified
        node: rico:Date
        states: { rico:expressedDate: $value, rico:dateQualifier: inferred }
      - from:
          - eac:hasAnnotation[eac:certainty~=question|uncertain|incertain|probabl][rdf:predicate=rico:date]/rdf:object
          - eac:hasAnnotation[eac:certainty~=question|uncertain|incertain|probabl][eac:section=unitdate]/eac:standardDate
        as: unqualified
        node: rico:Date
        states: { rico:expressedDate: $value, rico:dateQualifier: uncertain }
    schema:name: rdfs:label
    schema:identifier: rico:identifier
    schema:description: { from: [eac:abstract, rico:scopeAndContent], first: true, as: text }
    schema:temporalCoverage:
      - { from: ".[not(rico:endDate)]/rico:beginningDate", first: true, replace: [$, /..] }
      - { from: ".[not(rico:beginningDate)]/rico:endDate", first: true, replace: [^, ../] }
      - { from: [rico:beginningDate, rico:endDate], as: interval, when: missing }
    schema:conditionsOfAccess: { from: rico:conditionsOfAccess, as: text }
    schema:materialExtent: rico:recordResourceExtent
    schema:inLanguage:
      from: [rico:hasOrHadLanguage/rico:identifier, rico:hasOrHadSomeMembersWithLanguage/rico:identifier]
    schema:creator: rico:hasOrganicProvenance
    schema:holdingArchive: rico:hasOrHadHolder
    schema:about: rico:hasOrHadSubject
    schema:genre: eac:hasRelationStatement[a=eac:FormStatement]/eac:targetName
    schema:publisher: rico:hasPublisher
    schema:contributor: eac:hasContributor
    schema:mentions: eac:mentions
    schema:associatedMedia: rico:hasOrHadInstantiation[rdfs:seeAlso]
    schema:hasPart: rico:directlyIncludes
    ^schema:isPartOf: rico:directlyIncludes

  rico:Instantiation:
    ^rico:isDirectComponentOf: rico:hasDirectComponent
    rdf:type: { from: rdfs:seeAlso, is: schema:MediaObject }
    schema:contentUrl: { from: rdfs:seeAlso, as: iri }
    schema:name: rico:title
    rico:hasOrHadLocation:
      from: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/eac:physicalLocation
      node: rico:Place
      states: { rdfs:label: $value, rico:type: shelf }

  rico:Date:
    rico:dateQualifier:
      - { from: [eac:standardDate, rico:expressedDate], as: qualifier }
      - eac:certainty
      - { from: eac:notBefore, is: not before }
      - { from: eac:notAfter, is: not after }

# With --infer: what the Archives nationales de France state too, and what follows from no hierarchy of RiC-O's.
inferred:
  rico:Agent:
    rico:hasOrHadAgentName:
      {
        from: rico:name,
        node: rico:AgentName,
        iri: "#name",
        states: { rico:textualValue: $value, rdfs:label: $subject/rico:name },
      }
  rico:RecordResource:
    rico:documents:
      from: rico:hasOrHadSubject[a=rico:ActivityType]
      node: rico:Activity
      states: { rico:hasActivityType: $value }
  rico:Instantiation:
    rico:physicalCharacteristicsNote: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/eac:technicalRequirements
    rico:hasOrHadDerivedInstantiation: .[not(rdfs:seeAlso)][not(a=eac:DigitalObjectSet)]/rico:isOrWasInstantiationOf/rico:hasOrHadDigitalInstantiation
