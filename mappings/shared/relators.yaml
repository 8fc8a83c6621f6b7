# yaml-language-server: $schema=../mapping.schema.json
# The roles of names in a finding aid, each with the direct property from the unit to the name: the MARC relator codes,
# their usual words in English and French, and the numbers that UNIMARC has for them. A role that is not here leaves a
# name what its place makes it, a creator or a subject. A code is read at the end of an IRI too, and in "Donor (dnr)".
format: 2

tables:
  # These decide the property wherever the name stands.
  relators:
    cre: rico:hasOrganicProvenance
    creator: rico:hasOrganicProvenance
    créateur: rico:hasOrganicProvenance
    créatrice: rico:hasOrganicProvenance
    producteur: rico:hasOrganicProvenance
    productrice: rico:hasOrganicProvenance
    org: rico:hasOrganicProvenance
    originator: rico:hasOrganicProvenance
    origination: rico:hasOrganicProvenance
    "560": rico:hasOrganicProvenance
    aut: rico:hasAuthor
    author: rico:hasAuthor
    auteur: rico:hasAuthor
    autrice: rico:hasAuthor
    auteure: rico:hasAuthor
    "070": rico:hasAuthor
    dis: rico:hasAuthor
    dissertant: rico:hasAuthor
    lyr: rico:hasAuthor
    lyricist: rico:hasAuthor
    parolier: rico:hasAuthor
    "520": rico:hasAuthor
    lbt: rico:hasAuthor
    librettist: rico:hasAuthor
    librettiste: rico:hasAuthor
    "480": rico:hasAuthor
    aus: rico:hasAuthor
    screenwriter: rico:hasAuthor
    scénariste: rico:hasAuthor
    "690": rico:hasAuthor
    pht: rico:hasCreator
    photographer: rico:hasCreator
    photographe: rico:hasCreator
    "600": rico:hasCreator
    art: rico:hasCreator
    artist: rico:hasCreator
    artiste: rico:hasCreator
    "040": rico:hasCreator
    ill: rico:hasCreator
    illustrator: rico:hasCreator
    illustrateur: rico:hasCreator
    illustratrice: rico:hasCreator
    "440": rico:hasCreator
    drm: rico:hasCreator
    draftsman: rico:hasCreator
    dessinateur: rico:hasCreator
    dessinatrice: rico:hasCreator
    dln: rico:hasCreator
    delineator: rico:hasCreator
    peintre: rico:hasCreator
    painter: rico:hasCreator
    scl: rico:hasCreator
    sculptor: rico:hasCreator
    sculpteur: rico:hasCreator
    "705": rico:hasCreator
    egr: rico:hasCreator
    engraver: rico:hasCreator
    graveur: rico:hasCreator
    "350": rico:hasCreator
    etr: rico:hasCreator
    etcher: rico:hasCreator
    "360": rico:hasCreator
    ltg: rico:hasCreator
    lithographer: rico:hasCreator
    lithographe: rico:hasCreator
    "510": rico:hasCreator
    wde: rico:hasCreator
    wood engraver: rico:hasCreator
    "760": rico:hasCreator
    prm: rico:hasCreator
    printmaker: rico:hasCreator
    ilu: rico:hasCreator
    illuminator: rico:hasCreator
    enlumineur: rico:hasCreator
    "430": rico:hasCreator
    cll: rico:hasCreator
    calligrapher: rico:hasCreator
    calligraphe: rico:hasCreator
    ctg: rico:hasCreator
    cartographer: rico:hasCreator
    cartographe: rico:hasCreator
    "180": rico:hasCreator
    srv: rico:hasCreator
    surveyor: rico:hasCreator
    arpenteur: rico:hasCreator
    arc: rico:hasCreator
    architect: rico:hasCreator
    architecte: rico:hasCreator
    lsa: rico:hasCreator
    landscape architect: rico:hasCreator
    dsr: rico:hasCreator
    designer: rico:hasCreator
    cmp: rico:hasCreator
    composer: rico:hasCreator
    compositeur: rico:hasCreator
    compositrice: rico:hasCreator
    "230": rico:hasCreator
    chr: rico:hasCreator
    choreographer: rico:hasCreator
    chorégraphe: rico:hasCreator
    "200": rico:hasCreator
    com: rico:hasCreator
    compiler: rico:hasCreator
    compilateur: rico:hasCreator
    "220": rico:hasCreator
    fmk: rico:hasCreator
    filmmaker: rico:hasCreator
    cinéaste: rico:hasCreator
    drt: rico:hasCreator
    director: rico:hasCreator
    fmd: rico:hasCreator
    film director: rico:hasCreator
    réalisateur: rico:hasCreator
    réalisatrice: rico:hasCreator
    "300": rico:hasCreator
    cng: rico:hasCreator
    cinematographer: rico:hasCreator
    vdg: rico:hasCreator
    videographer: rico:hasCreator
    ive: rico:hasCreator
    interviewee: rico:hasCreator
    personne interviewée: rico:hasCreator
    "460": rico:hasCreator
    ivr: rico:hasCreator
    interviewer: rico:hasCreator
    intervieweur: rico:hasCreator
    "470": rico:hasCreator
    inv: rico:hasCreator
    inventor: rico:hasCreator
    inventeur: rico:hasCreator
    "584": rico:hasCreator
    scr: rico:hasCreator
    scribe: rico:hasCreator
    copiste: rico:hasCreator
    "700": rico:hasCreator
    spk: rico:hasCreator
    speaker: rico:hasCreator
    orateur: rico:hasCreator
    crp: rico:hasCreator
    correspondent: rico:hasCreator
    correspondant: rico:hasCreator
    correspondante: rico:hasCreator
    col: rico:hasCollector
    collector: rico:hasCollector
    collectionneur: rico:hasCollector
    collectionneuse: rico:hasCollector
    collecteur: rico:hasCollector
    sender: rico:hasSender
    expéditeur: rico:hasSender
    expéditrice: rico:hasSender
    rcp: rico:hasAddressee
    addressee: rico:hasAddressee
    recipient: rico:hasAddressee
    destinataire: rico:hasAddressee
    "660": rico:hasAddressee
    pbl: rico:hasPublisher
    publisher: rico:hasPublisher
    éditeur: rico:hasPublisher
    éditeur commercial: rico:hasPublisher
    éditrice: rico:hasPublisher
    "650": rico:hasPublisher
    isb: rico:hasPublisher
    issuing body: rico:hasPublisher
    dnr: eac:hasDonor
    donor: eac:hasDonor
    donateur: eac:hasDonor
    donatrice: eac:hasDonor
    "320": eac:hasDonor
    dpt: eac:hasDonor
    depositor: eac:hasDonor
    déposant: eac:hasDonor
    déposante: eac:hasDonor
    source: eac:hasDonor
    service versant: eac:hasDonor
    sll: eac:hasDonor
    seller: eac:hasDonor
    vendeur: eac:hasDonor
    own: rico:hasOrHadOwner
    owner: rico:hasOrHadOwner
    propriétaire: rico:hasOrHadOwner
    fmo: rico:hasOrHadOwner
    former owner: rico:hasOrHadOwner
    ancien possesseur: rico:hasOrHadOwner
    ancien propriétaire: rico:hasOrHadOwner
    ancienne propriétaire: rico:hasOrHadOwner
    "390": rico:hasOrHadOwner
    rps: rico:hasOrHadHolder
    repository: rico:hasOrHadHolder
    lieu de conservation: rico:hasOrHadHolder
    cph: rico:hasOrHadIntellectualPropertyRightsHolder
    copyright holder: rico:hasOrHadIntellectualPropertyRightsHolder
    titulaire des droits: rico:hasOrHadIntellectualPropertyRightsHolder
    "260": rico:hasOrHadIntellectualPropertyRightsHolder
    pth: rico:hasOrHadIntellectualPropertyRightsHolder
    patent holder: rico:hasOrHadIntellectualPropertyRightsHolder
    "587": rico:hasOrHadIntellectualPropertyRightsHolder
    subject: rico:hasOrHadSubject
    sujet: rico:hasOrHadSubject
    dpc: rico:hasOrHadSubject
    depicted: rico:hasOrHadSubject

  # These make a name among the access points no subject. In `origination` the archivist has still called it a creator.
  contributors:
    ctb: eac:hasContributor
    contributor: eac:hasContributor
    contributeur: eac:hasContributor
    contributrice: eac:hasContributor
    collaborateur: eac:hasContributor
    "205": eac:hasContributor
    edt: eac:hasContributor
    editor: eac:hasContributor
    éditeur scientifique: eac:hasContributor
    "340": eac:hasContributor
    trl: eac:hasContributor
    translator: eac:hasContributor
    traducteur: eac:hasContributor
    traductrice: eac:hasContributor
    "730": eac:hasContributor
    ann: eac:hasContributor
    annotator: eac:hasContributor
    annotateur: eac:hasContributor
    "020": eac:hasContributor
    arr: eac:hasContributor
    arranger: eac:hasContributor
    arrangeur: eac:hasContributor
    "030": eac:hasContributor
    adp: eac:hasContributor
    adapter: eac:hasContributor
    adaptateur: eac:hasContributor
    aui: eac:hasContributor
    author of introduction: eac:hasContributor
    préfacier: eac:hasContributor
    "080": eac:hasContributor
    cmm: eac:hasContributor
    commentator: eac:hasContributor
    commentateur: eac:hasContributor
    "210": eac:hasContributor
    prf: eac:hasContributor
    performer: eac:hasContributor
    interprète: eac:hasContributor
    "590": eac:hasContributor
    act: eac:hasContributor
    actor: eac:hasContributor
    acteur: eac:hasContributor
    actrice: eac:hasContributor
    "005": eac:hasContributor
    mus: eac:hasContributor
    musician: eac:hasContributor
    musicien: eac:hasContributor
    "545": eac:hasContributor
    sng: eac:hasContributor
    singer: eac:hasContributor
    chanteur: eac:hasContributor
    "721": eac:hasContributor
    cnd: eac:hasContributor
    conductor: eac:hasContributor
    "250": eac:hasContributor
    dnc: eac:hasContributor
    dancer: eac:hasContributor
    danseur: eac:hasContributor
    "275": eac:hasContributor
    nrt: eac:hasContributor
    narrator: eac:hasContributor
    narrateur: eac:hasContributor
    "550": eac:hasContributor
    pro: eac:hasContributor
    producer: eac:hasContributor
    "630": eac:hasContributor
    prt: eac:hasContributor
    printer: eac:hasContributor
    imprimeur: eac:hasContributor
    "610": eac:hasContributor
    bnd: eac:hasContributor
    binder: eac:hasContributor
    relieur: eac:hasContributor
    "110": eac:hasContributor
    bsl: eac:hasContributor
    bookseller: eac:hasContributor
    libraire: eac:hasContributor
    "160": eac:hasContributor
    dst: eac:hasContributor
    distributor: eac:hasContributor
    distributeur: eac:hasContributor
    "310": eac:hasContributor
    cur: eac:hasContributor
    curator: eac:hasContributor
    commissaire: eac:hasContributor
    "273": eac:hasContributor
    orm: eac:hasContributor
    organizer: eac:hasContributor
    organisateur: eac:hasContributor
    "557": eac:hasContributor
    spn: eac:hasContributor
    sponsor: eac:hasContributor
    "723": eac:hasContributor
    fnd: eac:hasContributor
    funder: eac:hasContributor
    financeur: eac:hasContributor
    "400": eac:hasContributor
    pat: eac:hasContributor
    patron: eac:hasContributor
    commanditaire: eac:hasContributor
    sgn: eac:hasContributor
    signer: eac:hasContributor
    signataire: eac:hasContributor
    "720": eac:hasContributor
    trc: eac:hasContributor
    transcriber: eac:hasContributor
    transcripteur: eac:hasContributor
    res: eac:hasContributor
    researcher: eac:hasContributor
    chercheur: eac:hasContributor
    eng: eac:hasContributor
    engineer: eac:hasContributor
    ingénieur: eac:hasContributor
    ths: eac:hasContributor
    thesis advisor: eac:hasContributor
    "727": eac:hasContributor
    dgg: eac:hasContributor
    "295": eac:hasContributor
    wit: eac:hasContributor
    witness: eac:hasContributor
    témoin: eac:hasContributor
    abr: eac:hasContributor
    acp: eac:hasContributor
    adi: eac:hasContributor
    aft: eac:hasContributor
    anc: eac:hasContributor
    anl: eac:hasContributor
    anm: eac:hasContributor
    ard: eac:hasContributor
    ato: eac:hasContributor
    auc: eac:hasContributor
    bdd: eac:hasContributor
    bjd: eac:hasContributor
    bkd: eac:hasContributor
    bkp: eac:hasContributor
    blw: eac:hasContributor
    bpd: eac:hasContributor
    brd: eac:hasContributor
    ccp: eac:hasContributor
    cli: eac:hasContributor
    clr: eac:hasContributor
    clt: eac:hasContributor
    cmt: eac:hasContributor
    con: eac:hasContributor
    cor: eac:hasContributor
    cov: eac:hasContributor
    crr: eac:hasContributor
    csl: eac:hasContributor
    csp: eac:hasContributor
    cst: eac:hasContributor
    ctr: eac:hasContributor
    cwt: eac:hasContributor
    dgs: eac:hasContributor
    dto: eac:hasContributor
    edc: eac:hasContributor
    edm: eac:hasContributor
    exp: eac:hasContributor
    flm: eac:hasContributor
    fmp: eac:hasContributor
    frg: eac:hasContributor
    his: eac:hasContributor
    hst: eac:hasContributor
    ins: eac:hasContributor
    itr: eac:hasContributor
    lgd: eac:hasContributor
    mfr: eac:hasContributor
    mod: eac:hasContributor
    msd: eac:hasContributor
    mte: eac:hasContributor
    pan: eac:hasContributor
    pbd: eac:hasContributor
    pdr: eac:hasContributor
    pfr: eac:hasContributor
    pop: eac:hasContributor
    ppm: eac:hasContributor
    pre: eac:hasContributor
    prg: eac:hasContributor
    prn: eac:hasContributor
    rcd: eac:hasContributor
    rce: eac:hasContributor
    red: eac:hasContributor
    rev: eac:hasContributor
    rpt: eac:hasContributor
    rsr: eac:hasContributor
    rth: eac:hasContributor
    rtm: eac:hasContributor
    sad: eac:hasContributor
    sds: eac:hasContributor
    sec: eac:hasContributor
    std: eac:hasContributor
    stl: eac:hasContributor
    tch: eac:hasContributor
    tyd: eac:hasContributor
    tyg: eac:hasContributor
    voc: eac:hasContributor
    wac: eac:hasContributor
    wal: eac:hasContributor
    wam: eac:hasContributor
    wat: eac:hasContributor
    wdc: eac:hasContributor
    win: eac:hasContributor
    wpr: eac:hasContributor
    wst: eac:hasContributor
    asn: eac:hasAssociatedName
    associated name: eac:hasAssociatedName
    oth: eac:hasAssociatedName
    other: eac:hasAssociatedName
    autre: eac:hasAssociatedName
    "570": eac:hasAssociatedName
    dte: eac:hasAssociatedName
    dedicatee: eac:hasAssociatedName
    dédicataire: eac:hasAssociatedName
    "280": eac:hasAssociatedName
    hnr: eac:hasAssociatedName
    honoree: eac:hasAssociatedName
    "420": eac:hasAssociatedName

  # A place where a unit came about is not what it is about.
  placeRoles:
    pup: rico:isAssociatedWithPlace
    publication place: rico:isAssociatedWithPlace
    place of publication: rico:isAssociatedWithPlace
    publication: rico:isAssociatedWithPlace
    lieu de publication: rico:isAssociatedWithPlace
    lieu d'édition: rico:isAssociatedWithPlace
    prp: rico:isAssociatedWithPlace
    production place: rico:isAssociatedWithPlace
    place of production: rico:isAssociatedWithPlace
    production: rico:isAssociatedWithPlace
    lieu de production: rico:isAssociatedWithPlace
    place of creation: rico:isAssociatedWithPlace
    creation: rico:isAssociatedWithPlace
    lieu de création: rico:isAssociatedWithPlace
    place of origin: rico:isAssociatedWithPlace
    origin: rico:isAssociatedWithPlace
    lieu d'origine: rico:isAssociatedWithPlace
    mfp: rico:isAssociatedWithPlace
    manufacture place: rico:isAssociatedWithPlace
    place of manufacture: rico:isAssociatedWithPlace
    lieu de fabrication: rico:isAssociatedWithPlace
    place of printing: rico:isAssociatedWithPlace
    lieu d'impression: rico:isAssociatedWithPlace
    dbp: rico:isAssociatedWithPlace
    distribution place: rico:isAssociatedWithPlace
    place of distribution: rico:isAssociatedWithPlace
    uvp: rico:isAssociatedWithPlace
    university place: rico:isAssociatedWithPlace
    lieu de rédaction: rico:isAssociatedWithPlace
