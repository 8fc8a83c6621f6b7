import { quoted } from '../export/conform/mending.js';
import { parsePath, type Step } from '../mapping/rules/path.js';
import { holds } from '../mapping/rules/place.js';
import type { Problem } from '../problem.js';
import { either } from '../values/counts.js';
import { childElements, getAttribute, textOf, tidy, type XmlElement } from '../xml/tree.js';
import type { Check, HouseRules } from './checks-file.js';
import { tag } from './message-words.js';

/** An element, or one of its attributes. */
interface Found {
  element: XmlElement;
  attribute?: string;
}

type Fault = [where: Found, message: string];

/** Compiles house rules into a function that gives what a record breaks of them. */
export function compileHouseRules({
  title,
  checks,
  for: dialects,
}: HouseRules): (root: XmlElement, dialect: string) => Problem[] {
  const compiled = checks.map((check) => ({ check, path: parsePath(check.in), faultsOf: compileCheck(check) }));
  return (root, dialect) => {
    if (dialects && !dialects.includes(dialect)) return [];
    const everywhere = [root];
    // Elements of another namespace, and all below them, are some other record's.
    for (const element of everywhere) {
      for (const child of childElements(element)) if (child.namespace === root.namespace) everywhere.push(child);
    }
    return compiled.flatMap(({ check: { severity = 'error', because }, path, faultsOf }) =>
      select(everywhere, path, true)
        .flatMap(faultsOf)
        .map(([{ element }, fault]) => {
          const message = `${fault}${because ? `: ${because}` : ''} (rule of ${title})`;
          return { severity, code: 'house-rule', message, line: element.line, column: element.column };
        }),
    );
  };
}

function compileCheck(check: Check): (found: Found) => Fault[] {
  const { atMost = Number.POSITIVE_INFINITY, values, minWords = 0, maxWords = Number.POSITIVE_INFINITY } = check;
  const [required = [], forbidden = []] = [check.require, check.forbid].map((paths = []) =>
    [paths].flat().map(parsePath),
  );
  const pattern = check.pattern === undefined ? undefined : new RegExp(`^(?:${check.pattern})$`, 'u');
  const readsText = values || pattern || minWords || check.maxWords !== undefined;

  return (found) => {
    const { element, attribute } = found;
    const here = nameOf(found);
    const faults: Fault[] = [];
    for (const path of required) {
      const all = select([element], path);
      const surplus = all[atMost];
      if (!all.length) faults.push([found, `${here} lacks ${describe(path)}`]);
      else if (surplus)
        faults.push([surplus, `${here} has ${all.length} of ${describe(path)}, and may have ${atMost}`]);
    }
    for (const path of forbidden) {
      for (const each of select([element], path)) faults.push([each, `${nameOf(each)} is not allowed in this ${here}`]);
    }
    if (!readsText) return faults;
    const text = tidy(attribute ? (getAttribute(element, attribute) ?? '') : textOf(element));
    const words = text.split(' ').filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
    const refuse = (why: string) => faults.push([found, `${here} ${why}`]);
    if (values && !values.includes(text)) refuse(`must be ${either(values, 16)}, not ${quoted(text)}`);
    if (pattern && !pattern.test(text))
      refuse(`is ${quoted(text)}${check.because ? '' : `, not of the form ${check.pattern}`}`);
    if (words < minWords) refuse(words ? `has ${words} words, and needs ${minWords}` : 'is empty');
    if (words > maxWords) refuse(`has ${words} words, and may have ${maxWords}`);
    return faults;
  };
}

/** What a path leads to from some elements. With `fromSelf`, its first step is matched by those elements themselves. */
function select(start: XmlElement[], path: Step[], fromSelf = false): Found[] {
  let elements = start;
  for (const [index, { kind, names, conditions }] of path.entries()) {
    if (kind === 'text') return elements.filter((element) => tidy(textOf(element))).map((element) => ({ element }));
    if (kind === 'attribute') {
      return elements.flatMap((element) =>
        names.filter((name) => getAttribute(element, name) !== undefined).map((attribute) => ({ element, attribute })),
      );
    }
    elements = (fromSelf && index === 0 ? elements : elements.flatMap(childElements)).filter(
      (element) => names.includes(element.name) && conditions.every((condition) => holds(element, condition)),
    );
  }
  return elements.map((element) => ({ element }));
}

function nameOf({ element, attribute }: Found): string {
  return attribute ? `${attribute} on ${tag(element.name)}` : tag(element.name);
}

/** A path in words, from its end: `<b> with c in <a>`. */
function describe(path: Step[]): string {
  const steps = path.map(({ kind, names, conditions }) => {
    const what =
      kind === 'text' ? 'text' : kind === 'attribute' ? `the attribute ${either(names)}` : either(names.map(tag));
    const provisos = conditions.map(({ place, test, values }) => {
      const value = values.length ? ` ${test === 'contains' ? 'containing ' : ''}${either(values.map(quoted))}` : '';
      return `${test === 'absent' ? 'no ' : ''}${place.text.replace('text()', 'the text')}${value}`;
    });
    return provisos.length ? `${what} with ${provisos.join(' and ')}` : what;
  });
  return steps.reverse().join(' in ');
}
