import { InputError } from '../problem.js';
import type { XmlElement } from '../xml/tree.js';

/** Standards that are still drafts, by namespace. Their records look enough like a dialect's to be misread as one. */
const DRAFTS = new Map([
  ['standards.openpreservation.org/ead/v4', 'EAD 4'],
  ['standards.openpreservation.org/eac/v3', 'EAC-CPF 3'],
  ['standards.openpreservation.org/eaf/v1', 'EAC-F'],
]);

/** The root of a draft that no dialect shares. It is looked for too, so that such a record is not passed over in a list. */
export const DRAFT_ROOTS = ['eaf'];

/** The name of the draft standard with this namespace, if it is one. */
export function draftOf(namespace: string): string | undefined {
  return DRAFTS.get(namespace.replace(/^https?:\/\/|\/$/g, ''));
}

/** Throws an {@link InputError} at the root of a record in a draft standard. */
export function refuseDraft({ namespace, line, column }: XmlElement): void {
  const draft = draftOf(namespace);
  if (!draft) return;
  const message = `this record is in a draft of ${draft}, which is not read; give it as EAD 2002, EAD3, or EAC-CPF 2010 or 2.0`;
  throw new InputError({ code: 'draft-standard', message, line, column });
}
