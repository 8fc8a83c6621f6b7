# How the site's pages present the graph. A property that is not named here is shown too, under a heading made
# from its name, so a new mapping rule needs no entry. The files in languages/ translate the headings.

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
  rico:hasAuthor: Author
  rico:hasAddressee: Addressee
  rico:hasCollector: Collector
  rico:hasPublisher: Publisher
  rico:hasOrHadOwner: Owner
  eac:hasDonor: Donor
  eac:hasContributor: Contributor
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
  eac:technicalRequirements: Technical requirements
  eac:preferredCitation: Preferred citation
  eac:legalStatus: Legal status
  rico:accruals: Accruals
  eac:accruals: Accruals
  eac:appraisal: Appraisal
  eac:otherFindingAids: Other finding aids
  eac:locationOfOriginals: Location of originals
  eac:alternativeForms: Alternative forms
  eac:relatedMaterial: Related material
  eac:separatedMaterial: Separated material
  eac:bibliography: Bibliography
  eac:index: Index
  eac:processingInformation: Processing information
  eac:languageNote: Language note
  eac:materialSpecification: Material
  eac:bulkDate: Mostly from
  eac:localType: Type
  eac:mentions: Mentions
  eac:refersTo: Refers to
  rico:isRelatedTo: Related
  rico:note: Notes
  rico:describesOrDescribed: Describes
  eac:subtitle: Subtitle
  eac:author: Author
  eac:publisher: Publisher
  rico:publicationDate: Publication date
  eac:edition: Edition
  eac:hasAddress: Address
  eac:frontMatter: Front matter
  eac:maintenanceStatus: Maintenance status
  eac:publicationStatus: Publication status
  eac:findingAidStatus: Publication status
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

# The terms on which a unit may be used, in the order of its page. A part shows the nearest that stand above it.
terms:
  - rico:conditionsOfAccess
  - rico:conditionsOfUse
  - eac:legalStatus
  - eac:technicalRequirements
  - eac:preferredCitation

# What else a part shows of the nearest unit above it, where it says nothing under that heading itself.
inherited:
  - rico:hasOrganicProvenance
  - rico:hasOrHadHolder
  - rico:hasOrHadSomeMembersWithLanguage
  - eac:physicalLocation

# Marks that an archive leaves in a text for its own programs, as regular expressions. Pages leave them out.
markers:
  - '(?<![\w@])@[a-z]+[A-Z]\w*@(?!\w)'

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
  - eac:physicalFacet
  - rico:measure
  - eac:hasLink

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
  - eac:otherType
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
  - eac:inSection
  - eac:hasWording
  - eac:inferred
  - eac:linkedAs
  - eac:standsFor
  - eac:indexedUnder
  - eac:formalIdentifier
  - rico:normalizedDateValue
  - eac:era
  - eac:calendar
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

# The levels of description. Any other is shown in the archive's own word.
levels:
  collection: Collection
  fonds: Fonds
  subfonds: Subfonds
  class: Class
  series: Series
  subseries: Subseries
  file: File
  item: Item
  recordgrp: Record group
  subgrp: Subgroup
  otherlevel: Part

# Properties that a page puts into a sentence.
kindOfChange: eac:maintenanceType
kindOfIdentifier: eac:localType
