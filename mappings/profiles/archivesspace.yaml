# yaml-language-server: $schema=../mapping.schema.json
# The exports of ArchivesSpace. It links by paths of its own, such as /agents/people/12, after its public address or
# alone. Each is read as the identifier `:agents:people:12`, which ArchivesSpace itself has given such a record.
format: 2
title: ArchivesSpace
for: eac2010
detect:
  - "<recordId>:agents:"
  - /agents/people/
  - /agents/corporate_entities/
  - /agents/families/
  - was produced using ArchivesSpace
  - ' id="aspace_'

groups:
  agentRelation:
    "@xlink:href":
      - &typed { property: rdfs:seeAlso, as: link }
      - &path
        property: eac:target
        as: agent
        replace: ['^.*/agents/(people|corporate_entities|families|software)/(\d+)/?$', "%3Aagents%3A$1%3A$2"]
        hint: true
  resourceRelation:
    "@xlink:href":
      - *typed
      - <<: *path
        as: resource
        replace: ['^.*/repositories/(\d+)/resources/(\d+)/?$', "%3Arepositories%3A$1%3Aresources%3A$2"]

tables:
  # Here the type says what the record's own agent is: with `hierarchical-parent`, it is the parent.
  agentRelationTypes:
    hierarchical-child: rico:isOrWasSubordinateTo
    hierarchical-parent: rico:hasOrHadSubordinate
    temporal-later: rico:isSuccessorOf
    temporal-earlier: rico:hasSuccessor
    # Early versions write their own words.
    is_subordinate_to: rico:isOrWasSubordinateTo
    is_superior_of: rico:hasOrHadSubordinate
    is_later_form_of: rico:isSuccessorOf
    is_earlier_form_of: rico:hasSuccessor
    is_parent_of: rico:hasChild
    is_child_of: rico:isChildOf
    is_associative_with: rico:isAgentAssociatedWithAgent

derived:
  # A record that gives its path, in whatever spelling, is the one that links to that path mean.
  rico:Agent:
    eac:linkedAs:
      from:
        - rico:isOrWasDescribedBy[rico:identifier~=agents]/rico:identifier
        - rico:isOrWasDescribedBy/rico:hasOrHadIdentifier[rico:textualValue~=agents]/rico:textualValue
        - rico:hasOrHadIdentifier[rico:textualValue~=agents]/rico:textualValue
      replace: ['^.*agents[/:_-](people|corporate_entities|families|software)[/:_-](\d+)/?$', "%3Aagents%3A$1%3A$2"]
      as: agent
---
format: 2
for: [ead2002, ead3]

groups:
  agentName:
    "@authfilenumber|identifier":
      - eac:formalIdentifier
      - property: eac:target
        as: agent
        with: "@source"
        replace: ['^.*/agents/(people|corporate_entities|families|software)/(\d+)/?$', "%3Aagents%3A$1%3A$2"]
        hint: true

derived:
  rico:RecordResource:
    eac:linkedAs:
      from:
        - eac:hasAnnotation[eac:localType=aspace_uri]/rdf:object
        - rico:isOrWasDescribedBy/eac:hasAnnotation[rdfs:seeAlso~=/repositories/]/rdfs:seeAlso
      replace: ['^.*/repositories/(\d+)/resources/(\d+)/?$', "%3Arepositories%3A$1%3Aresources%3A$2"]
      as: resource
