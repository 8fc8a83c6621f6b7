# How export makes a record valid EAC-CPF 2.0. The keys are explained in docs/content-models.md.

settings:
  agency: "[agency not recorded]"
  agent: "[agent not recorded]"
  date: "[date not recorded]"
  status: derived
  entityType: corporateBody
  language: und

values:
  recordId: not-recorded
  "@maintenanceStatus": "{status}"
  agencyName: "{agency}"
  "@maintenanceEventType": unknown
  eventDateTime: "{date}"
  eventDateTime/@standardDateTime: "{date}"
  agent: "{agent}"
  "@agentType": unknown
  entityType/@value: "{entityType}"
  nameEntry: ""
  part: "[name not recorded]"
  date: ""
  "@targetType": agent
  "@languageCode": "{language}"
  "@coordinateSystem": unspecified

homes:
  - { of: placeName, takes: ["http://www.w3.org/2003/01/geo/wgs84_pos#lat"], at: &point ../geographicCoordinates }
  - { of: placeName, takes: ["http://www.w3.org/2003/01/geo/wgs84_pos#long"], at: *point, append: ", {}" }
  - { of: placeName, takes: ["http://www.w3.org/2003/01/geo/wgs84_pos#alt"], at: *point, append: ", {}" }
  - { of: languageDeclaration, takes: rico:name, at: descriptiveNote/p }
  - { of: languageDeclaration, takes: eac:scriptName, at: descriptiveNote/p, append: " ({})" }
  - { of: relation, takes: eac:linkRole, at: +targetRole }
  - { takes: rdfs:seeAlso, at: "@valueURI" }
  # A name's rules must be declared, and 2010 has only their short name.
  - of: [nameEntry, nameEntrySet]
    takes: [eac:authorizedUnder, eac:alternativeUnder, eac:preferredUnder]
    append: " {}"
    at:
      "@conventionDeclarationReference": convention-{token}
      "/control/conventionDeclaration[id=convention-{token}]/reference": "{}"
      "/control/conventionDeclaration[id=convention-{token}]/shortCode": "{}"
  # What serves only display
  - { takes: [eac:linkShow, eac:linkActuate] }

notes:
  - path: descriptiveNote/p
  - path: eventDescription
  - { in: [control], path: "localControl[localType=moved]/term" }
  - { in: [description], path: "localDescriptions/localDescription[localType=moved]/term" }
  - { in: [cpfDescription], path: "description/localDescriptions/localDescription[localType=moved]/term" }
  - { in: [eac], path: "control/localControl[localType=moved]/term" }

restricted: { attribute: audience, value: internal }

paragraph: p
lines: [abstract, item, reference, citation, chronItem, head]
blocks: [list, outline, level, chronList, descriptiveNote]
joiners: { toDate: "–" }

wrappers:
  part: [text]
  term: [text]
  componentEntry: [text]
  placeName: [text]
  addressLine: [text]
  contactLine: [text]
  agencyName: [text]
  p: [text]
  item: [text]
  descriptiveNote: [p]
  list: [item]
  chronList: [chronItem]
  address: [addressLine]
  contact: [contactLine]
  place: [placeName]
  targetEntity: [part]
  dateRange: [fromDate, toDate]
  useDates: [date, dateRange, dateSet]
  languageUsed: [language, writingSystem]
  demographicDescriptions: [demographicDescription]
  functions: [function]
  languagesUsed: [languageUsed]
  legalStatuses: [legalStatus]
  localDescriptions: [localDescription]
  mandates: [mandate]
  occupations: [occupation]
  places: [place]
  otherEntityTypes: [otherEntityType]
  sources: [source]
  maintenanceHistory: [maintenanceEvent]
  relations: [relation]
  alternativeSet: [setComponent]
  identity: [identityId, entityType, nameEntry, nameEntrySet, otherEntityTypes]
  description: [existDates, biogHist, places, functions, occupations, mandates, legalStatuses, languagesUsed,
    localDescriptions, demographicDescriptions, generalContext, structureOrGenealogy]
  cpfDescription: [identity, description, relations, alternativeSet]

sets:
  dateSet: [date, dateRange]
  nameEntrySet: [nameEntry]
  chronItemSet: [event, place]
  multipleIdentities: [cpfDescription]

repeat:
  biogHist: [abstract]
  localControl: [date, dateRange]
  relation: [targetEntity]
  conventionDeclaration: [reference]
  localTypeDeclaration: [reference]
  rightsDeclaration: [reference]

equivalents:
  - [p, item]
  - ["@xlink:title", "@linkTitle"]
  - ["@xlink:role", "@linkRole"]
  - ["@xml:lang", "@languageOfElement"]
  - ["@scriptCode", "@scriptOfElement"]

disposable: [xlink:type, style, id]
