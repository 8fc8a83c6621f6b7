# yaml-language-server: $schema=../mapping.schema.json
# The Archives nationales de France: the keywords in its notes on relations, and the shape of the RiC-O that it publishes.
format: 2
title: Archives nationales de France
for: eac2010
detect: [<recordId>FRAN_NP_, ">FRAN_IR_"]

language: { names: declared }
dates: { precision: standard }

groups:
  record:
    cpfDescription[identity/entityType=person]:
      link: rico:describesOrDescribed
      node: rico:Agent
      iri: ["{base}agent/{id}", "{base}agent/{id}/{n}"]
      write: false
      rules:
        use: agent
        relations/cpfRelation[@cpfRelationType=associative]: &relation
          link: eac:hasRelationStatement
          node: [eac:RelationStatement, eac:AgentRelationStatement]
          iri: "#relation-{n}"
          write: false
          rules:
            use: agentRelation
            "@xlink:arcrole":
              - &arcrole { property: eac:linkArcrole, as: link }
              - &role { property: eac:relationKind, as: roles, hint: true }
              - &keyword
                about: Both ends of a relation have the same keyword, such as `@isPartOf@`, so it has no direction.
                property: eac:relationKind
                as: keywordsOfPerson
                hint: true
                from: descriptiveNote
                replace: ['^(?:.*?(?:@(\w+)@|\b((?:is|has)[A-Z]\w+)))?.*', $1$2]
                write: false
              - &chair
                <<: *keyword
                about: A member whom the note calls its président leads the body.
                replace: ["^(?:(?=.*@(?:hasMember|isMemberOf)@).*?(président))?.*", $1]

  agent:
    relations/cpfRelation[@cpfRelationType=associative]:
      <<: *relation
      rules:
        use: agentRelation
        "@xlink:arcrole": [*arcrole, *role, { <<: *keyword, as: keywordsOfGroup }, { <<: *chair, as: keywordsOfGroup }]
    relations/cpfRelation[@cpfRelationType=hierarchical-parent]:
      <<: *relation
      rules: { use: agentRelation, "@xlink:arcrole": [*arcrole, *role, { <<: *keyword, as: keywordsUpwards }] }
    relations/cpfRelation[@cpfRelationType=hierarchical-child]:
      <<: *relation
      rules: { use: agentRelation, "@xlink:arcrole": [*arcrole, *role, { <<: *keyword, as: keywordsDownwards }] }
    relations/cpfRelation[@cpfRelationType=identity]:
      about: A Wikipedia article stands for the DBpedia resource of its subject.
      property: owl:sameAs
      as: agent
      at: "@xlink:href"
      replace: ['^https?://(?:en\.|(\w+\.))wikipedia\.org/wiki/', "http://$1dbpedia.org/resource/"]
      link: eac:hasIdentityStatement
      node: eac:IdentityStatement
      iri: "#identity-{n}"
      rules: [relationEntries, relation]

tables:
  keywordsUpwards:
    isPartOf: rico:isOrWasSubdivisionOf
    isControlledBy: rico:hasOrHadController
  keywordsDownwards:
    isPartOf: rico:hasOrHadSubdivision
    isControlledBy: rico:isOrWasControllerOf
  keywordsOfPerson:
    isDirectorOf: rico:isOrWasLeaderOf
    isDirectedBy: rico:isOrWasLeaderOf
    isHeadOf: rico:isOrWasLeaderOf
    président: rico:isOrWasLeaderOf
    isMemberOf: rico:isOrWasMemberOf
    hasMember: rico:isOrWasMemberOf
    isEmployeeOf: rico:hasOrHadEmployer
    worksAt: rico:hasOrHadEmployer
    knows: rico:knows
  keywordsOfGroup:
    isDirectedBy: rico:hasOrHadLeader
    isDirectorOf: rico:hasOrHadLeader
    isHeadOf: rico:hasOrHadLeader
    président: rico:hasOrHadLeader
    hasMember: rico:hasOrHadMember
    isMemberOf: rico:hasOrHadMember
    isEmployeeOf: rico:isOrWasEmployerOf
    worksAt: rico:isOrWasEmployerOf

