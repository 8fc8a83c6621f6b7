# yaml-language-server: $schema=../checks.schema.json
# The rules of Tufts University's Digital Collections and Archives for its authority records (procedure DAT-040).
# What that procedure requires or forbids is an error; where it describes a habit or a template, a warning.
format: 1
title: Tufts
for: [eac2010]

checks:
  # Control
  - in: control/recordId
    pattern: RCR\d{5}
    because: an identifier is RCR and five digits
  - in: maintenanceStatus
    values: [new, revised]
  - in: control
    require: sources/source
  - in: source
    require: sourceEntry
    severity: warning
  - in: source[@xlink:href]
    require: ["@lastDateTimeVerified", "@xlink:title", "@xlink:type"]
    because: an online source is linked and dated
    severity: warning
  - in: maintenanceAgency
    require: agencyCode[text()=MMeT-C]
    severity: warning
  - in: control
    require:
      - languageDeclaration[language/@languageCode=eng][script/@scriptCode=Latn]
      - conventionDeclaration[abbreviation=DACS]
      - conventionDeclaration[abbreviation=AACR2]
    severity: warning
  - in: maintenanceEvent/eventType
    values: [created, revised]
    severity: warning
  - in: maintenanceEvent/agentType
    values: [human, machine]
    severity: warning
  - in: eventDateTime
    require: "@standardDateTime"
    severity: warning
  - in: eventDateTime/@standardDateTime
    pattern: "[^T]*"
    because: an event has a date and no time
    severity: warning

  # Identity
  - in: eac-cpf
    forbid: multipleIdentities
    because: a record describes one identity
  - in: identity
    require: nameEntry|nameEntryParallel[authorizedForm]
    atMost: 1
    because: exactly one name is the authorised one
  - in: nameEntry[authorizedForm]
    forbid: useDates
    because: a change of name is explained in structureOrGenealogy
    severity: warning

  # Description
  - in: cpfDescription
    require: [description/existDates, description/biogHist]
  - in: existDates
    require: [dateRange/fromDate, dateRange/toDate]
    because: dates of existence are a range, which ends in "present" while the entity exists
    severity: warning
  - in: existDates/dateRange/fromDate|toDate[not(@standardDate)]
    pattern: present|
    because: a date needs its standardDate
    severity: warning
  - in: biogHist
    require: abstract
    forbid: [list, citation, outline]
  - in: biogHist
    require: p|chronList
    because: the abstract is followed by the full history
    severity: warning
  - in: biogHist/abstract
    minWords: 1
    maxWords: 100
  - in: cpfDescription[identity/entityType=person|family]
    forbid: description/function|functions
    because: only a corporate body has functions
  - in: cpfDescription[identity/entityType=corporateBody|family]
    forbid: description/occupation|occupations
    because: only a person has occupations
  - in: description
    forbid: occupation
    because: it is always wrapped in occupations
    severity: warning
  - in: function|occupation
    require: term
    severity: warning

  # Relations
  - in: cpfDescription
    require: [relations/cpfRelation, relations/resourceRelation]
  - in: cpfRelation
    require: ["@cpfRelationType", "@xlink:role", "@xlink:arcrole", "@xlink:type", relationEntry/@xml:id, dateRange]
    severity: warning
  - in: cpfRelation/relationEntry/@xml:id
    pattern: RCR\d{5}
    because: it is the identifier of the related record
    severity: warning
  - in: cpfRelation/@xlink:role
    pattern: http://dca\.lib\.tufts\.edu/ontology/rcr#(Person|Family|CorporateBody)
    because: a role is Person, Family or CorporateBody of the Tufts vocabulary
    severity: warning
  # The procedure spells several terms in two ways, and both pass.
  - in: cpfRelation/@xlink:arcrole
    pattern: "http://dca\\.lib\\.tufts\\.edu/ontology/rcr#(has(Member|Part|Report)|reportsTo|isAssociatedWith\
      |(isF|f)ollowedBy|(isP|p)recededBy|is(Member|Part|Child|Parent|Cousin|Grandchild|Grandparent|Sibling|Spouse)[Oo]f)"
    because: an arcrole is a term of the Tufts vocabulary
    severity: warning
  - in: cpfRelation[@xlink:arcrole~=isAssociatedWith]/@cpfRelationType
    values: [associative]
    because: that type goes with isAssociatedWith
    severity: warning
  - in: cpfRelation[@xlink:arcrole~=followedBy|precededBy]/@cpfRelationType
    values: [temporal, temporal-earlier, temporal-later]
    because: those types go with isFollowedBy and isPrecededBy
    severity: warning
  - in: cpfRelation[@xlink:arcrole~=childOf|parentOf|cousinOf|siblingOf|spouseOf]/@cpfRelationType
    values: [family]
    because: that type goes with kinship
    severity: warning
  - in: cpfDescription[identity/entityType=corporateBody|family]
    forbid: relations/cpfRelation[@xlink:arcrole~=childOf|parentOf|cousinOf|siblingOf|spouseOf]
    because: kinship is for persons only
  - in: cpfDescription[identity/entityType=person]
    forbid: relations/cpfRelation[@xlink:arcrole~=isPartOf]
    because: a person is a member of a body, not a part of it
    severity: warning
  - in: resourceRelation
    require: ["@resourceRelationType", relationEntry, objectXMLWrap]
    severity: warning
