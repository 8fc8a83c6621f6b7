import { memoise } from '../../values/memo.js';
import type { GroupSource, MappingSource, RuleSource } from '../files/mapping-source.js';

/**
 * By class, the properties that rules state of its nodes, each named as the files name it. This reads the rules as
 * they are written, since to compile them all would take as long as to convert a small file.
 */
export function statedProperties({ groups = {}, record }: MappingSource): (type: string) => ReadonlySet<string> {
  const inside = new Map<string, GroupSource[]>();
  const visit = ({ node = [], rules }: RuleSource): void => {
    if (!rules) return;
    for (const type of node) inside.set(type, [...(inside.get(type) ?? []), rules]);
    visitGroup(rules);
  };
  const visitGroup = ({ paths }: GroupSource): void => {
    for (const path in paths) paths[path]?.forEach(visit);
  };
  if (record) visit(record);
  Object.values(groups).forEach(visitGroup);

  return memoise((type) => {
    const found = new Set<string>();
    const scope = new Set<GroupSource | undefined>(inside.get(type));
    for (const group of scope) {
      for (const name of group?.use ?? []) scope.add(groups[name]);
      for (const { property, otherwise, link, node, rules } of Object.values(group?.paths ?? {}).flat()) {
        for (const name of [property?.[0], otherwise, link?.[0]]) if (name) found.add(name);
        if (!node) scope.add(rules);
      }
    }
    return found;
  });
}
