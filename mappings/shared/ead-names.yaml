# yaml-language-server: $schema=../mapping.schema.json
# Creators, holders and access points. Each is a relation statement, as a relation in an authority record is, so that
# what a finding aid and an authority record both say becomes one relation.
format: 2

targets:
  eac:CreatorStatement: { link: rico:hasOrganicProvenance, node: rico:Agent }
  eac:HolderStatement: { link: rico:hasOrHadHolder, node: rico:Agent, shared: true }
  eac:DonorStatement: { link: eac:hasDonor, node: rico:Agent }
  eac:OwnerStatement: { link: rico:hasOrHadOwner, node: rico:Agent }
  eac:SubjectStatement: { link: rico:hasOrHadSubject, node: rico:Thing }
  eac:FormStatement: { link: rico:hasDocumentaryFormType, node: rico:DocumentaryFormType }

subclasses:
  rico:Type: [rico:DocumentaryFormType, rico:OccupationType, rico:ActivityType]

relations:
  rico:hasDocumentaryFormType:
    node: rico:Relation
    type: form
    inverse: rico:isDocumentaryFormTypeOf
    between: [rico:Record, any]
    broader: rico:hasOrHadSomeMembersWithDocumentaryFormType
  rico:hasOrHadSomeMembersWithDocumentaryFormType:
    node: rico:Relation
    type: form of some members
    inverse: rico:isOrWasDocumentaryFormTypeOfSomeMembersOf
    between: [rico:RecordSet, any]
    broader: rico:isRelatedTo

  # What a name's role calls for.
  rico:hasAuthor:
    node: [rico:OrganicProvenanceRelation, rico:AuthorshipRelation]
    property: [rico:hasAuthor, rico:hasCreator, rico:hasOrganicProvenance]
    inverse: rico:isAuthorOf
    between: [rico:Record, rico:Group|rico:Person]
    broader: rico:hasCreator
  rico:hasCollector:
    node: [rico:OrganicProvenanceRelation, rico:AccumulationRelation]
    type: collector
    property: [rico:hasCollector, rico:hasAccumulator, rico:hasOrganicProvenance]
    inverse: rico:isCollectorOf
    between: &agent [rico:RecordResource, rico:Agent]
    broader: rico:hasAccumulator
  rico:hasSender:
    node: rico:OrganicProvenanceRelation
    type: sender
    property: [rico:hasSender, rico:hasOrganicProvenance]
    inverse: rico:isSenderOf
    between: *agent
    broader: rico:hasOrganicProvenance
  rico:hasAddressee:
    node: rico:OrganicProvenanceRelation
    type: addressee
    inverse: rico:isAddresseeOf
    between: *agent
    broader: rico:hasOrganicProvenance
  rico:hasPublisher: &role
    node: rico:Relation
    type: publisher
    inverse: rico:isPublisherOf
    between: *agent
    broader: rico:isRelatedTo
  eac:hasDonor: { <<: *role, type: donor, property: [eac:hasDonor, rico:isRelatedTo], inverse: eac:isDonorOf }
  eac:hasContributor:
    { <<: *role, type: contributor, property: [eac:hasContributor, rico:isRelatedTo], inverse: eac:isContributorTo }
  eac:hasAssociatedName:
    {
      <<: *role,
      type: associated name,
      property: [eac:hasAssociatedName, rico:isRelatedTo],
      inverse: eac:isAssociatedNameOf,
    }
  rico:isOrWasHolderOfIntellectualPropertyRightsOf:
    node: rico:IntellectualPropertyRightsRelation
    inverse: rico:hasOrHadIntellectualPropertyRightsHolder
    between: [rico:Group|rico:Person, rico:RecordResource]
    broader: rico:isRelatedTo
  rico:isPlaceAssociatedWith:
    node: rico:PlaceRelation
    inverse: rico:isAssociatedWithPlace
    between: [rico:Place, any]
    broader: rico:isRelatedTo

