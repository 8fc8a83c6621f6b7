# yaml-language-server: $schema=../mapping.schema.json
# SNAC (Social Networks and Archival Context): its terms for relations, and what it adds in a namespace of its own.
format: 2
title: SNAC
for: eac2010
detect:
  - socialarchive.iath.virginia.edu/control/term#
  - xmlns:snac=
  - localType="mergedCPF"
extensions: ["http://socialarchive.iath.virginia.edu/", placeEntry]

groups:
  agent:
    relations/resourceRelation[@xlink:role~=BibliographicResource][@xlink:arcrole~=creatorOf]:
      about: The entity is the author of a book, not the provenance of records.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:ResourceRelationStatement]
      iri: "#relation-{n}"
      write: false
      rules:
        use: resourceRelation
        "@xlink:role":
          - { property: eac:linkRole, as: link }
          - { property: eac:relationKind, as: works, hint: true, write: false }

  name:
    "@{http://socialarchive.iath.virginia.edu/}preferenceScore": eac:preferenceScore

  placeDetails:
    placeEntry[placeEntry]:
      about: SNAC wraps a place's name together with the places of a gazetteer that it may be.
      link: rico:relationHasSource
      node: [eac:Wording, rico:Place]
      iri: "#place-{content}"
      write: false
      rules:
        placeEntry: { rules: placeName }
        placeEntryLikelySame|placeEntryBestMaybeSame|placeEntryMaybeSame:
          link: skos:closeMatch
          node: rico:Place
          iri: "#match-{n}"
          write: false
          rules:
            use: placeName
            "@certaintyScore": eac:certainty
            "@administrationCode": eac:regionCode

tables:
  works:
    BibliographicResource: rico:isCreatorOf
  roles:
    hasFamilyRelationTo: rico:hasFamilyAssociationWith
    auntOrUncleOf: rico:hasFamilyAssociationWith
    nieceOrNephewOf: rico:hasFamilyAssociationWith
    child-in-law of: rico:hasFamilyAssociationWith
    parent-in-law of: rico:hasFamilyAssociationWith
    sibling-in-law of: rico:hasFamilyAssociationWith
    grandchildOf: rico:hasAncestor
    grandparentOf: rico:hasDescendant
    almaMaterOf: rico:isOrWasAttendedByStudent
    ownerOf: rico:isOrWasControllerOf
    ownedBy: rico:hasOrHadController
    contributorTo: rico:isCreatorOf
    editorOf: rico:isCreatorOf

derived:
  rico:Agent:
    rdfs:label:
      first: true
      from:
        - rico:hasOrHadAgentName[eac:preferenceScore=99]/rico:textualValue
        - rico:hasOrHadAgentName[eac:authorizedUnder]/rico:textualValue
        - rico:hasOrHadAgentName/rico:textualValue
    rico:hasOrHadDemographicGroup: rico:hasOrHadType[eac:localType~=gender|nationality]
