// The user's own types, by the fields that they chose for them.

import type { TypeMappings } from '../../protocol/debug';
import { isFields, isNumber, typeKeyOf } from '../value';
import { type Library, shape } from './library';
import { tellUse } from './records';

export function chosen(mappings: TypeMappings): Library {
  const mappingOf = (fields: Parameters<typeof typeKeyOf>[0]): TypeMappings[string] =>
    Object.hasOwn(mappings, typeKeyOf(fields)) ? mappings[typeKeyOf(fields)] : {};
  return {
    spans(holder) {
      const { list, count = '' } = mappingOf(holder);
      const length = holder[count];
      return list !== undefined && isNumber(length) && length >= 0 ? { holder, field: list, count: length } : undefined;
    },
    translate(value, tell) {
      if (!isFields(value)) return undefined;
      const { x, y, list, count, indices } = mappingOf(value);
      const used = (
        list === undefined ? (x === undefined || y === undefined ? [] : [x, y]) : [list, count, indices]
      ).filter((name) => name !== undefined);
      if (used.length === 0) return undefined;
      const missing = used.find((name) => !(name in value));
      if (missing !== undefined)
        throw new Error(`${typeKeyOf(value)} has no field ${missing}, which the setting sightline.watchTypes names.`);
      tellUse(value, used, `${typeKeyOf(value)}, as you chose,`, tell);
      if (list === undefined) return Array.isArray(value[x!]) ? { x: value[x!], y: value[y!] } : [value[x!], value[y!]];
      const [all, length] = [value[list], value[count ?? '']];
      const items = Array.isArray(all) && isNumber(length) ? all.slice(0, length) : all;
      return indices === undefined ? items : shape('mesh', items, { faces: value[indices] });
    },
  };
}
