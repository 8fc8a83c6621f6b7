# yaml-language-server: $schema=../mapping.schema.json
# The notes of a unit. Each is one literal of prose; its `head` and attributes go on an annotation.
format: 2

groups:
  itemNotes:
    use: notes
    accruals: { property: eac:accruals, as: prose }

  setNotes:
    use: notes
    accruals: { property: rico:accruals, as: prose }

  notes:
    bioghist: { property: eac:creatorHistory, as: prose, rules: looseObjects }
    scopecontent: { property: rico:scopeAndContent, as: prose, rules: [arrangement, looseObjects] }
    use: [arrangement, acquisition, subjects]
    custodhist: { property: rico:history, as: prose, rules: acquisition }
    appraisal: { property: eac:appraisal, as: prose }
    accessrestrict: { property: rico:conditionsOfAccess, as: prose }
    userestrict: { property: rico:conditionsOfUse, as: prose }
    phystech: { property: eac:technicalRequirements, as: prose }
    fileplan: { property: rico:classification, as: prose }
    otherfindaid: { property: eac:otherFindingAids, as: prose }
    originalsloc: { property: eac:locationOfOriginals, as: prose }
    altformavail: { property: eac:alternativeForms, as: prose }
    relatedmaterial: { property: eac:relatedMaterial, as: prose }
    separatedmaterial: { property: eac:separatedMaterial, as: prose }
    bibliography: { property: eac:bibliography, as: prose }
    prefercite: { property: eac:preferredCitation, as: prose }
    processinfo: { property: eac:processingInformation, as: prose }
    index: { property: eac:index, as: prose }
    odd: { property: rico:generalDescription, as: prose, rules: looseObjects }

  arrangement:
    arrangement: { property: rico:structure, as: prose }

  acquisition:
    acqinfo: { property: eac:acquisition, as: prose }

  # Digital objects outside the `did`, which only EAD 2002 allows.
  looseObjects: {}

  # The paragraphs of an element that is there to group others.
  section:
    text(): { property: rico:generalDescription, as: prose }
