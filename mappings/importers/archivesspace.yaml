# What the importers of ArchivesSpace take. The keys are explained in docs/content-models.md.
title: ArchivesSpace

tables:
  # In the standard the type describes the other agent. In ArchivesSpace it describes the record's own.
  ownSide:
    hierarchical-parent: hierarchical-child
    hierarchical-child: hierarchical-parent
    temporal-earlier: temporal-later
    temporal-later: temporal-earlier
  arcroles:
    identity: http://www.w3.org/2002/07/owl#sameAs
    hierarchical-parent: https://www.ica.org/standards/RiC/ontology#isOrWasSubordinateTo
    hierarchical-child: https://www.ica.org/standards/RiC/ontology#hasOrHadSubordinate
    temporal-earlier: https://www.ica.org/standards/RiC/ontology#isSuccessorOf
    temporal-later: https://www.ica.org/standards/RiC/ontology#hasSuccessor
    family: https://www.ica.org/standards/RiC/ontology#hasFamilyAssociationWith

dialects:
  ead2002:
    prefixes: { http://www.w3.org/1999/xlink: xlink }
    steps:
      # Dates
      - { for: unittitle/unitdate, do: lift, into: did }
      - { for: unitdate|date, unless: text(), do: set, at: text(), from: "@normal" }
      - for: unitdate|date
        if: { "@normal": backwards }
        do: remove
        at: "@normal"
        why: left out the normal form of a range that runs backwards

      # Values that do not fit their fields
      - for: &short unitid|unitdate|persname|subject|geogname|genreform|occupation|function
        unless: text()
        do: remove
      - for: did|controlaccess|origination/unitid|unitdate|persname|subject|geogname|genreform|occupation|function|title
        if: { text(): "^.{256}" }
        do: note
        why: moved a value of over 255 characters to a note
      - { for: *short, if: { text(): "^.{256}" }, do: unwrap }

      # Creators
      - {
          for: origination/name,
          do: note,
          why: "moved a creator to a note, since it is not known to be a person, family or body",
        }
      - { for: origination, do: noteText, why: moved the words around a creator to a note }
      - { for: origination, unless: text(), do: remove }

      # Digital objects
      - for: dao
        unless: "@xlink:href"
        do: note
        why: &noAddress moved a digital object with no address to a note
      - { for: daogrp, unless: daoloc/@xlink:href, do: note, why: *noAddress }
      - { for: daoloc, unless: "@xlink:href", do: note, why: *noAddress }
      - for: dao|daogrp
        unless: "@xlink:title"
        do: set
        at: "@xlink:title"
        from: [daodesc, daoloc/@xlink:title, ^did/unittitle, "@xlink:href", daoloc/@xlink:href]

      # Empty notes
      - for: &notes accessrestrict|accruals|acqinfo|altformavail|appraisal|arrangement|bibliography|bioghist|custodhist|fileplan|index|legalstatus|odd|note|originalsloc|otherfindaid|phystech|prefercite|processinfo|relatedmaterial|scopecontent|separatedmaterial|userestrict|controlaccess|descgrp
        if: head
        unless: [content(), //@xlink:href]
        do: note
        why: moved the heading of an empty note
      - { for: *notes, unless: [text(), //@xlink:href], do: remove }
      - {
          for: abstract|physloc|materialspec|physdesc|extent|dimensions|physfacet|langmaterial,
          unless: [text(), //@langcode],
          do: remove,
        }

      # The header
      - { for: change, unless: date, do: note, why: moved a change with no date to a note }
      - { for: change, unless: item, do: note, why: moved a change with no item to a note }

      # Every unit
      - for: &units archdesc|c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12
        unless: "@level"
        do: set
        at: "@level"
        from: "{level}"
      - { for: *units, unless: "@level", do: set, at: "@level", is: otherlevel }
      - for: *units
        if: { "@level": ^otherlevel$ }
        unless: "@otherlevel"
        do: set
        at: "@otherlevel"
        is: unspecified
        why: marked a missing level as "unspecified"
      - { for: "*", if: { "@id": "[^ -~]" }, do: set, at: "@id", from: "@id", as: ascii, why: spelt an id in ASCII }
      - { for: "*", if: { "@target": "[^ -~]" }, do: set, at: "@target", from: "@target", as: ascii }
      - { for: "*", if: { "@parent": "[^ -~]" }, do: set, at: "@parent", from: "@parent", as: ascii }
      - {
          for: did/container,
          skip: 1,
          unless: "@type",
          do: set,
          at: "@type",
          is: unspecified,
          why: marked a missing type of container as "unspecified",
        }

      # The whole
      - for: archdesc/did
        unless: unittitle
        do: add
        at: unittitle
        from: [/eadheader/filedesc/titlestmt/titleproper, "{title}"]
        why: gave the collection the title of its finding aid, or that of --supply
      - for: archdesc/did
        unless: unitid
        do: add
        at: unitid
        from: [/eadheader/eadid, "{identifier}"]
        why: gave the collection the identifier of its finding aid, or that of --supply
      - {
          for: archdesc/did,
          unless: unitdate,
          do: add,
          at: unitdate,
          from: "{unitdate}",
          why: supplied the date of the collection,
        }
      - for: physdesc/extent
        if: { text(): '^[\d.,]+$', "@unit": . }
        do: set
        at: text()
        from: [text(), "@unit"]
        join: " "
      - for: archdesc/did/physdesc/extent
        if: { text(): '^[\d.,]+$', "@type": . }
        do: set
        at: text()
        from: [text(), "@type"]
        join: " "
      - for: archdesc/did
        unless: &extent { physdesc/extent: '^[\d.]+ \S' }
        do: add
        at: physdesc/extent
        from: [physdesc/extent, physdesc, "{extent}"]
        replace:
          - [
              '^(?:[^\d:]{1,30}[:,])?[\s(\[~]*(?:(?:ca?|circa|approx|approximately|about|env|environ|etwa|ongeveer)\b\.?\s*)?',
              "",
            ]
          - ['^([1-9]\d{0,2})[,\s](\d{3})(?!\d)', $1$2]
          - ['^(\d+),(\d)', $1.$2]
          - ['^([\d.]*\d)\s*(\p{L}[^(),;:]*?)\s*(?:[(),;:].*)?$', $1 $2]
        match: '^[\d.]+ \p{L}'
        why: repeated the extent of the collection as a number and a unit
      - for: &components c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12/did
        unless: [unittitle, unitdate]
        do: add
        at: unittitle
        from: [unitid, "{title}"]
        why: gave a component with no title or date its identifier as a title, or the title of --supply

    needs:
      - { for: archdesc/did, unless: unittitle, what: "a title (unittitle)", supply: title }
      - { for: archdesc/did, unless: unitid, what: "an identifier (unitid)", supply: identifier }
      - { for: archdesc/did, unless: unitdate, what: "a date (unitdate)", supply: unitdate }
      - { for: archdesc/did, unless: *extent, what: 'an extent such as "3 boxes" (physdesc/extent)', supply: extent }
      - {
          for: *components,
          unless: [unittitle, unitdate],
          what: "a title or a date (unittitle, unitdate) for a component",
          supply: title,
        }
      - { for: archdescgrp, what: "a file for each finding aid of the group" }

  eac2010:
    prefixes: { http://www.w3.org/1999/xlink: xlink }
    steps:
      # Parts with the same type, or with one that is not known, overwrite each other.
      - for: nameEntry
        if: { ^identity/entityType: ^person$, part/@localType: ^surname$ }
        do: join
        at: part/@localType
        apart: [surname, forename, dates, prefix, suffix, title, numeration, fuller_form, qualifier]
      - { for: nameEntry, unless: { ^identity/entityType: ^person$ }, do: join, at: part/@localType }
      - { for: nameEntry, unless: { part/@localType: ^surname$ }, do: join, at: part/@localType }

      # Places, occupations and functions
      - for: objectXMLWrap
        if: { //place|occupation|function: "" }
        do: note
        why: moved wrapped XML to a note, since its places, occupations or functions would be taken for the agent's
      - { for: place, unless: placeEntry, do: note, why: moved a place with no name to a note }
      - {
          for: occupation|function,
          unless: term,
          do: note,
          why: moved an occupation or function with no term to a note,
        }
      - { for: description/place, do: move, into: places }
      - { for: description/occupation, do: move, into: occupations }
      - { for: description/function, do: move, into: functions }
      - { for: description/mandate, do: move, into: mandates }
      - { for: description/legalStatus, do: move, into: legalStatuses }
      - { for: description/languageUsed, do: move, into: languagesUsed }
      - {
          for: places|occupations|functions,
          unless: [place, occupation, function, p, list, outline, chronList],
          do: note,
        }

      # A range needs a start.
      - { for: fromDate, unless: text(), do: set, at: text(), from: ["@standardDate", "@notBefore", "@notAfter"] }
      - for: dateRange
        unless: fromDate
        do: rename
        is: date
        from: [toDate, toDate/@standardDate, toDate/@notAfter, toDate/@notBefore]
        replace: [["^", "–"]]
        why: wrote a range with no start as the words of a date, such as "–1900"
      - { for: dateRange, unless: fromDate, do: rename, is: date }
      - { for: existDates|useDates, unless: [text(), //@standardDate], do: remove }

      # Relations. Those that came from ArchivesSpace are first turned the standard's way, as the next steps expect.
      - {
          profile: archivesspace,
          for: cpfRelation,
          do: set,
          at: "@cpfRelationType",
          from: "@cpfRelationType",
          as: ownSide,
        }
      - for: cpfRelation
        unless: &readable { "@xlink:role": person|corporateBody|family }
        do: set
        at: "@xlink:role"
        from: ["@xlink:role", relationEntry/@localType]
        replace:
          [
            [".*[Pp]erson.*", person],
            [".*[Ff]amily.*", family],
            [".*(?:[Cc]orporate ?[Bb]ody|Organi[sz]ation).*", corporateBody],
          ]
        match: ^(person|corporateBody|family)$
      - for: cpfRelation
        unless: &uri { "@xlink:arcrole": '^[A-Za-z][\w+.-]*:[!-~]+$' }
        do: set
        at: "@xlink:arcrole"
        from: "@cpfRelationType"
        as: arcroles
        keep: true
      - for: cpfRelation
        unless: *uri
        do: set
        at: "@xlink:arcrole"
        is: https://www.ica.org/standards/RiC/ontology#isAgentAssociatedWithAgent
        keep: true
      - { for: cpfRelation, do: set, at: "@cpfRelationType", from: "@cpfRelationType", as: ownSide }
      - &passedOver
        for: cpfRelation
        unless: *readable
        do: warn
        why: a relation will be passed over, since its xlink:role does not say person, corporateBody or family; set one with --supply role=…

    # The kind of a related agent may stand only in that agent's own record.
    across:
      others: cpfDescription/identity/entityType
      steps:
        - for: cpfRelation
          unless: *readable
          do: set
          at: "@xlink:role"
          from: "@xlink:href"
          replace: [["^(?:#|.*/agent/)", ""], ['\.xml$', ""]]
          as: others
        - { for: cpfRelation, unless: *readable, do: set, at: "@xlink:role", from: "{role}" }
        - *passedOver
