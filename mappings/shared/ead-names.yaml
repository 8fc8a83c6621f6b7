# yaml-language-server: $schema=../mapping.schema.json
# Creators, holders and access points. Each is a relation statement, as a relation in an authority record is, so that
# what a finding aid and an authority record both say becomes one relation.
format: 2

targets:
  eac:CreatorStatement: { link: rico:hasOrganicProvenance, node: rico:Agent }
  eac:HolderStatement: { link: rico:hasOrHadHolder, node: rico:Agent }
  eac:DonorStatement: { link: rico:isRelatedTo, node: rico:Agent }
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

groups:
  provenance:
    origination: { rules: creators, annotation: wording, gathers: true }
    origination[@label=source|donor][persname|corpname|famname|name]:
      { rules: donors, annotation: wording, gathers: true }
    origination[not(persname|corpname|famname|name)]:
      about: A creator in plain words.
      link: eac:hasRelationStatement
      node: [eac:RelationStatement, eac:CreatorStatement]
      iri: "#creator-{n}"
      states: { eac:section: origination }
      rules: plainName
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
    persname: { <<: *subject, states: { eac:targetClass: rico:Person }, rules: agentName }
    corpname: { <<: *subject, states: { eac:targetClass: rico:CorporateBody }, rules: agentName }
    famname: { <<: *subject, states: { eac:targetClass: rico:Family }, rules: agentName }
    name: { <<: *subject, states: { eac:targetClass: rico:Agent }, rules: agentName }
    geogname: { <<: *subject, states: { eac:targetClass: rico:Place }, rules: [term, coordinates] }
    occupation: { <<: *subject, states: { eac:targetClass: rico:OccupationType } }
    function: { <<: *subject, states: { eac:targetClass: rico:ActivityType } }
    genreform: { <<: *subject, node: [eac:RelationStatement, eac:FormStatement], iri: "#form-{n}" }

  subjects:
    controlaccess: { rules: subjectList, annotation: section, gathers: true }

  subjectList:
    use: accessPoints
    title: { <<: *subject, states: { eac:targetClass: schema:CreativeWork } }
    controlaccess: { rules: subjectList, annotation: section, gathers: true, write: false }

  agentName:
    "@authfilenumber|identifier":
      about: An authority record of the same collection, or an entry in a known authority file, which `source` may name.
      property: eac:target
      as: agent
      with: "@source"
      otherwise: eac:formalIdentifier
    use: name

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
