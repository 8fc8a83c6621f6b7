# yaml-language-server: $schema=../mapping.schema.json
# The finding aid as a document: what `eadheader` and `control` both say of it.
format: 2

groups:
  findingAid:
    use: document

  document:
    eadheader|control: { rules: header }

  header:
    "@langencoding": eac:languageEncoding
    "@scriptencoding": eac:scriptEncoding
    "@dateencoding": eac:dateEncoding
    "@countryencoding": eac:countryEncoding
    "@repositoryencoding": eac:repositoryEncoding
    eadid|recordid:
      property: rico:identifier
      as: token
      one: true
      annotation:
        "@url|instanceurl": { property: rdfs:seeAlso, as: link }
        "@publicid": eac:publicId
        "@urn": eac:urn
    filedesc: { rules: fileDescription }

  fileDescription:
    titlestmt/titleproper: { property: rico:title, annotation: text }
    titlestmt/subtitle: { property: eac:subtitle, annotation: text }
    titlestmt/author: { property: eac:author, annotation: text }
    titlestmt/sponsor: { property: eac:sponsor, annotation: text }
    editionstmt: { property: eac:edition, as: prose }
    publicationstmt: { rules: publication }
    seriesstmt: { property: eac:series, as: prose }
    notestmt/note|controlnote: { property: rico:note, as: prose }

  publication:
    publisher: { property: eac:publisher, as: name, annotation: text }
    date:
      property: rico:publicationDate
      as: dateTime
      at: "@normal"
      from: ["@normal", text()]
      link: rico:hasPublicationDate
      node: rico:Date
      states: { rico:normalizedDateValue: $value }
      rules: { text(): rico:expressedDate, "@normal": eac:standardDate }
    num: { property: eac:publicationNumber, as: token }
    p: { property: eac:publicationNote, as: prose }
    use: address
