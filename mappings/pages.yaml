# How the site's pages present the graph. A property that is not named here is shown too, under a heading made
# from its name, so a new mapping rule needs no entry.

# Headings, in the order of a page. Properties with the same heading are listed together.
headings:
  rico:title: Title
  rico:identifier: Reference
  rico:hasOrHadIdentifier: Identifiers
  rico:date: Dates
  rico:birthDate: Born
  rico:deathDate: Died
  rico:hasOrHadDigitalInstantiation: Online
  rico:hasOrganicProvenance: Created by
  rico:hasCreator: Created by
  rico:hasOrHadHolder: Held by
  rico:hasExtent: Extent
  rico:recordResourceExtent: Extent
  rico:instantiationExtent: Extent
  rico:hasOrHadAnalogueInstantiation: Found in
  rico:hasOrHadInstantiation: Physical form
  rico:hasOrHadOccupationOfType: Occupations
  rico:performsOrPerformed: Functions
  rico:hasOrHadLegalStatus: Legal status
  rico:hasOrHadCorporateBodyType: Type of body
  rico:hasBirthPlace: Birthplace
  rico:hasDeathPlace: Place of death
  rico:isAssociatedWithPlace: Places
  rico:isAgentAssociatedWithPlace: Places
  rico:hasOrHadLocation: Places
  eac:physicalLocation: Location
  rico:hasOrHadLanguage: Languages
  rico:hasOrHadSomeMembersWithLanguage: Languages
  rico:hasOrHadAllMembersWithLanguage: Languages
  rico:hasOrHadSubject: Subjects
  rico:hasDocumentaryFormType: Form
  rico:hasOrHadSomeMembersWithDocumentaryFormType: Forms
  rico:scopeAndContent: Scope and content
  eac:creatorHistory: Biography or history of the creator
  rico:history: History
  eac:acquisition: Acquisition
  eac:structureOrGenealogy: Structure or genealogy
  rico:structure: Arrangement
  rico:recordResourceStructure: Arrangement
  rico:generalDescription: Description
  rico:authorizedBy: Mandates
  rico:conditionsOfAccess: Conditions of access
  rico:conditionsOfUse: Conditions of use
  rico:isRelatedTo: Related
  rico:note: Notes
  rico:describesOrDescribed: Describes
  rico:recordResourceHasSourceOfInformation: Sources
  rico:recordResourceSourceOfInformation: Sources
  rico:isOrWasRegulatedBy: Rules followed
  rico:isOrWasAffectedBy: Maintenance history
  rico:isOrWasPerformedBy: By
  rico:relationHasSource: From
  rico:relationHasTarget: To
  rico:relationConnects: Connects
  rico:hasOrHadType: Characteristics
  rico:authorizingMandate: Mandates
  rdfs:seeAlso: See also
  owl:sameAs: Same as

# Text that gets a section of its own however short it is. Other text gets one when it is long.
narrative:
  - rico:history
  - rico:scopeAndContent
  - rico:structure
  - rico:recordResourceStructure
  - rico:generalDescription
  - rico:conditionsOfAccess
  - rico:conditionsOfUse
  - rico:accruals
  - rico:note
  - eac:structureOrGenealogy
  - eac:creatorHistory
  - eac:acquisition
  - eac:accruals
  - eac:appraisal
  - eac:technicalRequirements
  - eac:otherFindingAids
  - eac:locationOfOriginals
  - eac:alternativeForms
  - eac:relatedMaterial
  - eac:separatedMaterial
  - eac:bibliography
  - eac:preferredCitation
  - eac:processingInformation
  - eac:index

# In small print, these stand without a heading: their values say what they are.
selfEvident:
  - rico:type
  - rdfs:seeAlso
  - eac:status
  - eac:localType
  - eac:placeRole
  - rico:textualValue
  - rico:hasDirectComponent
  - rico:isAssociatedWithPlace
  - eac:citation
  - eac:citedRange
  - eac:targetRole
  - eac:relationType
  - eac:valueUri
  - eac:linkTitle
  - eac:hasAddress
  - eac:hasContact
  - eac:hasLine

