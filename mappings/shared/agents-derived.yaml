# yaml-language-server: $schema=../mapping.schema.json
# What follows from the primary statements of an authority record. The classes are taken in the order given here, so
# each may use what those above it derive. Export reads none of it.
format: 1

derived:
  rico:Record:
    rico:isOrWasDescribedBy: { from: rico:describesOrDescribed, reverse: true }
    rico:creationDate: { from: "rico:isOrWasAffectedBy[eac:maintenanceType=created|derived]/rico:date", as: earliest }
    rico:lastModificationDate:
      { from: "rico:isOrWasAffectedBy[eac:maintenanceType=revised|updated]/rico:date", as: latest }
    rico:recordResourceSourceOfInformation: rico:recordResourceHasSourceOfInformation/rico:title

  rico:Date:
    rico:dateQualifier:
      - { from: [eac:standardDate, rico:expressedDate], as: qualifier }
      - eac:certainty
      - { from: eac:notBefore, is: not before }
      - { from: eac:notAfter, is: not after }

  rico:AgentName:
    rdfs:label: rico:textualValue
    rico:usedFromDate: rico:beginningDate
    rico:usedToDate: rico:endDate

  rico:Language:
    rico:identifier: { from: [eac:languageCode, rico:name], first: true, as: languageTag }

  rico:Type|rico:LegalStatus:
    rdfs:label: rico:name
    skos:exactMatch: { from: eac:valueUri, as: iri }

  rico:Place:
    rdf:type: { is: schema:Place }
    rdfs:label: rico:name
    owl:sameAs: { from: [eac:valueUri, eac:vocabularySource], as: knownAuthority }
    schema:name: rico:name
    schema:sameAs: owl:sameAs
    schema:latitude: geo:lat
    schema:longitude: geo:long

  eac:Occupation:
    rdf:type: { from: rico:name, is: schema:Occupation }
    schema:name: rico:name
    rico:hasActivityType: { from: rico:name, node: rico:OccupationType, into: rdfs:label, iri: eac:valueUri }

  rico:Activity:
    rico:hasActivityType:
      { from: rico:name, node: rico:ActivityType, into: rdfs:label, iri: eac:valueUri, ifMissing: true }

  rico:Agent:
    rdfs:label:
      first: true
      from:
        - rico:hasOrHadAgentName[eac:preferredForm=true|1][eac:status=authorized]/rico:textualValue
        - rico:hasOrHadAgentName[eac:preferredForm=true|1]/rico:textualValue
        - rico:hasOrHadAgentName[eac:preferredUnder]/rico:textualValue
        - rico:hasOrHadAgentName[eac:status=authorized]/rico:textualValue
        - rico:hasOrHadAgentName[eac:authorizedUnder]/rico:textualValue
        - eac:hasNameSet[eac:authorizedUnder]/eac:hasMemberName/rico:textualValue
        - rico:hasOrHadAgentName[eac:localType=authorized|authorised|autorisée|preferred]/rico:textualValue
        - rico:hasOrHadAgentName[not(eac:alternativeUnder)][not(eac:status=alternative)]/rico:textualValue
        - rico:hasOrHadAgentName/rico:textualValue
    rico:isOrWasAgentNameOf: { from: rico:hasOrHadAgentName, reverse: true }
    rico:identifier: rico:hasOrHadIdentifier/rico:textualValue
    # A record whose identifier is a web address is linked to by that address.
    owl:sameAs:
      {
        from: "rico:isOrWasDescribedBy[not(eac:hasAnnotation[eac:section=multipleIdentities])]/rico:identifier",
        as: authority,
        alsoPrimary: true,
      }
    rico:history: { from: eac:abstract, ifMissing: true, alsoPrimary: true }
    rico:beginningDate:
      - from:
          - eac:hasDateSet/rico:hasOrHadPart/rico:beginningDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=birth|begin|start]/rico:normalizedDateValue
          - rico:isAssociatedWithDate[eac:localType~=birth|begin|start]/rico:normalizedDateValue
        as: earliest
        ifMissing: true
        alsoPrimary: true
      - from: &datesAsWritten [rico:isAssociatedWithDate/eac:standardDate, rico:isAssociatedWithDate/rico:expressedDate]
        as: rangeBeginning
        ifMissing: true
        alsoPrimary: true
    rico:endDate:
      - from:
          - eac:hasDateSet[not(rico:hasOrHadPart[not(rico:endDate)])]/rico:hasOrHadPart/rico:endDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=death|end]/rico:normalizedDateValue
          - rico:isAssociatedWithDate[eac:localType~=death|end]/rico:normalizedDateValue
        as: latest
        ifMissing: true
        alsoPrimary: true
      - { from: *datesAsWritten, as: rangeEnd, ifMissing: true, alsoPrimary: true }
    rico:relationHasTarget: { from: eac:hasPlaceRelation, reverse: true }
    rico:hasOrHadLocation: eac:hasPlaceRelation/rico:relationHasSource
    rico:hasOrHadDemographicGroup: rico:hasOrHadType[a=rico:DemographicGroup]
    schema:name: rdfs:label
    schema:alternateName: { from: rico:hasOrHadAgentName/rico:textualValue, except: rdfs:label }
    schema:description: { from: [eac:abstract, rico:history], first: true, as: plain }
    schema:sameAs: owl:sameAs
    schema:knowsLanguage: rico:hasOrHadLanguage/rico:identifier
    schema:subjectOf: rico:isOrWasSubjectOf

  rico:Person:
    rdf:type: { is: schema:Person }
    # Years of activity are not years of life.
    rico:birthDate: .[not(rico:hasBeginningDate[eac:localType~=active|floruit])]/rico:beginningDate
    rico:deathDate: .[not(rico:hasEndDate[eac:localType~=active|floruit])]/rico:endDate
    rico:hasOrHadOccupationOfType: rico:performsOrPerformed[a=eac:Occupation]/rico:hasActivityType
    rico:hasBirthPlace: eac:hasPlaceRelation[eac:placeRole~=birth|born|naissance|geburt|nacimiento|nascita|出生]/rico:relationHasSource
    rico:hasDeathPlace: eac:hasPlaceRelation[eac:placeRole~=death|died|décès|sterbe|muerte|morte|逝世]/rico:relationHasSource
    schema:birthDate: rico:birthDate
    schema:deathDate: rico:deathDate
    schema:birthPlace: rico:hasBirthPlace
    schema:deathPlace: rico:hasDeathPlace
    schema:homeLocation: eac:hasPlaceRelation[eac:placeRole~=residence|résidence|wohn]/rico:relationHasSource
    schema:workLocation: eac:hasPlaceRelation[eac:placeRole~=work|activit|wirkung]/rico:relationHasSource
    schema:hasOccupation: rico:performsOrPerformed[a=schema:Occupation]
    schema:memberOf: rico:isOrWasMemberOf
    schema:alumniOf: rico:studiesOrStudiedAt
    schema:worksFor: rico:hasOrHadEmployer
    schema:parent: rico:isChildOf
    schema:children: rico:hasChild
    schema:sibling: rico:hasSibling
    schema:spouse: rico:hasOrHadSpouse
    schema:relatedTo: [rico:hasFamilyAssociationWith, rico:hasAncestor, rico:hasDescendant]
    schema:knows: [rico:knows, rico:hasOrHadCorrespondent, rico:hasOrHadTeacher, rico:hasOrHadStudent]

  # schema.org has no class for a family, and speaks of succession only for product models.
  rico:CorporateBody|rico:Family:
    rdf:type: { is: schema:Organization }
    schema:foundingDate: rico:beginningDate
    schema:dissolutionDate: rico:endDate
    schema:location: rico:hasOrHadLocation
    schema:member: rico:hasOrHadMember
    schema:employee: rico:isOrWasEmployerOf
    schema:parentOrganization: rico:isOrWasSubordinateTo[not(a=rico:Person)]
    schema:subOrganization: rico:hasOrHadSubordinate[not(a=rico:Person)]
    schema:predecessorOf: rico:hasSuccessor
    schema:successorOf: rico:isSuccessorOf

  rico:RecordResource:
    rdf:type: { from: rico:hasOrganicProvenance, is: schema:ArchiveComponent }
    schema:name: rico:name
    schema:creator: rico:hasOrganicProvenance
    schema:about: rico:hasOrHadSubject
