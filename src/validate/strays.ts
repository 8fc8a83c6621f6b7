import { type ContentModel, type ElementModel, loadModels } from '../mapping/content-models/content-model.js';
import { nearMiss } from '../values/near-miss.js';
import type { XmlElement } from '../xml/tree.js';
import { eitherTag, tag } from './message-words.js';

/** Why a child has no place in its parent. `meant` is the child that it seems to be a slip for. */
export interface Stray {
  code: string;
  message: string;
  meant?: string | undefined;
}

/** Explains a child that its parent cannot have. `namespace` is that of the record's own elements. */
export function explainStray(child: XmlElement, parent: ElementModel, content: ContentModel, namespace: string): Stray {
  const { name } = child;
  const here = tag(parent.name);
  if (child.namespace !== namespace) {
    const where = child.namespace ? `the namespace ${child.namespace}` : 'no namespace';
    const meant = parent.child(name)?.name;
    const advice = meant ? '; give it that of the record' : `, and cannot stand in ${here}`;
    return { code: 'wrong-namespace', message: `${tag(name)} is in ${where}${advice}`, meant };
  }
  const known = content.element(name);
  if (known?.deprecated || (!known && content.variant('').element(name)?.deprecated)) {
    return { code: 'unknown-element', message: `${tag(name)} is withdrawn from ${content.title}; ${offer(parent)}` };
  }
  if (known) {
    const homes = [
      ...new Set(
        content
          .elements()
          .filter((each) => !each.deprecated && each.child(name))
          .map((each) => each.name),
      ),
    ];
    const wrappers = homes.filter(
      (home) => parent.child(home) && (!parent.allowsText || !content.element(home)?.allowsText),
    );
    const advice = wrappers.length
      ? `put it inside ${eitherTag(wrappers)}`
      : homes.length && !parent.allowsText
        ? `it belongs in ${eitherTag(homes)}`
        : offer(parent);
    return { code: 'misplaced-element', message: `${tag(name)} cannot stand in ${here}; ${advice}` };
  }
  const meant = nearMiss(name, parent.children.keys());
  const guess =
    meant ??
    nearMiss(
      name,
      content.elements().map((each) => each.name),
    );
  const other = !meant && loadModels().find((each) => each.element(name));
  const fault = `${tag(name)} is not an element of ${content.title}${other ? ` but of ${other.title}` : ''}`;
  return {
    code: 'unknown-element',
    message: `${fault}; ${guess ? `did you mean ${tag(guess)}?` : offer(parent)}`,
    meant,
  };
}

function offer({ name, children, allowsText }: ElementModel): string {
  if (!children.size) return `${tag(name)} ${allowsText ? 'can hold only text' : 'must be empty'}`;
  return `${tag(name)} can hold ${allowsText ? 'text and ' : ''}${eitherTag([...children.keys()])}`;
}
