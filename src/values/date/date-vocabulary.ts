/** What a word does in a date. */
export type Word =
  | { kind: 'month'; month: number }
  | { kind: 'qualifier'; qualifier: string }
  | {
      kind: 'to' | 'and' | 'or' | 'between' | 'since' | 'until' | 'century' | 'decade' | 'bce' | 'ce' | 'ad' | 'filler';
    };

// English, French, German, Dutch, Spanish, Italian and Portuguese: lower case, with no accents or dots,
// and `_` between the words of a phrase.
const MONTHS = [
  'january jan janvier janv januar janner januari enero ene gennaio gen genn janeiro',
  'february feb febr fevrier fev fevr februar februari febrero febbraio febb fevereiro',
  'march mar mars marz maerz mrz maart mrt marzo marco',
  'april apr avril avr abril abr aprile',
  'may mai mei mayo maggio mag magg maio',
  'june jun juin juni junio giugno giu junho',
  'july jul juillet juil juill juli julio luglio lug julho',
  'august aug aout augustus agosto ago',
  'september sep sept septembre septiembre setiembre settembre set sett setembro',
  'october oct octobre oktober okt octubre ottobre ott outubro out',
  'november nov novembre noviembre novembro',
  'december dec decembre dezember dez diciembre dic dicembre dezembro',
];

const QUALIFIERS = {
  approximate: `circa ca c cca approximately approx about abt around vers environ env um etwa gegen omstreeks rond
    ongeveer hacia aproximadamente aprox alrededor cerca verso intorno por_volta`,
  uncertain: 'probably prob possibly perhaps probablement peut_etre vermutlich wohl vermoedelijk probablemente forse',
  before: 'before bef pre prior_to avant vor voor antes ante prima',
  after: 'after aft post apres nach na despues dopo depois apos',
  'not before': 'not_before pas_avant nicht_vor niet_voor',
  'not after': 'not_after pas_apres nicht_nach niet_na',
  active: 'fl floruit flourished active actif activo attivo werkzaam',
};

const ROLES = {
  to: 'to through thru till a au bis tot tot_en_met tm al hasta ate',
  and: 'and et und en y e bulk predominantly mostly',
  or: 'or ou oder o',
  between: 'between entre zwischen tussen tra fra',
  since: 'from since depuis a_partir seit ab sinds vanaf desde dal born b ne nee geb geboren',
  until: 'until jusqu_a jusqu_au jusqu_en fino fino_al died d mort morte gest gestorben overleden',
  century:
    'century centuries cent siecle siecles s jahrhundert jahrhunderts jh jhd jhdt eeuw siglo siglos secolo sec seculo',
  decade: 'annees jaren anos anni decada',
  bce: 'bc bce avjc avant_jc avant_jesus_christ vchr vuz vc ac adec aec',
  ce: 'ce apjc aprjc apres_jc nchr dc ddec',
  ad: 'ad anno',
} as const;

/** Words that say that there is no date, or no end. */
const NO_DATE = `undated nd no_date not_dated unknown present ongoing current currently now
  today to_date date empty open none continuing living onwards onward sd sans_date non_date inconnu inconnue
  en_cours nos_jours a_nos_jours ce_jour aujourdhui od oj ohne_datum ohne_jahr undatiert unbekannt heute laufend zd zj zonder_datum
  zonder_jaar ongedateerd onbekend heden sf sa sin_fecha desconocido desconocida presente actualidad hoy senza_data
  sconosciuto sconosciuta oggi in_corso sem_data desconhecido desconhecida hoje atual`;

/** Words that leave the date as it is. A season, or a part of a period, gives the whole year or period. */
const FILLERS = `the of in on year dated dd inclusive christmas easter le la les l du de des der den dem am im vom von jahr jahre van het op el
  los del il nel di em do da ano jahren
  early mid middle late end beginning debut milieu fin anfang mitte ende begin midden eind principios mediados finales
  inizio meta fine inicio meados
  spring summer autumn fall winter printemps ete automne hiver fruhling fruhjahr sommer herbst lente voorjaar zomer
  herfst najaar primavera verano otono invierno estate autunno inverno verao outono
  monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun
  lundi mardi mercredi jeudi vendredi samedi dimanche montag dienstag mittwoch donnerstag freitag samstag sonntag
  maandag dinsdag woensdag donderdag vrijdag zaterdag zondag lunes martes miercoles jueves viernes sabado domingo
  lunedi martedi mercoledi giovedi venerdi sabato domenica segundafeira tercafeira quartafeira quintafeira sextafeira`;

function entries(spellings: string, word: Word): [string, Word][] {
  return spellings.split(/\s+/).map((spelling) => [spelling.replaceAll('_', ''), word]);
}

/** The words of dates, by their spelling. A phrase is written as one word. */
export const WORDS: ReadonlyMap<string, Word> = new Map([
  ...entries(`${NO_DATE} ${FILLERS}`, { kind: 'filler' }),
  ...MONTHS.flatMap((names, index) => entries(names, { kind: 'month', month: index + 1 })),
  ...Object.entries(QUALIFIERS).flatMap(([qualifier, names]) => entries(names, { kind: 'qualifier', qualifier })),
  ...Object.entries(ROLES).flatMap(([kind, names]) => entries(names, { kind: kind as keyof typeof ROLES })),
]);

const ROMAN = /^(x{0,2})(ix|iv|v?i{0,3})$/;
const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

/** The value of a Roman numeral as large as a month or a century can be, else 0. */
export function romanNumber(word: string): number {
  const [, tens = '', units = ''] = ROMAN.exec(word) ?? [];
  return tens.length * 10 + ROMAN_UNITS.indexOf(units);
}
