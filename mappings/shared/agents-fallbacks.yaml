# yaml-language-server: $schema=../mapping.schema.json
# What export reads where a primary statement is missing. Unless `when` says more, that is only for other people's RiC-O.
format: 2

# An entity of these classes gets a record when it has one of these properties, or has a label and nothing mentions it.
describes:
  rico:Agent|rico:Person|rico:CorporateBody|rico:Family|rico:Group|rico:Position|rico:Mechanism:
    - rico:hasOrHadAgentName
    - rico:hasOrHadName
    - rico:history
    - rico:beginningDate
    - rico:endDate
    - rico:birthDate
    - rico:deathDate
    - rico:hasBeginningDate
    - rico:hasBirthDate
    - rico:generalDescription

fallbacks:
  rico:Record:
    rico:recordResourceHasSourceOfInformation:
      from: rico:recordResourceSourceOfInformation
      node: eac:Source
      states: { rico:title: $value }
      when: foreign

  eac:MaintenanceAgency|rico:Place|rico:Language|rico:Type|rico:LegalStatus|rico:Rule:
    rico:name: { from: [rdfs:label, skos:prefLabel, rico:hasOrHadPlaceName/rico:textualValue], first: true }

  rico:Place|rico:Type|rico:LegalStatus|rico:Rule:
    eac:valueUri: { as: iri }

  eac:Source:
    rico:title: { from: [rdfs:label, rico:name], first: true }
    rdfs:seeAlso: { as: iri }

  eac:MaintenanceEvent:
    eac:agentName:
      { from: [rico:isOrWasPerformedBy/rdfs:label, rico:isOrWasPerformedBy/rico:name, rico:name], first: true }

  rico:Agent:
    rico:hasOrHadAgentName:
      - rico:hasOrHadName
      - { from: [rdfs:label], node: rico:AgentName, states: { rico:textualValue: $value }, when: missing }
      - {
          from: [skos:prefLabel, rico:name, schema:name],
          first: true,
          node: rico:AgentName,
          states: { rico:textualValue: $value },
        }
    rico:beginningDate:
      - { from: rico:birthDate, when: [new, missing] }
      - {
          from: [rico:hasBeginningDate/rico:normalizedDateValue, rico:hasBirthDate/rico:normalizedDateValue],
          first: true,
        }
    rico:endDate:
      - { from: rico:deathDate, when: [new, missing] }
      - { from: [rico:hasEndDate/rico:normalizedDateValue, rico:hasDeathDate/rico:normalizedDateValue], first: true }
    rico:hasBeginningDate: rico:hasBirthDate
    rico:hasEndDate: rico:hasDeathDate
    rico:hasOrHadIdentifier: { from: rico:identifier, node: rico:Identifier, states: { rico:textualValue: $value } }
    rico:hasOrHadType:
      { from: [rico:hasOrHadCorporateBodyType, rico:hasFamilyType, rico:hasOrHadDemographicGroup], when: foreign }
    rico:performsOrPerformed:
      {
        from: rico:hasOrHadOccupationOfType,
        node: [rico:Activity, eac:Occupation],
        states: { rico:hasActivityType: $value },
      }
    eac:hasPlaceRelation:
      - rico:thingIsTargetOfRelation[a=rico:PlaceRelation]
      - from:
          [
            rico:hasOrHadLocation,
            rico:agentHasOrHadLocation,
            rico:isAgentAssociatedWithPlace,
            rico:hasBirthPlace,
            rico:hasDeathPlace,
          ]
        node: rico:PlaceRelation
        states: { rico:relationHasSource: $value }
    # The name that is the label is the authorised one, and an activity of a type that is an occupation is one.
    rico:hasOrHadAgentName[rico:textualValue=$value]/eac:status: { from: rdfs:label, is: authorized }
    rico:performsOrPerformed[rico:hasActivityType=$value]/rdf:type:
      { from: rico:hasOrHadOccupationOfType, is: eac:Occupation, when: foreign }

  rico:AgentName:
    rico:textualValue: { from: [rdfs:label, rico:normalizedValue, rico:name], first: true }
    rico:beginningDate: { from: rico:usedFromDate, when: [new, missing] }
    rico:endDate: { from: rico:usedToDate, when: [new, missing] }
    eac:localType: { from: rico:type, as: token, replaces: rico:type }

  rico:Identifier:
    rico:textualValue: { from: [rdfs:label, rico:normalizedValue, rico:identifier], first: true }

  rico:Activity:
    rico:name:
      {
        from:
          [
            rdfs:label,
            rico:hasActivityType/rdfs:label,
            rico:hasActivityType/skos:prefLabel,
            rico:hasActivityType/rico:name,
          ],
        first: true,
      }
    eac:valueUri: { from: rico:hasActivityType, first: true, as: iri }

  rico:Event:
    rico:generalDescription: { from: [rico:name, rdfs:label], first: true }
