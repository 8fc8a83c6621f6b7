# What the importers of AtoM take. The keys are explained in docs/content-models.md.
title: AtoM

tables:
  # In the standard the type describes the other agent. In ArchivesSpace it describes the record's own.
  ownSide:
    hierarchical-parent: hierarchical-child
    hierarchical-child: hierarchical-parent
    temporal-earlier: temporal-later
    temporal-later: temporal-earlier

dialects:
  ead2002:
    # With a namespace AtoM may import nothing, and it reads no xlink:href.
    namespace: ""
    steps:
      - { for: unittitle/unitdate, do: lift, into: did }
      - for: unittitle
        if: "@type"
        unless: { "@type": &known ^(parallel|otherInfo|statRep)$, "../unittitle[not(@type)]": . }
        do: remove
        at: "@type"
        keep: true
      - for: unittitle
        if: "@type"
        unless: { "@type": *known }
        do: set
        at: "@type"
        is: otherInfo
        keep: true

      - { for: origination, unless: persname|corpname|famname|name, do: wrap, is: name }
      - { for: origination, do: noteText, why: moved the words around a creator to a note }

      - { for: descgrp/scopecontent, do: move, beside: did }
      - { for: descgrp, if: head, unless: [content(), //@href], do: note }
      - { for: descgrp, unless: [text(), //@href], do: remove }

      # Only one address is read for each unit.
      - {
          for: archdesc|c|c01|c02|c03|c04|c05|c06|c07|c08|c09|c10|c11|c12|scopecontent|bioghist|odd/dao|daogrp,
          do: move,
          into: did,
        }
      - { for: did/dao, unless: "@href", do: note, why: moved a digital object with no address to a note }
      - {
          for: did/dao|daogrp,
          skip: 1,
          do: note,
          keep: true,
          why: &further repeated a further digital object in a note,
        }
      - { for: did/daogrp/daoloc, skip: 1, do: note, keep: true, why: *further }

      - { for: "odd[@type=moved]", do: set, at: "@type", is: general }

    needs:
      - { for: archdescgrp, what: a file for each finding aid of the group }

  eac2010:
    prefixes: { http://www.w3.org/1999/xlink: xlink }
    steps:
      # The name is every part of every entry that has an authorizedForm, run together.
      - { for: nameEntry, do: join, at: part/@localType }
      - { for: nameEntryParallel/nameEntry/authorizedForm, do: remove }
      - for: identity
        if: nameEntryParallel/authorizedForm
        unless: nameEntry/authorizedForm
        do: add
        at: nameEntry/part
        from: &parallel ["nameEntryParallel/nameEntry[preferredForm]/part", nameEntryParallel/nameEntry/part]
      - { for: identity, unless: nameEntry, do: add, at: nameEntry/part, from: *parallel }
      - for: identity/nameEntry
        unless: [../nameEntry/authorizedForm, alternativeForm]
        do: add
        at: authorizedForm
        from: ../nameEntryParallel/authorizedForm
        is: local
      - { for: identity/nameEntry, unless: ../nameEntry/authorizedForm, do: add, at: authorizedForm, is: local }
      - for: identity/nameEntry/authorizedForm
        skip: 1
        do: rename
        is: alternativeForm
        why: marked a further authorised name as an alternative one

      - { for: description/occupation, do: move, into: occupations }
      - {
          profile: archivesspace,
          for: cpfRelation,
          do: set,
          at: "@cpfRelationType",
          from: "@cpfRelationType",
          as: ownSide,
        }
