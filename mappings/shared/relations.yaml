# yaml-language-server: $schema=../mapping.schema.json
# The kinds of relation. Each is named by its direct property from source to target or, having none, by its class.
# A kind whose ends do not have the classes that it needs gives way to the `broader` one.
format: 1

subclasses:
  rico:Thing: [rico:Agent, rico:RecordResource, rico:Activity, rico:Place]
  rico:Agent: [rico:Person, rico:Group, rico:CorporateBody, rico:Family, rico:Position, rico:Mechanism]
  rico:Group: [rico:CorporateBody, rico:Family]
  rico:RecordResource: [rico:RecordSet, rico:Record, rico:RecordPart]

# For each class of relation statement: what its other end is, and the kind when none is stated.
targets:
  eac:AgentRelationStatement: { node: rico:Agent, kind: rico:isAgentAssociatedWithAgent }
  eac:ResourceRelationStatement: { node: rico:RecordResource, kind: rico:isRelatedTo }
  eac:ActivityRelationStatement: { node: rico:Activity, kind: rico:isRelatedTo }

relations:
  rico:isRelatedTo:
    node: rico:Relation

  rico:isAgentAssociatedWithAgent:
    node: rico:AgentToAgentRelation
    source: rico:Agent
    broader: rico:isRelatedTo

  # Hierarchy

  rico:AgentHierarchicalRelation:
    node: rico:AgentHierarchicalRelation
    property: rico:isAgentAssociatedWithAgent
    yields: true
    source: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasOrHadSubordinate:
    node: rico:AgentHierarchicalRelation
    inverse: rico:isOrWasSubordinateTo
    yields: true
    source: rico:Agent
    target: rico:Agent
    broader: rico:AgentHierarchicalRelation
    aliases:
      rico:hadSubordinate: property
      rico:hasDirectSubordinate: property
      rico:wasSubordinateTo: inverse
      rico:isDirectSubordinateTo: inverse
  rico:hasOrHadSubdivision:
    node: [rico:AgentHierarchicalRelation, rico:GroupSubdivisionRelation]
    inverse: rico:isOrWasSubdivisionOf
    source: rico:Group
    target: rico:Group
    broader: rico:hasOrHadSubordinate
    also: rico:hasOrHadSubordinate
    aliases:
      rico:hadSubdivision: property
      rico:hasDirectSubdivision: property
      rico:wasSubdivisionOf: inverse
      rico:isDirectSubdivisionOf: inverse
  rico:isOrWasControllerOf:
    node: [rico:AgentHierarchicalRelation, rico:AgentControlRelation]
    inverse: rico:hasOrHadController
    source: rico:Agent
    target: rico:Agent
    broader: rico:hasOrHadSubordinate
    also: rico:hasOrHadSubordinate
  rico:isOrWasLeaderOf:
    node: [rico:AgentHierarchicalRelation, rico:LeadershipRelation]
    inverse: rico:hasOrHadLeader
    source: rico:Person
    target: rico:Group
    broader: rico:isOrWasControllerOf

  # Time

  rico:AgentTemporalRelation:
    node: rico:AgentTemporalRelation
    property: rico:isAgentAssociatedWithAgent
    source: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasSuccessor:
    node: rico:AgentTemporalRelation
    inverse: rico:isSuccessorOf
    source: rico:Agent
    target: rico:Agent
    broader: rico:AgentTemporalRelation

  # Family

  rico:FamilyRelation:
    node: rico:FamilyRelation
    property: rico:isAgentAssociatedWithAgent
    yields: true
    source: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasFamilyAssociationWith:
    node: rico:FamilyRelation
    source: rico:Person
    broader: rico:FamilyRelation
    refines: rico:FamilyRelation
  rico:hasDescendant:
    node: [rico:FamilyRelation, rico:DescendanceRelation]
    inverse: rico:hasAncestor
    source: rico:Person
    target: rico:Person
    broader: rico:hasFamilyAssociationWith
  rico:hasChild:
    node: [rico:FamilyRelation, rico:ChildRelation]
    inverse: rico:isChildOf
    source: rico:Person
    target: rico:Person
    broader: rico:hasDescendant
  rico:hasSibling:
    node: [rico:FamilyRelation, rico:SiblingRelation]
    source: rico:Person
    broader: rico:hasFamilyAssociationWith
  rico:hasOrHadSpouse:
    node: [rico:FamilyRelation, rico:SpouseRelation]
    source: rico:Person
    broader: rico:hasFamilyAssociationWith

  # Association

  rico:hasOrHadMember:
    node: rico:MembershipRelation
    inverse: rico:isOrWasMemberOf
    source: rico:Group
    target: rico:Person
    broader: rico:isAgentAssociatedWithAgent
    refines: rico:FamilyRelation
  rico:isOrWasAttendedByStudent:
    node: [rico:MembershipRelation, rico:StudyAtRelation]
    inverse: rico:studiesOrStudiedAt
    source: rico:Group
    target: rico:Person
    broader: rico:hasOrHadMember
  rico:hasOrHadWorkRelationWith:
    node: rico:WorkRelation
    source: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:isOrWasEmployerOf:
    node: rico:WorkRelation
    type: employment
    inverse: rico:hasOrHadEmployer
    source: [rico:CorporateBody, rico:Person]
    target: rico:Person
    broader: rico:hasOrHadWorkRelationWith
  rico:knows:
    node: rico:KnowingRelation
    source: rico:Person
    broader: rico:isAgentAssociatedWithAgent
  rico:hasOrHadCorrespondent:
    node: rico:CorrespondenceRelation
    source: rico:Person
    broader: rico:knows
  rico:hasOrHadStudent:
    node: rico:TeachingRelation
    inverse: rico:hasOrHadTeacher
    source: rico:Person
    target: rico:Person
    broader: rico:knows

  # Resources

  rico:hasOrganicProvenance:
    node: rico:OrganicProvenanceRelation
    inverse: rico:isOrganicProvenanceOf
    source: rico:RecordResource
    target: rico:Agent
    broader: rico:isRelatedTo
  rico:hasCreator:
    node: [rico:OrganicProvenanceRelation, rico:CreationRelation]
    inverse: rico:isCreatorOf
    source: rico:RecordResource
    target: rico:Agent
    broader: rico:hasOrganicProvenance
    also: rico:hasOrganicProvenance
  rico:hasAccumulator:
    node: [rico:OrganicProvenanceRelation, rico:AccumulationRelation]
    inverse: rico:isAccumulatorOf
    source: rico:RecordResource
    target: rico:Agent
    broader: rico:hasOrganicProvenance
    also: rico:hasOrganicProvenance
  rico:hasOrHadSubject:
    node: rico:Relation
    type: subject
    inverse: rico:isOrWasSubjectOf
    source: rico:RecordResource
    broader: rico:isRelatedTo
  rico:isOrWasHolderOf:
    node: rico:RecordResourceHoldingRelation
    inverse: rico:hasOrHadHolder
    source: rico:Agent
    target: rico:RecordResource
    broader: rico:isRelatedTo

  # Functions

  rico:isOrWasPerformedBy:
    node: rico:PerformanceRelation
    inverse: rico:performsOrPerformed
    source: rico:Activity
    target: rico:Agent
    broader: rico:isRelatedTo
  rico:hasOrHadAuthorityOver:
    node: rico:AuthorityRelation
    inverse: rico:isOrWasUnderAuthorityOf
    source: rico:Agent
    broader: rico:isRelatedTo
  rico:isOrWasOwnerOf:
    node: rico:OwnershipRelation
    inverse: rico:hasOrHadOwner
    source: [rico:Group, rico:Person, rico:Position]
    broader: rico:hasOrHadAuthorityOver
