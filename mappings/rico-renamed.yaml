# Terms of RiC-O 0.2 and 1.0 that RiC-O 1.1 no longer has, each with the term that took its place.
# Export applies this table to RiC-O that another program wrote.

terms:
  # Classes
  AgentOriginationRelation: OrganicProvenanceRelation
  ProvenanceRelation: OrganicOrFunctionalProvenanceRelation
  DateRange: Date
  DateSet: Date
  SingleDate: Date

  # Datatype properties
  accrual: accruals
  accrualStatus: accrualsStatus
  deletionDate: destructionDate
  descriptiveNote: generalDescription
  integrity: integrityNote
  physicalCharacteristics: physicalCharacteristicsNote
  qualityOfRepresentation: qualityOfRepresentationNote
  source: recordResourceSourceOfInformation

  # Object properties
  hasDeletionDate: hasDestructionDate
  isDeletionDateOf: isDestructionDateOf
  hasInstantiation: hasOrHadInstantiation
  isInstantiationOf: isOrWasInstantiationOf
  hasDerivedInstantiation: hasOrHadDerivedInstantiation
  isDerivedFromInstantiation: isOrWasDerivedFromInstantiation
  hasProvenance: hasOrganicProvenance
  isProvenanceOf: isOrganicProvenanceOf
  hasSource: recordResourceHasSourceOfInformation
  isSourceOf: isSourceOfInformationOfRecordResource
  hasOrHadCategory: hasOrHadType
  isOrWasCategoryOf: isOrWasTypeOf
  hasOrHadAllMembersWithCategory: hasOrHadAllMembersWithType
  isOrWasCategoryOfAllMembersOf: isOrWasTypeOfAllMembersOf
  hasOrHadSomeMembersWithCategory: hasOrHadSomeMembersWithType
  isOrWasCategoryOfSomeMembersOf: isOrWasTypeOfSomeMembersOf
  hasOrHadSomeMemberswithDocumentaryFormType: hasOrHadSomeMembersWithDocumentaryFormType

# Properties that take another name where the subject or the object is a relation.
ofRelation:
  certainty: relationCertainty
  source: relationSource
  hasSource: isEvidencedBy
toRelation:
  isSourceOf: evidences

# Version 0.2 had properties of their own for the ends of each class of relation, such as childRelationHasSource.
# Each pattern matches a whole name.
patterns:
  '\w+RelationHasSource': relationHasSource
  '\w+RelationHasTarget': relationHasTarget
  '\w+RelationConnects': relationConnects
  '\w+IsSourceOf\w+Relation': thingIsSourceOfRelation
  '\w+IsTargetOf\w+Relation': thingIsTargetOfRelation
  '(\w+IsConnectedTo|agentHas|personHas)\w+Relation': thingIsConnectedToRelation
