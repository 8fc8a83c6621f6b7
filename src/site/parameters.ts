/** Reads the parameters of an address. This module also runs in the browser. */

/** A request that the visitor has to change. It is answered with its status and message, and not logged. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 404 | 406,
    message: string,
  ) {
    super(message);
  }
}

/** The parameters of a request. */
export function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?') + 1) : '');
}

/** The whole number that a parameter holds, if it is given. */
export function integerParameter(
  parameters: URLSearchParams,
  name: string,
  least = -9999,
  most = 999_999,
): number | undefined {
  const text = parameters.get(name)?.trim();
  if (!text) return undefined;
  if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Refusal(400, `"${name}" must be a whole number from ${least} to ${most}.`);
}

/** The one of some choices that a parameter names, in any case and with or without a space or hyphen inside it. */
export function choiceParameter<T extends string>(
  parameters: URLSearchParams,
  name: string,
  choices: readonly T[],
): T | undefined {
  const text = parameters
    .get(name)
    ?.trim()
    .replace(/(?<=.)[\s_-]/g, '')
    .toLowerCase();
  const choice = choices.find((each) => each.toLowerCase() === text);
  if (text && !choice) throw new Refusal(400, `"${name}" must be one of ${choices.join(', ')}.`);
  return choice;
}

export type Parameters = Record<string, string | number | undefined | string[]>;

/** The query of an address, with its question mark, and without the parameters that are empty. */
export function queryOf(parameters: Parameters): string {
  const given = Object.entries(parameters).flatMap(([name, values]) =>
    [values ?? ''].flat().flatMap((value): [string, string][] => (value === '' ? [] : [[name, String(value)]])),
  );
  return given.length ? `?${new URLSearchParams(given)}` : '';
}
