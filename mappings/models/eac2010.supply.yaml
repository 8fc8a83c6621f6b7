# How export makes a record valid EAC-CPF 2010. The keys are explained in docs/content-models.md.

settings:
  agency: "[agency not recorded]"
  agent: "[agent not recorded]"
  date: "[date not recorded]"
  status: derived
  entityType: corporateBody
  language: und
  script: Zyyy

values:
  recordId: not-recorded
  maintenanceStatus: "{status}"
  agencyName: "{agency}"
  eventType: unknown
  eventDateTime: "{date}"
  eventDateTime/@standardDateTime: "{date}"
  agentType: unknown
  agent: "{agent}"
  entityType: "{entityType}"
  nameEntry: ""
  part: "[name not recorded]"
  date: ""
  "@languageCode": "{language}"
  "@scriptCode": "{script}"
  "@localType": unspecified

homes:
  - { takes: [eac:linkRole, eac:hasAnnotation/eac:linkRole], at: "@xlink:role" }
  - { takes: [rdfs:seeAlso, eac:hasAnnotation/rdfs:seeAlso], at: "@xlink:href" }
  - { of: sourceEntry, takes: rdfs:seeAlso, at: ../@xlink:href }
  - { of: sourceEntry, takes: eac:linkTitle, at: ../@xlink:title }
  - { of: sourceEntry, takes: eac:linkRole, at: ../@xlink:role }
  - { takes: eac:vocabularySource, at: placeEntry/@vocabularySource }
  - { takes: eac:vocabularySource, at: term/@vocabularySource }
  - of: nameEntry
    takes: eac:authorizedUnder
    at: { +authorizedForm: "{token}" }
  # Among parallel names, only the set can say that.
  - { of: nameEntry, takes: eac:authorizedUnder, at: { ../authorizedForm: "{token}" } }
  - { of: nameEntry, takes: eac:authorizedUnder, at: { ../+authorizedForm: "{token}" } }
  - of: placeEntry
    takes: eac:hasCoordinates/rico:measure
    if: &point '^(-?[\d.]+)[ ,]+(-?[\d.]+)(?:[ ,]+(\S+))?$'
    at: { "@latitude": "{1}", "@longitude": "{2}", "@altitude": "{3}" }
  - takes: [eac:hasCoordinates/rico:measure, eac:hasAnnotation/eac:hasCoordinates/rico:measure]
    if: *point
    at: { placeEntry/@latitude: "{1}", placeEntry/@longitude: "{2}", placeEntry/@altitude: "{3}" }
  - { takes: ["@cpfRelationType", "@resourceRelationType", "@functionRelationType"], at: "@xlink:arcrole" }
  - { takes: ["@cpfRelationType", "@resourceRelationType", "@functionRelationType"], at: "@xlink:title" }
  - { takes: [eac:linkTitle, eac:hasAnnotation/eac:linkTitle], at: "@xlink:title" }
  - { takes: [eac:localType, eac:hasAnnotation/eac:localType], at: relationEntry/@localType }
  - { of: list, takes: "@listType" }
  # What goes without saying, or only ties the elements of a 2.0 record together
  - { takes: eac:audience, if: ^external$ }
  - { takes: eac:elementId }

notes:
  - path: descriptiveNote/p
  - path: eventDescription
  - { in: [control], path: "localControl[localType=moved]/term" }
  - { in: [description], path: "localDescription[localType=moved]/descriptiveNote/p" }
  - { in: [cpfDescription], path: "description/localDescription[localType=moved]/descriptiveNote/p" }
  - { in: [eac-cpf], path: "control/localControl[localType=moved]/term" }

paragraph: p
lines: [abstract, item, citation, chronItem, head]
blocks: [list, outline, level, chronList, descriptiveNote]
joiners: { toDate: "–" }

wrappers:
  part: [text]
  term: [text]
  relationEntry: [text]
  sourceEntry: [text]
  componentEntry: [text]
  placeEntry: [text]
  addressLine: [text]
  agencyName: [text]
  p: [text]
  item: [text]
  descriptiveNote: [p]
  list: [item]
  level: [item]
  outline: [level]
  chronList: [chronItem]
  address: [addressLine]
  dateRange: [fromDate, toDate]
  useDates: [date, dateRange, dateSet]
  languageUsed: [language, script]
  sources: [source]
  maintenanceHistory: [maintenanceEvent]
  relations: [cpfRelation, resourceRelation, functionRelation]
  alternativeSet: [setComponent]
  identity: [entityId, entityType, nameEntry, nameEntryParallel]
  description: [existDates, biogHist, place, places, function, functions, occupation, occupations, mandate, mandates,
    legalStatus, legalStatuses, languageUsed, languagesUsed, localDescription, localDescriptions, generalContext,
    structureOrGenealogy]
  cpfDescription: [identity, description, relations, alternativeSet]

sets:
  dateSet: [date, dateRange]
  nameEntryParallel: [nameEntry]
  multipleIdentities: [cpfDescription]

repeat:
  biogHist: [abstract]
  chronItem: [date, dateRange, event]
  languageDeclaration: [language, script]
  languageUsed: [language, script]
  level: [item]
  localControl: [term, date, dateRange]
  localDescription: [term]
  function: [term]
  occupation: [term]
  mandate: [term, citation]
  legalStatus: [term]

equivalents:
  - [p, item]
  - ["@xlink:title", "@linkTitle"]
  - ["@xlink:role", "@linkRole"]
  - ["@xml:lang", "@languageOfElement"]
  - ["@scriptCode", "@scriptOfElement"]

disposable: [xlink:type, xlink:show, xlink:actuate, style, xml:id, id]