groups:
  provenance:
    origination: { rules: creators, annotation: wording, gathers: true }
    origination[@label~=source|donor|donat|deposit|déposant|versant][persname|corpname|famname|name]:
      { rules: donors, annotation: wording, gathers: true }
    origination[@label~=owner|possesseur|propriétaire][persname|corpname|famname|name]:
      { rules: owners, annotation: wording, gathers: true }
    origination[not(persname|corpname|famname|name)]: &plain
      about: A creator in plain words.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:CreatorStatement]
      iri: "#creator-{n}"
      states: { eac:section: origination }
      rules: plainName
    origination[@label~=source|donor|donat|deposit|déposant|versant][not(persname|corpname|famname|name)]:
      {
        <<: *plain,
        about: A donor in plain words.,
        node: [eac:RelationStatement, eac:DonorStatement],
        iri: "#donor-{n}",
      }
    origination[@label~=owner|possesseur|propriétaire][not(persname|corpname|famname|name)]:
      {
        <<: *plain,
        about: An owner in plain words.,
        node: [eac:RelationStatement, eac:OwnerStatement],
        iri: "#owner-{n}",
      }
    repository: { rules: holders, annotation: [wording, address], gathers: true }
    repository[not(persname|corpname|famname|name)]:
      about: A holder in plain words.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:HolderStatement]
      iri: "#holder-{n}"
      states: { eac:section: repository }
      rules: [plainName, address]

  # The whole text of an element that has words around its names.
  wording:
    use: text
    text(): rdf:value

  creators:
    name: &creator
      about: A creator of the unit.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:CreatorStatement]
      iri: "#creator-{n}"
      rules: agentName
    persname: { <<: *creator, states: { eac:targetClass: rico:Person } }
    corpname: { <<: *creator, states: { eac:targetClass: rico:CorporateBody } }
    famname: { <<: *creator, states: { eac:targetClass: rico:Family } }

  donors:
    name: &donor
      about: Whom the unit came from, who need not have made it.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:DonorStatement]
      iri: "#donor-{n}"
      rules: agentName
    persname: { <<: *donor, states: { eac:targetClass: rico:Person } }
    corpname: { <<: *donor, states: { eac:targetClass: rico:CorporateBody } }
    famname: { <<: *donor, states: { eac:targetClass: rico:Family } }

  owners:
    name: &owner
      about: A present or former owner of the unit.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:OwnerStatement]
      iri: "#owner-{n}"
      rules: agentName
    persname: { <<: *owner, states: { eac:targetClass: rico:Person } }
    corpname: { <<: *owner, states: { eac:targetClass: rico:CorporateBody } }
    famname: { <<: *owner, states: { eac:targetClass: rico:Family } }

  holders:
    name: &holder
      about: The archive that holds the unit.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:HolderStatement]
      iri: "#holder-{n}"
      rules: agentName
    persname: { <<: *holder, states: { eac:targetClass: rico:Person } }
    corpname: { <<: *holder, states: { eac:targetClass: rico:CorporateBody } }
    famname: { <<: *holder, states: { eac:targetClass: rico:Family } }

  accessPoints:
    subject: &subject
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:SubjectStatement]
      iri: "#subject-{n}"
      rules: term
    persname: { <<: *subject, states: { eac:targetClass: rico:Person }, rules: namedAgent }
    corpname: { <<: *subject, states: { eac:targetClass: rico:CorporateBody }, rules: namedAgent }
    famname: { <<: *subject, states: { eac:targetClass: rico:Family }, rules: namedAgent }
    name: { <<: *subject, states: { eac:targetClass: rico:Agent }, rules: namedAgent }
    geogname: { <<: *subject, states: { eac:targetClass: rico:Place }, rules: namedPlace }
    occupation: { <<: *subject, states: { eac:targetClass: rico:OccupationType } }
    function: { <<: *subject, states: { eac:targetClass: rico:ActivityType } }
    genreform: { <<: *subject, node: [eac:RelationStatement, eac:FormStatement], iri: "#form-{n}" }

  subjects:
    controlaccess: { rules: subjectList, annotation: section, gathers: true }

  subjectList:
    use: accessPoints
    title: { <<: *subject, states: { eac:targetClass: schema:CreativeWork } }
    controlaccess: { rules: subjectList, annotation: section, gathers: true, write: false }

  # A name in prose is linked by `eac:mentions`. One in an entry is a heading of the units that the entry points to.
  marked:
    use: accessPoints
    indexentry: { gathers: true }

  # A genre among the words about an extent is a form of the unit.
  physicalForms:
    genreform:
      link: [eac:hasForm, ../eac:hasRelationStatement]
      node: [eac:RelationStatement, eac:FormStatement]
      iri: "#form-{n}"
      inText: true
      write: false
      rules: term

  forms:
    genreform: { <<: *subject, node: [eac:RelationStatement, eac:FormStatement], iri: "#form-{n}", write: false }

  agentName:
    "@relator|role":
      - eac:targetRole
      - &relator
        about: The role decides the kind of relation.
        property: eac:relationKind
        as: relators
        replace: ['^.*\((\w{3})\)$', $1]
        hint: true
        write: false
    "@authfilenumber|identifier":
      about: An authority record of the same collection, or an entry in a known authority file, which `source` may name.
      property: eac:target
      as: agent
      with: "@source"
      otherwise: eac:formalIdentifier
    use: name

  namedAgent:
    use: agentName
    "@relator|role": [eac:targetRole, *relator, { <<: *relator, as: contributors }]

  namedPlace:
    use: [term, coordinates]
    "@relator|role": [eac:targetRole, { <<: *relator, as: placeRoles }]

  term:
    "@authfilenumber|identifier":
      { property: eac:target, as: authority, with: "@source", otherwise: eac:formalIdentifier }
    use: name

  name:
    "@relator|role": eac:targetRole
    use: plainName

  plainName:
    text(): { property: eac:targetName, as: name }
    use: text

  coordinates:
    geographiccoordinates:
      link: eac:hasCoordinates
      node: rico:Coordinates
      rules: { text(): { property: rico:measure, as: token }, "@coordinatesystem": rico:geodesicSystem }
