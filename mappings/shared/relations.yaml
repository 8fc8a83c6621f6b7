# yaml-language-server: $schema=../mapping.schema.json
# The kinds of relation. Each is named by its direct property from source to target or, having none, by its class.
# A kind whose ends do not have the classes that it needs gives way to the `broader` one. A property with a term in
# place of a kind is another name for that one, which export reads too.
format: 2

subclasses:
  rico:Thing: [rico:Agent, rico:RecordResource, rico:Activity, rico:Place, rico:Concept, rico:Event]
  rico:Event: [rico:Activity]
  rico:Agent: [rico:Person, rico:Group, rico:CorporateBody, rico:Family, rico:Position, rico:Mechanism]
  rico:Group: [rico:CorporateBody, rico:Family]
  rico:RecordResource: [rico:RecordSet, rico:Record, rico:RecordPart]

# For each class of relation statement: what its other end is, and the kind when none is stated.
targets:
  eac:AgentRelationStatement: { link: rico:isAgentAssociatedWithAgent, node: rico:Agent }
  eac:ResourceRelationStatement: { link: rico:isRelatedTo, node: rico:RecordResource }
  eac:ActivityRelationStatement: { link: rico:isRelatedTo, node: rico:Activity }

relations:
  rico:isRelatedTo:
    node: rico:Relation

  rico:isAgentAssociatedWithAgent:
    node: rico:AgentToAgentRelation
    between: rico:Agent
    broader: rico:isRelatedTo

  # Hierarchy

  rico:AgentHierarchicalRelation:
    node: rico:AgentHierarchicalRelation
    property: rico:isAgentAssociatedWithAgent
    yields: true
    between: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasOrHadSubordinate:
    node: rico:AgentHierarchicalRelation
    inverse: rico:isOrWasSubordinateTo
    yields: true
    between: rico:Agent
    broader: rico:AgentHierarchicalRelation
  rico:hadSubordinate: rico:hasOrHadSubordinate
  rico:hasDirectSubordinate: rico:hasOrHadSubordinate
  rico:wasSubordinateTo: rico:isOrWasSubordinateTo
  rico:isDirectSubordinateTo: rico:isOrWasSubordinateTo
  rico:hasOrHadSubdivision:
    node: [rico:AgentHierarchicalRelation, rico:GroupSubdivisionRelation]
    property: [rico:hasOrHadSubdivision, rico:hasOrHadSubordinate]
    inverse: rico:isOrWasSubdivisionOf
    between: rico:Group
    broader: rico:hasOrHadSubordinate
  rico:hadSubdivision: rico:hasOrHadSubdivision
  rico:hasDirectSubdivision: rico:hasOrHadSubdivision
  rico:wasSubdivisionOf: rico:isOrWasSubdivisionOf
  rico:isDirectSubdivisionOf: rico:isOrWasSubdivisionOf
  rico:isOrWasControllerOf:
    node: [rico:AgentHierarchicalRelation, rico:AgentControlRelation]
    property: [rico:isOrWasControllerOf, rico:hasOrHadSubordinate]
    inverse: rico:hasOrHadController
    between: rico:Agent
    broader: rico:hasOrHadSubordinate
  rico:isOrWasLeaderOf:
    node: [rico:AgentHierarchicalRelation, rico:LeadershipRelation]
    inverse: rico:hasOrHadLeader
    between: [rico:Person, rico:Group]
    broader: rico:isOrWasControllerOf

  # Time

  rico:AgentTemporalRelation:
    node: rico:AgentTemporalRelation
    property: rico:isAgentAssociatedWithAgent
    between: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasSuccessor:
    node: rico:AgentTemporalRelation
    inverse: rico:isSuccessorOf
    between: rico:Agent
    broader: rico:AgentTemporalRelation

  # Family

  rico:FamilyRelation:
    node: rico:FamilyRelation
    property: rico:isAgentAssociatedWithAgent
    yields: true
    between: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:hasFamilyAssociationWith:
    node: rico:FamilyRelation
    between: rico:Person
    broader: rico:FamilyRelation
    refines: rico:FamilyRelation
  rico:hasDescendant:
    node: [rico:FamilyRelation, rico:DescendanceRelation]
    inverse: rico:hasAncestor
    between: rico:Person
    broader: rico:hasFamilyAssociationWith
  rico:hasChild:
    node: [rico:FamilyRelation, rico:ChildRelation]
    inverse: rico:isChildOf
    between: rico:Person
    broader: rico:hasDescendant
  rico:hasSibling:
    node: [rico:FamilyRelation, rico:SiblingRelation]
    between: rico:Person
    broader: rico:hasFamilyAssociationWith
  rico:hasOrHadSpouse:
    node: [rico:FamilyRelation, rico:SpouseRelation]
    between: rico:Person
    broader: rico:hasFamilyAssociationWith

  # Association

  rico:hasOrHadMember:
    node: rico:MembershipRelation
    inverse: rico:isOrWasMemberOf
    between: [rico:Group, rico:Person]
    broader: rico:isAgentAssociatedWithAgent
    refines: rico:FamilyRelation
  rico:isOrWasAttendedByStudent:
    node: [rico:MembershipRelation, rico:StudyAtRelation]
    inverse: rico:studiesOrStudiedAt
    between: [rico:Group, rico:Person]
    broader: rico:hasOrHadMember
  rico:hasOrHadWorkRelationWith:
    node: rico:WorkRelation
    between: rico:Agent
    broader: rico:isAgentAssociatedWithAgent
  rico:isOrWasEmployerOf:
    node: rico:WorkRelation
    type: employment
    inverse: rico:hasOrHadEmployer
    between: [rico:CorporateBody|rico:Person, rico:Person]
    broader: rico:hasOrHadWorkRelationWith
  rico:knows:
    node: rico:KnowingRelation
    between: rico:Person
    broader: rico:isAgentAssociatedWithAgent
  rico:hasOrHadCorrespondent:
    node: rico:CorrespondenceRelation
    between: rico:Person
    broader: rico:knows
  rico:hasOrHadStudent:
    node: rico:TeachingRelation
    inverse: rico:hasOrHadTeacher
    between: rico:Person
    broader: rico:knows

  # Resources

  rico:hasOrganicProvenance:
    node: rico:OrganicProvenanceRelation
    inverse: rico:isOrganicProvenanceOf
    between: [rico:RecordResource, rico:Agent]
    broader: rico:isRelatedTo
  rico:hasCreator:
    node: [rico:OrganicProvenanceRelation, rico:CreationRelation]
    property: [rico:hasCreator, rico:hasOrganicProvenance]
    inverse: rico:isCreatorOf
    between: [rico:RecordResource, rico:Agent]
    broader: rico:hasOrganicProvenance
  rico:hasAccumulator:
    node: [rico:OrganicProvenanceRelation, rico:AccumulationRelation]
    property: [rico:hasAccumulator, rico:hasOrganicProvenance]
    inverse: rico:isAccumulatorOf
    between: [rico:RecordResource, rico:Agent]
    broader: rico:hasOrganicProvenance
  rico:hasOrHadSubject:
    node: rico:Relation
    type: subject
    inverse: rico:isOrWasSubjectOf
    between: [rico:RecordResource, any]
    broader: rico:isRelatedTo
  rico:isOrWasHolderOf:
    node: rico:RecordResourceHoldingRelation
    inverse: rico:hasOrHadHolder
    between: [rico:Agent, rico:RecordResource]
    broader: rico:isRelatedTo

  # Functions

  rico:isOrWasPerformedBy:
    node: rico:PerformanceRelation
    inverse: rico:performsOrPerformed
    between: [rico:Activity, rico:Agent]
    broader: rico:isRelatedTo
  rico:hasOrHadAuthorityOver:
    node: rico:AuthorityRelation
    inverse: rico:isOrWasUnderAuthorityOf
    between: [rico:Agent, any]
    broader: rico:isRelatedTo
  rico:isOrWasOwnerOf:
    node: rico:OwnershipRelation
    inverse: rico:hasOrHadOwner
    between: [rico:Group|rico:Person|rico:Position, any]
    broader: rico:hasOrHadAuthorityOver
