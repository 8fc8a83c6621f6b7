// What the importers of ArchivesSpace and AtoM fail on or pass over, as read from their source code. It is written
// apart from mappings/importers, so that each checks the other.
import { parseXml } from '../../dist/xml/parse.js';
import { childElements, getAttribute, textOf, tidy } from '../../dist/xml/tree.js';
import { descendants } from './official-schemas.js';

const UNIT = /^(archdesc|c|c\d\d)$/;
const NOTE =
  /^(abstract|accessrestrict|accruals|acqinfo|altformavail|appraisal|arrangement|bibliography|bioghist|custodhist|fileplan|materialspec|odd|originalsloc|otherfindaid|physdesc|physloc|phystech|prefercite|processinfo|relatedmaterial|scopecontent|separatedmaterial|userestrict)$/;
const SHORT = /^(unitid|unitdate|persname|subject|geogname|genreform|occupation|function)$/;
const PERSON_PARTS = /^(surname|forename|dates|prefix|suffix|title|numeration|fuller_form|qualifier)$/;

const words = (element) => tidy(textOf(element));
const at = (element, path) =>
  path
    .split('/')
    .reduce((found, name) => found.flatMap(childElements).filter((child) => child.name === name), [element]);
const has = (element, path) => at(element, path).some(words);
const hasBareText = ({ children }) => children.some((child) => typeof child === 'string' && tidy(child));
const hasLink = (element) => descendants(element).some((each) => getAttribute(each.element, 'xlink:href'));
const day = (date, filler) => date.replaceAll('-', '').padEnd(8, filler);

function* archivesSpaceEad(root, xml) {
  const [did] = at(root, 'archdesc/did');
  for (const name of ['unittitle', 'unitid', 'unitdate']) if (!has(did, name)) yield `no ${name}`;
  if (!at(did, 'physdesc/extent').some((extent) => /^[0-9.]+\s+\S/.test(words(extent)))) yield 'no extent';
  if (!/<ead [^>]*xmlns:xlink=/.test(xml)) yield 'xlink is not declared on the root';
  for (const { element, parent } of descendants(root)) {
    const { name } = element;
    const attribute = (key) => getAttribute(element, key);
    if (UNIT.test(name)) {
      if (!attribute('level') || (attribute('level') === 'otherlevel' && !attribute('otherlevel'))) yield 'no level';
      if (!has(element, 'did/unittitle') && !has(element, 'did/unitdate')) yield 'no title or date';
      if (/[^ -~]/.test(attribute('id') ?? '')) yield 'an id outside ASCII';
      if (
        at(element, 'did/container')
          .slice(1)
          .some((each) => !getAttribute(each, 'type'))
      )
        yield 'no type of container';
    }
    if (name === 'dao' && !(attribute('xlink:title') && attribute('xlink:href')))
      yield 'a dao with no title or address';
    if (name === 'change' && !(has(element, 'date') && has(element, 'item'))) yield 'a change with no date or item';
    const content = element.children
      .filter((child) => child.name !== 'head')
      .map(textOf)
      .join('');
    if (NOTE.test(name) && !tidy(content) && !hasLink(element)) yield `an empty ${name}`;
    const [from, to] = name === 'unitdate' ? (attribute('normal') ?? '').split('/') : [];
    if (to && day(from, '0') > day(to, '9')) yield 'a range that runs backwards';
    if (SHORT.test(name) && words(element).length > 255) yield `a long ${name}`;
    if ((name === 'origination' && hasBareText(element)) || (name === 'name' && parent.name === 'origination')) {
      yield 'a creator that is ignored';
    }
  }
}

function* archivesSpaceEac(root) {
  const isPerson = descendants(root).some(
    ({ element }) => element.name === 'entityType' && words(element) === 'person',
  );
  for (const { element } of descendants(root)) {
    const { name } = element;
    const types = at(element, 'part').map((part) => getAttribute(part, 'localType') ?? '');
    const areApart = isPerson && new Set(types).size === types.length && types.every((type) => PERSON_PARTS.test(type));
    if (name === 'nameEntry' && types.length > 1 && !areApart) yield 'name parts that overwrite each other';
    const isRead = name === 'cpfRelation' && /person|corporateBody|family/.test(getAttribute(element, 'xlink:role'));
    if (isRead && !URL.canParse(getAttribute(element, 'xlink:arcrole'))) yield 'an arcrole that is no URI';
    if (name === 'place' && !has(element, 'placeEntry')) yield 'a place with no name';
    if ((name === 'occupation' || name === 'function') && !has(element, 'term')) yield `no term in ${name}`;
    const isStart = (date) => words(date) || getAttribute(date, 'standardDate');
    if (name === 'dateRange' && !at(element, 'fromDate').some(isStart)) yield 'no start';
  }
}

function* atomEad(root, xml) {
  if (/<ead [^>]*xmlns|xlink:href=/.test(xml)) yield 'a namespace';
  for (const { element, parent } of descendants(root)) {
    const { name } = element;
    const type = getAttribute(element, 'type');
    if (name === 'unittitle' && type && !/^(parallel|otherInfo|statRep)$/.test(type)) yield 'a title of unknown type';
    if (name === 'origination' && hasBareText(element)) yield 'bare text in origination';
    if (name === 'scopecontent' && parent.name === 'descgrp') yield 'scopecontent in descgrp';
    if (name === 'unittitle' && parent.name === 'did' && at(element, 'unitdate').length > 0) yield 'a date in a title';
    if (/^dao(grp)?$/.test(name) && UNIT.test(parent.name)) yield 'a digital object outside did';
  }
}

function* atomEac(root, xml) {
  if (!xml.includes('<eac-cpf ')) yield 'a prefix';
  for (const identity of [
    ...at(root, 'cpfDescription/identity'),
    ...at(root, 'multipleIdentities/cpfDescription/identity'),
  ]) {
    const names = [...at(identity, 'nameEntry'), ...at(identity, 'nameEntryParallel/nameEntry')];
    if (names.filter((name) => at(name, 'authorizedForm').length > 0).length !== 1) yield 'not one authorised name';
    if (names.some((name) => at(name, 'part').length !== 1)) yield 'not one part';
  }
  if (at(root, 'cpfDescription/description/occupation').length > 0) yield 'an occupation outside occupations';
}

const CHECKS = {
  archivesspace: { 'urn:isbn:1-931666-22-9': archivesSpaceEad, 'urn:isbn:1-931666-33-4': archivesSpaceEac },
  atom: { '': atomEad, 'urn:isbn:1-931666-22-9': atomEad, 'urn:isbn:1-931666-33-4': atomEac },
};

/** The kinds of fault that a system's importer would find in a file. */
export function importFaults(system, xml) {
  const { root } = parseXml(xml);
  return [...new Set(CHECKS[system][root.namespace]?.(root, xml) ?? ['a dialect that is not read'])];
}
