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
    rico:title: { from: [rdfs:label, rico:hasOrHadTitle/rico:textualValue, rico:name], first: true }
    rico:identifier:
      from: [rico:hasOrHadIdentifier/rico:textualValue, rico:hasOrHadInstantiation/rico:identifier]
    rico:recordResourceExtent: rico:hasOrHadInstantiation/rico:instantiationExtent
    rico:structure: rico:recordResourceStructure
    rico:directlyIncludes:
      - { from: rico:hasDirectPart, when: foreign, replaces: rico:hasDirectPart }
      - { from: rico:includesOrIncluded, replaces: rico:includesOrIncluded }
    eac:level:
      - { from: ".[rico:hasRecordSetType=ricset:Fonds]", is: fonds }
      - { from: ".[rico:hasRecordSetType=ricset:Collection]", is: collection }
      - { from: ".[rico:hasRecordSetType=ricset:Series]", is: series }
      - { from: ".[rico:hasRecordSetType=ricset:File]", is: file }

  rico:Language:
    rico:name: { from: [rdfs:label, skos:prefLabel], first: true }
