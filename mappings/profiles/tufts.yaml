# yaml-language-server: $schema=../mapping.schema.json
# Tufts University's Digital Collections and Archives, as its guidelines for EAC describe its records.
format: 2
title: Tufts Digital Collections and Archives
for: [eac2010, eac2]
detect: dca.lib.tufts.edu/ontology

# The guidelines keep a note on a relation for the staff.
withhold: [cpfRelation|relation/descriptiveNote]

# Each arcrole is read from the record's entity to the other end.
tables:
  roles:
    hasMember: rico:hasOrHadMember
    isMemberOf: rico:isOrWasMemberOf
    hasPart: rico:hasOrHadSubdivision
    isPartOf: rico:isOrWasSubdivisionOf
    hasReport: rico:hasOrHadSubordinate
    reportsTo: rico:isOrWasSubordinateTo
    isAssociatedWith: rico:isAgentAssociatedWithAgent
    isFollowedBy: rico:hasSuccessor
    isPrecededBy: rico:isSuccessorOf
    precededBy: rico:isSuccessorOf
    isChildOf: rico:isChildOf
    isParentOf: rico:hasChild
    isCousinOf: rico:hasFamilyAssociationWith
    isGrandchildOf: rico:hasAncestor
    isGrandparentOf: rico:hasDescendant
    isSiblingOf: rico:hasSibling
    isSpouseOf: rico:hasOrHadSpouse
---
format: 2
for: eac2010

groups:
  agentRelation:
    "@xlink:href":
      about: The other record's identifier is the `xml:id` of the entry.
      property: eac:target
      as: agent
      from: ["@xlink:href", relationEntry/@xml:id]
      otherwise: rdfs:seeAlso
  resourceRelation:
    "@xlink:href":
      about: A collection's number is the `xml:id` of the relation, or stands in the EAD that it wraps.
      property: eac:target
      as: resource
      from: ["@xlink:href", "@xml:id", objectXMLWrap/ead/archdesc/did/unitid]
      otherwise: rdfs:seeAlso
---
format: 2
for: eac2

groups:
  relation:
    descriptiveNote[@audience=internal]:
      about: Written as 2.0, the note says that it is internal.
      property: rico:note
      as: prose
  agentRelation:
    targetEntity/@valueURI: { property: eac:target, as: agent, from: ["@valueURI", part/@id], otherwise: rdfs:seeAlso }
  resourceRelation:
    "@id":
      - eac:elementId
      - { property: eac:target, as: resource, hint: true, write: false }
