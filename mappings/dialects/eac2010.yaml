# yaml-language-server: $schema=../mapping.schema.json
# EAC-CPF 2010. Most rules are in shared/eac.yaml; here is what 2.0 says in another way.
format: 2
title: EAC-CPF 2010
include: ../shared/eac.yaml
namespace: urn:isbn:1-931666-33-4
roots: eac-cpf
signs:
  - control/recordId
  - cpfDescription|multipleIdentities
  - control/maintenanceStatus
  - control/maintenanceHistory/maintenanceEvent/eventType
  - control/maintenanceHistory/maintenanceEvent/agentType
language:
  attribute: xml:lang
  script: scriptCode
  declared: control/languageDeclaration/language/@languageCode
base: xml:base

groups:
  record:
    control/maintenanceStatus: { property: eac:maintenanceStatus, as: token, one: true }
    control/publicationStatus: { property: eac:publicationStatus, as: token, one: true }

  maintenanceEvent:
    eventType: { property: eac:maintenanceType, as: token, one: true }
    agentType: { property: eac:agentKind, as: token, one: true }

  agent:
    identity/entityType:
      property: rdf:type
      as: entityTypes
      otherwise: eac:entityType
      warn: is not person, corporateBody or family; the entity is a plain agent
      one: true
    relations/cpfRelation[@xlink:arcrole~=mayBeSameAs|closeMatch]:
      about: An entity that only may be the same is related, and never `owl:sameAs`.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      write: false
      rules: agentRelation
    relations/cpfRelation[@cpfRelationType=identity]: &identityRelation
      about: The same entity in another authority file.
      property: owl:sameAs
      as: agent
      at: "@xlink:href"
      link: eac:hasIdentityStatement
      node: eac:IdentityStatement
      iri: "#identity-{n}"
      rules: [relationEntries, relation]
    relations/cpfRelation[@xlink:arcrole~=sameAs|exactMatch]:
      <<: *identityRelation
      write: false
      rules: { use: [relationEntries, relation], "@cpfRelationType": { property: eac:relationType, write: false } }
    relations/cpfRelation:
      about: The type says what the other end is. With `hierarchical-parent` it is the parent; with `temporal-earlier` it came first.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:AgentRelationStatement]
      iri: "#relation-{n}"
      rules: agentRelation
    relations/resourceRelation:
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:ResourceRelationStatement]
      iri: "#relation-{n}"
      rules: resourceRelation
    relations/functionRelation:
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:ActivityRelationStatement]
      iri: "#relation-{n}"
      rules: functionRelation

  description:
    mandates/text(): { property: rico:authorizingMandate, as: prose }

  # A wrapper such as `functions` may hold prose instead of its members.
  discursive:
    text(): { property: rico:generalDescription, as: prose }

  name:
    use: nameForms
    "@type": { about: Some exports write this for `localType`., property: eac:localType, write: false }
    preferredForm: { property: eac:preferredUnder, as: token }

  nameSet:
    use: nameForms

  nameForms:
    authorizedForm: { property: eac:authorizedUnder, as: token }
    alternativeForm: { property: eac:alternativeUnder, as: token }

  relationEntries:
    relationEntry: { property: eac:targetName, as: name }
    relationEntry[@localType=id|identifier]:
      { about: Such entries are not names of the other end., property: rico:identifier, as: token }
    relationEntry[@localType=agencyName]: { property: eac:agencyName, as: name }
    relationEntry[@localType=agencyCode]: { property: eac:agencyCode, as: token }

  typedRelation:
    use: [relationEntries, relation]
    "@xlink:arcrole":
      - { property: eac:linkArcrole, as: link }
      - { property: eac:relationKind, as: roles, hint: true }

  agentRelation:
    "@cpfRelationType": { property: eac:relationKind, as: agentRelationTypes, otherwise: eac:relationType }
    "@xlink:href": { property: eac:target, as: agent, otherwise: rdfs:seeAlso }
    "@xlink:role":
      - { property: eac:linkRole, as: link }
      - &class { property: eac:targetClass, as: entityTypes, hint: true }
      - { <<: *class, from: relationEntry/@localType, write: false }
      - { <<: *class, as: otherTargets }
      - { <<: *class, as: otherTargets, from: relationEntry/@localType, write: false }
    "@xlink:arcrole":
      - { property: eac:linkArcrole, as: link }
      - &role { property: eac:relationKind, as: roles, hint: true }
      - { <<: *role, from: relationEntry/@localType, write: false }
      - <<: *role
        about: A word in square brackets after the name, as the GND gives it.
        from: relationEntry
        replace: ['^[^[]*(?:\[(?:\d\. )?([^\]]+)\]$)?.*', $1]
        write: false
    use: typedRelation

  resourceRelation:
    "@resourceRelationType": { property: eac:relationKind, as: resourceRelationTypes, otherwise: eac:relationType }
    "@xlink:href": { property: eac:target, as: resource, otherwise: rdfs:seeAlso }
    relationEntry[@localType=creator|author]:
      { about: Such an entry is not the name of the work., property: dcterms:creator, as: name }
    use: typedRelation

  functionRelation:
    "@functionRelationType": { property: eac:relationKind, as: functionRelationTypes, otherwise: eac:relationType }
    "@xlink:href": { property: eac:target, as: activity, otherwise: rdfs:seeAlso }
    use: typedRelation

markup:
  citation: a.citation
  outline: div.outline
  level: ul.level
  "@xlink:href": href

# What 2.0 says with a set of events, or with an attribute of the name.
fallbacks:
  rico:Event:
    rico:generalDescription:
      - { from: rico:hasOrHadSubevent/rico:generalDescription, when: [migrated, missing] }
      - { from: [rico:name, rdfs:label], first: true }
    rico:isAssociatedWithPlace: { from: rico:hasOrHadSubevent/rico:isAssociatedWithPlace, when: [migrated, missing] }
  rico:AgentName:
    eac:authorizedUnder:
      - from: .[eac:status=authorized][not(rico:isOrWasRegulatedBy[not(rico:identifier)])]/rico:isOrWasRegulatedBy/rico:identifier
        when: [migrated, missing]
        replaces: [eac:status, rico:isOrWasRegulatedBy]
      - { from: ".[eac:status=authorized]", is: local, when: [migrated, missing], replaces: eac:status }
    eac:alternativeUnder:
      - from: .[eac:status=alternative][not(rico:isOrWasRegulatedBy[not(rico:identifier)])]/rico:isOrWasRegulatedBy/rico:identifier
        when: [migrated, missing]
        replaces: [eac:status, rico:isOrWasRegulatedBy]
      - { from: ".[eac:status=alternative]", is: local, when: [migrated, missing], replaces: eac:status }
  eac:RelationStatement:
    eac:linkArcrole:
      { from: eac:targetRole, first: true, as: token, when: [migrated, missing], replaces: eac:targetRole }