derived:
  rico:Record:
    rico:recordResourceSourceOfInformation:
      - rico:recordResourceHasSourceOfInformation/rico:title
      - rico:recordResourceHasSourceOfInformation[not(rico:title)]/rico:note

  rico:AgentName:
    rico:type: { from: ".[eac:localType=autorisée]", is: '"nom d''agent : forme préférée"@fr' }

  # A relation with an end date is of the past.
  rico:Agent:
    rico:hadSubdivision: rico:thingIsSourceOfRelation[a=rico:GroupSubdivisionRelation][rico:endDate]/rico:relationHasTarget
    rico:wasSubdivisionOf: rico:thingIsTargetOfRelation[a=rico:GroupSubdivisionRelation][rico:endDate]/rico:relationHasSource
    rico:hasDirectSubdivision: rico:thingIsSourceOfRelation[a=rico:GroupSubdivisionRelation][not(rico:endDate)]/rico:relationHasTarget
    rico:isDirectSubdivisionOf: rico:thingIsTargetOfRelation[a=rico:GroupSubdivisionRelation][not(rico:endDate)]/rico:relationHasSource
    rico:hadSubordinate: rico:thingIsSourceOfRelation[a=rico:AgentHierarchicalRelation][not(a=rico:LeadershipRelation)][rico:endDate]/rico:relationHasTarget
    rico:wasSubordinateTo: rico:thingIsTargetOfRelation[a=rico:AgentHierarchicalRelation][not(a=rico:LeadershipRelation)][rico:endDate]/rico:relationHasSource
    rico:hasDirectSubordinate: rico:thingIsSourceOfRelation[a=rico:AgentHierarchicalRelation][not(a=rico:LeadershipRelation)][not(rico:endDate)]/rico:relationHasTarget
    rico:isDirectSubordinateTo: rico:thingIsTargetOfRelation[a=rico:AgentHierarchicalRelation][not(a=rico:LeadershipRelation)][not(rico:endDate)]/rico:relationHasSource
    rico:isAgentAssociatedWithAgent:
      - rico:hasOrHadMember
      - rico:isOrWasMemberOf
      - rico:isOrWasEmployerOf
      - rico:hasOrHadEmployer
      - rico:isOrWasLeaderOf
      - rico:hasOrHadLeader
      - rico:knows
    rico:thingIsTargetOfRelation:
      - eac:hasPlaceRelation
      - &performance
        from: rico:performsOrPerformed
        node: rico:PerformanceRelation
        states: { rico:relationHasSource: $value, rico:relationHasTarget: $subject }
      - { <<: *performance, from: rico:authorizedBy, node: rico:MandateRelation }

  rico:CorporateBody:
    rico:hasOrHadCorporateBodyType:
      { from: rico:hasOrHadLegalStatus/rico:name, node: rico:CorporateBodyType, states: { rdfs:label: $value } }

  rico:PerformanceRelation|rico:MandateRelation:
    ^rico:thingIsSourceOfRelation: rico:relationHasSource
    rico:beginningDate: rico:relationHasSource/rico:beginningDate
    rico:endDate: rico:relationHasSource/rico:endDate

# A record has an instantiation too: its XML file.
inferred:
  rico:Record:
    rico:hasOrHadDigitalInstantiation:
      from: .[rico:describesOrDescribed]
      node: rico:Instantiation
      iri: "#file"
      states:
        rico:isOrWasDigitalInstantiationOf: $value
        rico:identifier: $subject/rico:identifier
        rico:hasOrHadHolder: $subject/rico:hasCreator
  rico:Agent:
    rico:authorizingMandate: rico:authorizedBy/rico:note
---
format: 2
for: ead2002

dates: { precision: standard }

# They give a year as its first and last day, and repeat on an instantiation much of what is said of its unit.
inferred:
  rico:Record:
    rico:hasOrHadDigitalInstantiation:
      from: .[rico:describesOrDescribed]
      node: rico:Instantiation
      iri: "#file"
      states:
        rico:isOrWasDigitalInstantiationOf: $value
        rico:identifier: $subject/rico:identifier
        rico:title: $subject/rico:title
        rico:history: $subject/rico:isOrWasAffectedBy/rico:generalDescription
  rico:RecordResource:
    rico:beginningDate:
      - { from: rico:beginningDate, replace: ['^\d{4}$', $&-01-01], as: date }
      - { from: rico:beginningDate, replace: ['^\d{4}-\d\d$', $&-01], as: date }
    rico:endDate: { from: rico:endDate, replace: ['^\d{4}$', $&-12-31], as: date }
  rico:Instantiation:
    rico:title: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/rico:title
    rico:date: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/rico:date
    rico:beginningDate: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/rico:beginningDate
    rico:endDate: .[not(rdfs:seeAlso)]/rico:isOrWasInstantiationOf/rico:endDate
    rico:history: rico:isOrWasInstantiationOf/rico:history
    rico:conditionsOfAccess: rico:isOrWasInstantiationOf/rico:conditionsOfAccess
    rico:conditionsOfUse: rico:isOrWasInstantiationOf/rico:conditionsOfUse
    rico:hasOrHadHolder: rico:isOrWasInstantiationOf/rico:hasOrHadHolder
    rico:hasOrganicProvenance: rico:isOrWasInstantiationOf/rico:hasOrganicProvenance