# In the downloads, but not on a page.
hidden:
  # For machines, and for the way back to XML.
  - rdf:type
  - eac:layout
  - eac:position
  - eac:elementId
  - eac:altRender
  - eac:encodingAnalog
  - eac:relatedEncoding
  - eac:rendering
  - eac:parentId
  - eac:containerId
  - eac:linkEntity
  - eac:linkFrom
  - eac:linkTo
  - eac:linkPointer
  - eac:linkTarget
  - eac:normalForm
  - eac:parallel
  - eac:section
  - eac:objectType
  - eac:extentType
  - eac:coverage
  - eac:columnHeadings
  - eac:dateCharacter
  - eac:label
  - eac:shortHeading
  - eac:scriptName
  - eac:accuracy
  - eac:transliteration
  - dcterms:conformsTo
  - eac:audience
  - eac:script
  - eac:scriptCode
  - eac:standardDate
  - eac:hasAnnotation
  - eac:hasNamePart
  - eac:wrappedXml
  - eac:wrappedBinary
  - eac:localTypeDeclaration
  - eac:vocabularySource
  - eac:vocabularySourceUri
  - eac:linkShow
  - eac:linkActuate
  - eac:linkRole
  - eac:linkArcrole
  - eac:agentKind
  - eac:languageEncoding
  - eac:scriptEncoding
  - eac:dateEncoding
  - eac:countryEncoding
  - eac:repositoryEncoding
  - eac:preferredForm
  - eac:preferredUnder
  - eac:authorizedUnder
  - eac:alternativeUnder
  - eac:languageCode
  - eac:lineType
  - eac:preferenceScore
  # A page reaches these in another way, mostly from the far end.
  - eac:states
  - eac:target
  - eac:targetName
  - eac:targetClass
  - eac:relationKind
  - eac:hasRelationStatement
  - eac:hasIdentityStatement
  - eac:hasPlaceRelation
  - eac:hasNameSet
  - rico:thingIsSourceOfRelation
  - rico:thingIsTargetOfRelation
  - rico:thingIsConnectedToRelation
  - rico:isOrWasDescribedBy
  - rico:isOrWasAgentNameOf
  - rico:isOrWasInstantiationOf
  - rico:isOrWasDigitalInstantiationOf
  - rico:rankInSequence
  - rico:isDirectComponentOf
  - rico:hasCreationDate
  - rico:hasOrHadDemographicGroup
  - skos:exactMatch

# Each of these is left out where the fuller property beside it is there.
shortCuts:
  rico:quantity: rico:textualValue
  eac:quantity: rico:textualValue
  rico:unitOfMeasurement: rico:textualValue
  rdfs:label: rico:title
  rico:hasOrHadOccupationOfType: rico:performsOrPerformed
  rico:hasBirthPlace: eac:hasPlaceRelation
  rico:hasDeathPlace: eac:hasPlaceRelation
  rico:recordResourceSourceOfInformation: rico:recordResourceHasSourceOfInformation
  rico:creationDate: rico:isOrWasAffectedBy
  rico:lastModificationDate: rico:isOrWasAffectedBy

# Values of rico:type that a heading has already put into words.
impliedTypes:
  - person
  - corporateBody
  - family
  - associative
  - hierarchical
  - hierarchical-child
  - hierarchical-parent
  - temporal
  - temporal-earlier
  - temporal-later
  - creatorOf
  - subjectOf
  - other
  - performs

# Levels of description whose codes are not words.
levels:
  recordgrp: Record group
  subgrp: Subgroup
  otherlevel: Part

# Properties that a page puts into a sentence.
kindOfChange: eac:maintenanceType
kindOfIdentifier: eac:localType
