// A C++ object as one record: its bases' fields are taken into it, and their names into its types.

import { type About, aboutOf, described, type Fields, isFields, type Value } from '../value';

export type Member = [name: string, value: Value, isBase: boolean];

/** An object that adds nothing to a base that is a list, as Boost's rings do, is that list. */
export function recordOf(own: readonly string[], members: readonly Member[], known?: About): Value {
  const bases = members.flatMap(([, value, isBase]) => (isBase ? [value] : []));
  const about = known ?? { types: [...own, ...bases.flatMap((base) => aboutOf(base)?.types ?? [])] };
  const fields: Fields = Object.create(null);
  const add = (name: string, value: Value): void =>
    void (name in fields ? add(`${name}'`, value) : (fields[name] = value));
  for (const [name, value, isBase] of members) {
    if (!isBase) add(name, value);
    else if (isFields(value)) for (const inner in value) add(inner, value[inner]);
    else if (Array.isArray(value)) add('items', value);
  }
  const list = bases.find(Array.isArray);
  return described(
    list && Object.keys(fields).length === 1 ? list : fields,
    about.types.length > 0 ? about : undefined,
  );
}

/** Without `const`, `struct`, and the marks of a pointer or a reference. */
export const bareType = (type: string): string =>
  type.replace(/^(?:(?:const|volatile|struct|class) |[*&])+|(?: ?(?:[*&]|\bconst))+$/g, '');
