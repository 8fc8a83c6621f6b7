# yaml-language-server: $schema=../mapping.schema.json
# What follows from the primary statements of an authority record. The classes are taken in the order given here, so
# each may use what those above it derive. Export reads none of it.
format: 2

derived:
  rico:Record:
    ^rico:isOrWasDescribedBy: rico:describesOrDescribed
    rico:creationDate: { from: "rico:isOrWasAffectedBy[eac:maintenanceType=created|derived]/rico:date", as: beginning }
    rico:lastModificationDate:
      { from: "rico:isOrWasAffectedBy[eac:maintenanceType=revised|updated]/rico:date", as: end }
    rico:recordResourceSourceOfInformation: rico:recordResourceHasSourceOfInformation/rico:title

  rico:Date:
    rico:dateQualifier:
      - { from: [eac:standardDate, rico:expressedDate], as: qualifier }
      - eac:certainty
      - { from: ".[eac:localType~=active|floruit]", is: active }
      - { from: eac:notBefore, is: not before }
      - { from: eac:notAfter, is: not after }

  # One date whose words are a range.
  rico:Event|rico:PlaceRelation|eac:Occupation|rico:LegalStatus|rico:Mandate:
    rico:beginningDate:
      from: &datesAsWritten
        - rico:isAssociatedWithDate/eac:standardDate
        - rico:isAssociatedWithDate/rico:expressedDate
      as: [ranges, beginning]
      when: missing
    rico:endDate: { from: *datesAsWritten, as: [ranges, end], when: missing }

  rico:AgentName:
    rdfs:label: rico:textualValue
    rico:usedFromDate: rico:beginningDate
    rico:usedToDate: rico:endDate

  rico:Language:
    rico:identifier:
      - { from: eac:languageCode, as: languageTag }
      - { from: rico:name, as: languageTag, when: missing }

  rico:Type|rico:LegalStatus:
    rdfs:label: rico:name
    skos:exactMatch: { from: [eac:valueUri, eac:vocabularySource], first: true, as: entry }

  eac:Address:
    rdf:type: { is: schema:PostalAddress }
    schema:streetAddress:
      - eac:hasLine[eac:lineType=street]/rdf:value
      - eac:hasLine[eac:localType~=street]/rdf:value
      - eac:hasLine[not(eac:lineType)][not(eac:localType)]/rdf:value
    schema:postOfficeBoxNumber: eac:hasLine[eac:lineType=postBox]/rdf:value
    schema:postalCode:
      - eac:hasLine[eac:lineType=postalCode]/rdf:value
      - eac:hasLine[eac:localType=postalcode|postcode|zip]/rdf:value
    schema:addressLocality:
      - eac:hasLine[eac:lineType=municipality]/rdf:value
      - eac:hasLine[eac:localType=city|town|localentity]/rdf:value
    schema:addressRegion: eac:hasLine[eac:lineType=region|county]/rdf:value
    schema:addressCountry:
      - eac:hasLine[eac:lineType=country]/rdf:value
      - eac:hasLine[eac:localType=country]/rdf:value

  eac:Contact:
    rdf:type: { is: schema:ContactPoint }
    schema:email: eac:hasLine[eac:lineType=email]/rdf:value
    schema:telephone: eac:hasLine[eac:lineType=phoneNumber|mobileNumber]/rdf:value
    schema:faxNumber: eac:hasLine[eac:lineType=fax]/rdf:value
    schema:url:
      {
        from: ["eac:hasLine[eac:lineType=homepage]/rdfs:seeAlso", "eac:hasLine[eac:lineType=homepage]/rdf:value"],
        first: true,
      }

  rico:Coordinates:
    rico:latitude:
      from: &measure .[rico:geodesicSystem~=wgs|4326]/rico:measure
      replace: [&degrees '^(?:([+-]?\d{1,2}\.\d+)[,; ]+([+-]?\d{1,3}\.\d+)$)?[^]*', $1]
    rico:longitude: { from: *measure, replace: [*degrees, $2] }

  rico:PlaceRelation:
    ^rico:thingIsSourceOfRelation: rico:relationHasSource

  rico:Place:
    rdf:type: { is: schema:Place }
    rdfs:label: { from: rico:name, first: true, when: missing }
    owl:sameAs:
      from:
        - eac:valueUri
        - eac:vocabularySource
        - rico:thingIsSourceOfRelation/eac:valueUri
        - rico:thingIsSourceOfRelation/eac:vocabularySource
      as: knownAuthority
    schema:name: rico:name
    schema:sameAs: owl:sameAs
    schema:latitude: [geo:lat, rico:thingIsSourceOfRelation/eac:hasCoordinates/rico:latitude]
    schema:longitude: [geo:long, rico:thingIsSourceOfRelation/eac:hasCoordinates/rico:longitude]

  eac:Occupation:
    rdf:type: { from: rico:name, is: schema:Occupation }
    schema:name: rico:name
    rico:hasActivityType:
      {
        from: rico:name,
        node: rico:OccupationType,
        states: { rdfs:label: $value },
        iri: &concept [eac:valueUri, eac:vocabularySource, "{heading}"],
      }

  rico:Activity:
    rico:hasActivityType:
      { from: rico:name, node: rico:ActivityType, states: { rdfs:label: $value }, iri: *concept, when: missing }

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
        - rico:hasOrHadAgentName[not(eac:alternativeUnder)][not(eac:status=alternative)][not(eac:localType~=alternat|variant|abbreviation|acronym|other|former)]/rico:textualValue
        - rico:hasOrHadAgentName/rico:textualValue
    ^rico:isOrWasAgentNameOf: rico:hasOrHadAgentName
    rico:identifier: rico:hasOrHadIdentifier/rico:textualValue
    owl:sameAs:
      # A record whose identifier is a web address is linked to by that address.
      - from: "rico:isOrWasDescribedBy[not(eac:hasAnnotation[eac:section=multipleIdentities])]/rico:identifier"
        as: webAddress
      # The record's number in a known authority file. Those of a record that was split are other entities' numbers.
      - from: "rico:isOrWasDescribedBy[not(eac:hasAnnotation[eac:section=multipleIdentities])][not(eac:maintenanceStatus=deletedSplit)]/rico:hasOrHadIdentifier[not(eac:localType~=invalid|cancel)]/rico:textualValue"
        as: knownAuthority
        with: [eac:localType, eac:vocabularySource]
    # The other addresses of its record.
    eac:linkedAs:
      from:
        - rico:isOrWasDescribedBy[one(rico:describesOrDescribed)][not(eac:maintenanceStatus=deletedSplit)]/rico:hasOrHadIdentifier/rico:textualValue
        - rico:isOrWasDescribedBy[one(rico:describesOrDescribed)]/rico:hasOrHadDigitalInstantiation/rdfs:seeAlso
        - rico:hasOrHadIdentifier/rdfs:seeAlso
      as: webAddress
    skos:closeMatch:
      from: eac:hasRelationStatement[eac:linkArcrole~=mayBeSameAs|closeMatch]/eac:states/rico:relationConnects
      except: .
    rico:history: { from: eac:abstract, when: missing }
    rico:beginningDate:
      - from:
          - eac:hasDateSet/rico:hasOrHadPart/rico:beginningDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=birth|begin|start|born|naissance|geburt|geboorte|nascita|nacimiento|nascimento]/rico:normalizedDateValue
          - rico:isAssociatedWithDate[eac:localType~=birth|begin|start|born|naissance|geburt|geboorte|nascita|nacimiento|nascimento]/rico:normalizedDateValue
        as: beginning
        when: missing
      - from: *datesAsWritten
        as: [ranges, beginning]
        when: missing
    rico:endDate:
      - from:
          - eac:hasDateSet[not(rico:hasOrHadPart[not(rico:endDate)])]/rico:hasOrHadPart/rico:endDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=death|end|died|décès|deces|sterbe|overlijden|morte|muerte|fallecimiento]/rico:normalizedDateValue
          - rico:isAssociatedWithDate[eac:localType~=death|end|died|décès|deces|sterbe|overlijden|morte|muerte|fallecimiento]/rico:normalizedDateValue
        as: end
        when: missing
      - { from: *datesAsWritten, as: [ranges, end], when: missing }
    ^rico:relationHasTarget: eac:hasPlaceRelation
    rico:thingIsTargetOfRelation: eac:hasPlaceRelation
    rico:hasOrHadLocation: eac:hasPlaceRelation/rico:relationHasSource
    rico:hasOrHadDemographicGroup: rico:hasOrHadType[a=rico:DemographicGroup]
    schema:name: rdfs:label
    schema:alternateName: { from: rico:hasOrHadAgentName/rico:textualValue, except: rdfs:label }
    schema:description: { from: [eac:abstract, rico:history], first: true, as: text }
    schema:sameAs: owl:sameAs
    schema:knowsLanguage: rico:hasOrHadLanguage/rico:identifier
    schema:identifier: rico:identifier
    schema:address: eac:hasPlaceRelation/eac:hasAddress
    schema:contactPoint: eac:hasPlaceRelation/eac:hasContact
    schema:subjectOf: rico:isOrWasSubjectOf

  rico:Person:
    rdf:type: { is: schema:Person }
    rico:type: { from: rico:isOrWasDescribedBy, is: person }
    # Years of activity are not years of life, whether one date says so, or the range, or its first word.
    rico:birthDate:
      - from:
          - eac:hasDateSet[rico:hasOrHadPart[eac:localType~=activ|floruit]]/rico:hasOrHadPart[not(eac:localType~=activ|floruit)]/rico:beginningDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=birth|born|naissance]/rico:normalizedDateValue
      - .[not(eac:hasDateSet[eac:localType~=activ|floruit])][not(eac:hasDateSet/rico:hasOrHadPart[eac:localType~=activ|floruit])][not(eac:hasDateSet/rico:hasOrHadPart/rico:hasBeginningDate[rico:dateQualifier~=active])][not(rico:hasBeginningDate[rico:dateQualifier~=active])][not(rico:isAssociatedWithDate[rico:dateQualifier~=active])][not(eac:hasAnnotation[eac:section=existDates|dateRange][eac:localType~=activ|floruit])]/rico:beginningDate
    rico:deathDate:
      - from:
          - eac:hasDateSet[rico:hasOrHadPart[eac:localType~=activ|floruit]]/rico:hasOrHadPart[not(eac:localType~=activ|floruit)]/rico:endDate
          - eac:hasDateSet/rico:isAssociatedWithDate[eac:localType~=death|died|décès]/rico:normalizedDateValue
      - .[not(eac:hasDateSet[eac:localType~=activ|floruit])][not(eac:hasDateSet/rico:hasOrHadPart[eac:localType~=activ|floruit])][not(eac:hasDateSet/rico:hasOrHadPart/rico:hasBeginningDate[rico:dateQualifier~=active])][not(rico:hasEndDate[rico:dateQualifier~=active])][not(rico:hasBeginningDate[not(eac:localType)][rico:dateQualifier~=active])][not(rico:isAssociatedWithDate[rico:dateQualifier~=active])][not(eac:hasAnnotation[eac:section=existDates|dateRange][eac:localType~=activ|floruit])]/rico:endDate
      - .[rico:hasEndDate[eac:localType~=death]]/rico:endDate
    rico:hasOrHadOccupationOfType: rico:performsOrPerformed[a=eac:Occupation]/rico:hasActivityType
    rico:hasBirthPlace: eac:hasPlaceRelation[eac:placeRole~=birth|born|naissance|geburt|nacimiento|nascita|出生]/rico:relationHasSource
    rico:hasDeathPlace: eac:hasPlaceRelation[eac:placeRole~=death|died|décès|sterbe|muerte|morte|逝世]/rico:relationHasSource
    schema:familyName:
      {
        from: "rico:hasOrHadAgentName/eac:hasNamePart[eac:localType=surname|familyname|lastname|nom|nachname|familienname|achternaam|apellido|apellidos|cognome]/rico:textualValue",
        first: true,
      }
    schema:givenName:
      {
        from: "rico:hasOrHadAgentName/eac:hasNamePart[eac:localType=forename|givenname|firstname|prenom|prénom|vorname|voornaam]/rico:textualValue",
        first: true,
      }
    schema:gender: rico:hasOrHadType[eac:localType~=gender|sex|geschlecht][not(rico:name=0|1|2|9)]/rico:name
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

  rico:CorporateBody:
    rico:type: { from: rico:isOrWasDescribedBy, is: corporateBody }

  rico:Family:
    rico:type: { from: rico:isOrWasDescribedBy, is: family }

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

  rico:RecordResource:
    # What an agent wrote may be a book; what it is the provenance of is archival.
    rdf:type:
      - { is: schema:CreativeWork }
      - { from: ".[not(rico:hasCreator)]/rico:hasOrganicProvenance", is: schema:ArchiveComponent }
    schema:name: rico:name
    schema:creator: rico:hasOrganicProvenance
    schema:about: rico:hasOrHadSubject

# With --infer: what the Archives nationales de France state too, and what follows from no hierarchy of RiC-O's.
inferred:
  rico:Agent:
    rico:name: .[rico:isOrWasDescribedBy]/rdfs:label
    rico:thingIsTargetOfRelation:
      from: rico:hasOrHadLegalStatus
      node: rico:TypeRelation
      states: { rico:relationHasSource: $value, rico:relationHasTarget: $subject }
  rico:TypeRelation:
    rico:beginningDate: rico:relationHasSource/rico:beginningDate
    rico:endDate: rico:relationHasSource/rico:endDate
