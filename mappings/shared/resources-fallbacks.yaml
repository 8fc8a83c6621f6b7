# yaml-language-server: $schema=../mapping.schema.json
# What export reads where a primary statement of a finding aid is missing. Unless `when` says more, that is only for
# other people's RiC-O.
format: 2

# A resource of these classes gets a finding aid when it has one of these properties and is not part of another.
describes:
  rico:RecordResource|rico:RecordSet:
    - rico:directlyIncludes
    - rico:includesOrIncluded
    - rico:hasDirectPart
    - rico:hasRecordSetType
    - rico:scopeAndContent
    - not(rico:isDirectlyIncludedIn)
    - not(rico:isOrWasIncludedIn)
    - not(rico:isDirectPartOf)
    - not(rico:isOrWasPartOf)
    - not(^rico:directlyIncludes)
    - not(^rico:includesOrIncluded)
    - not(^rico:hasDirectPart)

fallbacks:
  rico:Record:
    rico:title: { from: [rdfs:label, rico:describesOrDescribed/rico:title], first: true }

  rico:RecordResource:
    rico:title:
      from: [rdfs:label, rico:hasOrHadTitle/rico:textualValue, rico:name, rico:hasOrHadInstantiation/rico:title]
      first: true
    # EAD has no instantiations but digital objects, so what stands on each of the others is said of the unit.
    eac:alternativeForms:
      { from: "rico:hasOrHadDigitalInstantiation[not(rdfs:seeAlso)][not(rico:identifier)]/rico:title", when: foreign }
    rico:hasOrHadInstantiation:
      from:
        - rico:hasOrHadAnalogueInstantiation
        - rico:hasOrHadDigitalInstantiation[not(rdfs:seeAlso)][not(rico:hasDirectComponent)][not(.[rico:identifier~=://])]
      when: foreign
    rico:identifier:
      - rico:hasOrHadIdentifier/rico:textualValue
      - from:
          - rico:hasOrHadInstantiation[not(.[rico:identifier~=://])]/rico:identifier
          - rico:hasOrHadInstantiation/rico:hasOrHadIdentifier/rico:textualValue
        when: foreign
    rico:recordResourceExtent:
      from:
        - rico:hasOrHadInstantiation/rico:instantiationExtent
        - rico:hasOrHadInstantiation/rico:carrierExtent
        - rico:hasOrHadInstantiation/rico:hasExtent/rico:textualValue
        - rico:hasOrHadInstantiation/rico:hasExtent[not(rico:textualValue)]/rdfs:label
        - rico:hasOrHadInstantiation/rico:hasCarrierType/rdfs:label
        - rico:hasOrHadInstantiation/rico:hasCarrierType[not(rdfs:label)]/skos:prefLabel
        - rico:hasOrHadInstantiation/rico:hasCarrierType[not(rdfs:label)]/rico:name
        - rico:hasOrHadInstantiation/rico:physicalCharacteristicsNote
      when: foreign
    rico:history: { from: rico:hasOrHadInstantiation/rico:history, when: foreign }
    rico:conditionsOfAccess: { from: rico:hasOrHadInstantiation/rico:conditionsOfAccess, when: foreign }
    rico:conditionsOfUse: { from: rico:hasOrHadInstantiation/rico:conditionsOfUse, when: foreign }
    rico:generalDescription: { from: rico:hasOrHadInstantiation/rico:generalDescription, when: foreign }
    rico:note: { from: rico:hasOrHadInstantiation/rico:note, when: foreign }
    rico:date: rico:hasOrHadInstantiation/rico:date
    eac:physicalLocation: rico:hasOrHadInstantiation/rico:hasOrHadLocation/rdfs:label
    rico:hasOrHadDigitalInstantiation:
      - from:
          - rico:hasOrHadInstantiation[rico:identifier~=://]
          - rico:hasOrHadInstantiation/rico:hasOrHadDerivedInstantiation[rdfs:seeAlso]
          - rico:hasOrHadInstantiation/rico:hasOrHadDerivedInstantiation[rico:identifier~=://]
        when: foreign
      - from: rico:hasOrHadInstantiation[not(.[rico:identifier~=://])]/rdfs:seeAlso
        node: rico:Instantiation
        states: { rdfs:seeAlso: $value }
        when: foreign
    rico:structure: [rico:recordResourceStructure, rico:hasOrHadInstantiation/rico:structure]
    rico:directlyIncludes:
      - { from: rico:hasDirectPart, when: foreign, replaces: rico:hasDirectPart }
      - { from: rico:includesOrIncluded, replaces: rico:includesOrIncluded }
    eac:level:
      - { from: ".[rico:hasRecordSetType=ricset:Fonds]", is: fonds }
      - { from: ".[rico:hasRecordSetType=ricset:Collection]", is: collection }
      - { from: ".[rico:hasRecordSetType=ricset:Series]", is: series }
      - { from: ".[rico:hasRecordSetType=ricset:File]", is: file }

  rico:Instantiation:
    rdfs:seeAlso: { from: rico:identifier, as: webAddress, replaces: rico:identifier }

  rico:Language:
    rico:name: { from: [rdfs:label, skos:prefLabel], first: true }
