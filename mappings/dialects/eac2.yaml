# yaml-language-server: $schema=../mapping.schema.json
# EAC-CPF 2.0. Most rules are in shared/eac.yaml; here is what 2010 lacks, or says in another way.
format: 2
title: EAC-CPF 2.0
include: ../shared/eac.yaml
preferred: true
namespace: https://archivists.org/ns/eac/v2
roots: eac
signs:
  - control/recordId
  - cpfDescription|multipleIdentities
  - control/@maintenanceStatus
  - control/maintenanceHistory/maintenanceEvent/@maintenanceEventType
  - cpfDescription/identity/entityType/@value
language:
  attribute: languageOfElement
  script: scriptOfElement
  declared: control/languageDeclaration/@languageCode
base: base

groups:
  everywhere:
    "@sourceReference": { property: dcterms:source, as: reference }
    "@conventionDeclarationReference": { property: rico:isOrWasRegulatedBy, as: reference }
    "@localTypeDeclarationReference": { property: eac:localTypeDeclaration, as: reference }
    "@maintenanceEventReference": { property: rico:isOrWasAffectedBy, as: reference }
    "@target": { property: dcterms:references, as: reference }
    "@scriptOfElement": eac:script

  record:
    control/@maintenanceStatus: eac:maintenanceStatus
    control/@publicationStatus: eac:publicationStatus
    control/@detailLevel: eac:detailLevel
    control/@languageEncoding: eac:languageEncoding
    control/@scriptEncoding: eac:scriptEncoding
    control/@dateEncoding: eac:dateEncoding
    control/@countryEncoding: eac:countryEncoding
    control/@repositoryEncoding: eac:repositoryEncoding
    control/representation:
      link: rico:hasOrHadDigitalInstantiation
      node: rico:Instantiation
      rules: { text(): rico:title }

  maintenanceEvent:
    "@maintenanceEventType": eac:maintenanceType
    agent/@agentType: eac:agentKind

  source:
    citedRange:
      property: eac:citedRange
      annotation: { "@unit": eac:citedUnit }

  language:
    "@languageCode": eac:languageCode
    "@scriptCode": eac:scriptCode

  agent:
    identity/entityType/@value:
      property: rdf:type
      as: entityTypes
      otherwise: eac:entityType
      warn: is not person, corporateBody or family; the entity is a plain agent
    identity/otherEntityTypes/otherEntityType:
      link: rico:hasOrHadType
      node: [rico:Type, eac:EntityType]
      rules: characteristic
    relations/relation[targetRole/@valueURI~=mayBeSameAs|closeMatch]:
      about: An entity that only may be the same is related, and never `owl:sameAs`.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      write: false
      rules: agentRelation
    relations/relation[relationType=identity]: &identityRelation
      about: The same entity in another authority file.
      property: owl:sameAs
      as: agent
      at: targetEntity/@valueURI
      link: eac:hasIdentityStatement
      node: eac:IdentityStatement
      iri: "#identity-{n}"
      rules:
        use: [targetEntity, relation]
        targetEntity/@valueURI: { property: rdfs:seeAlso, as: link }
        relationType[text()=identity]: { write: false }
        relationType: { property: eac:relationType, write: false }
        targetRole: { rules: { text(): eac:targetRole, "@valueURI": { property: eac:linkArcrole, as: link } } }
    relations/relation[targetRole/@valueURI~=sameAs|exactMatch]: { <<: *identityRelation, write: false }
    relations/relation:
      about: A `targetRole` says what the other end is to this entity, such as its parent or its employer.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      rules: agentRelation
    relations/relation[targetEntity/@targetType=resource]:
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:ResourceRelationStatement]
      iri: "#relation-{n}"
      rules: resourceRelation
    relations/relation[targetEntity/@targetType=function]:
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:ActivityRelationStatement]
      iri: "#relation-{n}"
      rules: functionRelation
    relations/relation[relationType=hierarchical]:
      about: In a hierarchy, a parent is a superior.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      write: false
      rules:
        use: agentRelation
        targetRole/text():
          - eac:targetRole
          - { property: eac:relationKind, as: hierarchyRoles, hint: true }

  description:
    demographicDescriptions/demographicDescription:
      link: rico:hasOrHadType
      node: [rico:Type, rico:DemographicGroup]
      rules: characteristic

  name:
    "@preferredForm": eac:preferredForm

  associatedPlaces:
    place[placeName][geographicCoordinates]:
      about: Coordinates stay with the place that they are of.
      link: rico:isAssociatedWithPlace
      node: [eac:Wording, rico:Place]
      iri: "#place-{n}"
      states: { eac:section: place }
      rules:
        use: placeDetails
        placeName:
          { rules: { use: [placeName, vocabulary], "@countryCode": eac:countryCode, "@localType": eac:localType } }

  targetEntity:
    targetEntity/part:
      property: eac:targetName
      as: joined
      link: eac:hasNamePart
      node: eac:NamePart
      iri: "#part-{n}"
      states: { eac:position: $position }
      rules: namePart
    targetEntity/@targetType: { property: eac:targetClass, as: targetTypes }

  typedRelation:
    use: [targetEntity, relation]
    targetRole/text():
      - eac:targetRole
      - { property: eac:relationKind, as: roles, hint: true }
    targetRole/@valueURI:
      - { property: eac:linkArcrole, as: link }
      - { property: eac:relationKind, as: roles, hint: true, write: false }

  relationWording:
    text(): { property: eac:relationKind, as: roles, hint: true, write: false }
    "@valueURI": { property: eac:relationKind, as: roles, hint: true, write: false }

  agentRelation:
    targetEntity/@targetType:
      - { property: eac:targetClass, as: targetTypes }
      - { property: eac:targetClass, as: otherTargets, hint: true, write: false }
    relationType:
      { property: eac:relationKind, as: agentRelationTypes, otherwise: eac:relationType, rules: relationWording }
    targetEntity/@valueURI: { property: eac:target, as: agent, otherwise: rdfs:seeAlso }
    use: typedRelation

  resourceRelation:
    relationType:
      { property: eac:relationKind, as: resourceRelationTypes, otherwise: eac:relationType, rules: relationWording }
    targetEntity/@valueURI: { property: eac:target, as: resource, otherwise: rdfs:seeAlso }
    use: typedRelation

  functionRelation:
    relationType:
      { property: eac:relationKind, as: functionRelationTypes, otherwise: eac:relationType, rules: relationWording }
    targetEntity/@valueURI: { property: eac:target, as: activity, otherwise: rdfs:seeAlso }
    use: typedRelation

