# yaml-language-server: $schema=../mapping.schema.json
# The exports of AtoM (Access to Memory), and of ICA-AtoM before it.
format: 2
title: AtoM
for: eac2010
detect: ica-atom.org/doc/RS-2
extensions: ["@type"]

groups:
  name:
    "@type": { property: eac:localType, write: false }

  resourceRelation:
    "@xlink:role":
      - { property: eac:linkRole, as: link }
      - {
          about: The role is the type of AtoM's event.,
          property: eac:relationKind,
          as: events,
          hint: true,
          write: false,
        }

tables:
  events:
    Creation: rico:isOrganicProvenanceOf
    Accumulation: rico:isAccumulatorOf

derived:
  rico:Agent:
    # AtoM marks each parallel name as authorised and preferred, but its heading is the name that stands alone.
    rdfs:label:
      first: true
      from:
        - rico:hasOrHadAgentName[eac:localType=authorized]/rico:textualValue
        - rico:hasOrHadAgentName[eac:authorizedUnder]/rico:textualValue
        - rico:hasOrHadAgentName/rico:textualValue
    # Relations link to the address of an entity's page, which its own record may give on an identifier.
    owl:sameAs:
      { from: [rico:hasOrHadIdentifier/rdfs:seeAlso, rico:isOrWasDescribedBy/rico:identifier], as: webAddress }