# The type of a relation is free text here, so its statement keeps the standard word for it.
targets:
  eac:AgentRelationStatement: { link: rico:isAgentAssociatedWithAgent, node: rico:Agent, as: agentRelationTypes }
  eac:ResourceRelationStatement: { link: rico:isRelatedTo, node: rico:RecordResource, as: resourceRelationTypes }
  eac:ActivityRelationStatement: { link: rico:isRelatedTo, node: rico:Activity, as: functionRelationTypes }

tables:
  targetTypes:
    person: rico:Person
    corporateBody: rico:CorporateBody
    family: rico:Family
    agent: rico:Agent
    resource: rico:RecordResource
    function: rico:Activity

markup:
  reference: a
  head: h3
  list[@listType=ordered]: ol
  "@href": href

# What 2010 says with elements inside the name, or with prose.
fallbacks:
  rico:AgentName:
    eac:status:
      - { from: eac:authorizedUnder, is: authorized, when: [migrated, missing] }
      - { from: eac:alternativeUnder, is: alternative, when: [migrated, missing] }
    eac:preferredForm: { from: eac:preferredUnder, is: "true", when: [migrated, missing] }
    rico:isOrWasRegulatedBy:
      from: [eac:authorizedUnder, ".[not(eac:authorizedUnder)]/eac:alternativeUnder", eac:preferredUnder]
      is: $record/rico:isOrWasRegulatedBy[rico:type=convention][rico:identifier=$value]
      when: [migrated, missing]
      replaces: [eac:authorizedUnder, eac:alternativeUnder, eac:preferredUnder]
  # A name refers to a convention by its id.
  rico:Rule:
    eac:elementId: { from: ".[rico:type=convention][rico:identifier]", as: lastSegment, when: [migrated, missing] }
  rico:Agent:
    rico:authorizedBy:
      {
        from: rico:authorizingMandate,
        node: rico:Mandate,
        states: { rico:note: $value },
        when: migrated,
        replaces: rico:authorizingMandate,
      }
  rico:Mandate:
    rico:name: { from: rico:title, when: [migrated, missing], replaces: rico:title }
  # 2.0 needs a name for the other end of a relation.
  eac:RelationStatement:
    eac:targetName:
      - { from: ".[not(eac:states)]/eac:target", as: lastSegment, when: missing }
      - { from: eac:target, as: lastSegment, when: [migrated, missing] }
  eac:IdentityStatement:
    eac:targetName: { from: rdf:value, as: token, when: [migrated, missing] }
  eac:AgentRelationStatement|eac:IdentityStatement:
    eac:targetClass:
      - { from: eac:targetClass, when: migrated, replaces: eac:linkRole }
      - { is: rico:Agent, when: [migrated, missing] }
      - { from: ".[not(eac:states)]/eac:target", is: rico:Agent, when: missing }
