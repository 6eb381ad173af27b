// The expression that makes a paused JavaScript program serialise one of its own values. It leaves no name behind in the
// program, and never advances an iterator.

import { LIBRARIES } from '../types';
import { CLOSING, OPENING } from './reply';
import { DEEPEST, MOST_VALUES, NEXT, type ReadOptions } from './request';

const SCRIPT = String.raw`(root, { mappings, first }) => {
  let left = ${MOST_VALUES}, cut = false, rounded = 0;
  const { JSON, Map, Number, Object, Set, String, Symbol } = globalThis;
  const hooks = [${LIBRARIES.flatMap(({ javascript }) => javascript ?? []).join(', ')}];
  const numeric = (v) => typeof v === 'number' || typeof v === 'bigint';
  const open = [], types = [], known = new Map(), chained = new Set(), anyMapped = Object.keys(mappings).length > 0;
  const typeOf = (v) => {
    const own = Object.getPrototypeOf(v);
    if (!known.has(own)) {
      const names = [];
      for (let base = own; base; base = Object.getPrototypeOf(base)) names.push(String(base.constructor?.name));
      const telling = names.filter((name) => !/^(Object|Array|)$/.test(name));
      known.set(own, telling.length > 0 ? types.push(telling) - 1 : undefined);
    }
    return known.get(own);
  };
  const mappingOf = (v) => anyMapped ? mappings[types[typeOf(v)]?.[0] ?? '{' + Object.keys(v).sort().join(', ') + '}'] : undefined;
  const sameType = (a, b) => typeof b === 'object' && b !== null && Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
  const record = (v, link) => {
    const mapping = mappingOf(v), out = Object.create(null);
    const wanted = mapping && Object.values(mapping).filter((name) => name !== mapping.next);
    const isPoint = numeric(v.x) && numeric(v.y);
    if (isPoint) { out.x = read(v.x); out.y = read(v.y); }
    open.push(v);
    for (const name of Object.keys(v)) {
      if (isPoint && (name === 'x' || name === 'y')) continue;
      if (left <= 0 && open.length === 1) { cut = true; break; }
      const item = v[name], isNode = link && sameType(v, item) && link in item;
      const follows = !isNode && (wanted?.length ? wanted.includes(name) : !isPoint);
      out[name] = follows || typeof item !== 'object' || item === null ? read(item) : { $opaque: 'not followed' };
    }
    open.pop();
    out.$type = typeOf(v);
    return out;
  };
  const chain = (v, name) => {
    const places = new Map(), nodes = [];
    for (; typeof v === 'object' && v !== null && !places.has(v); v = v[name]) {
      if (left <= 0) { cut = true; break; }
      places.set(v, nodes.push(record(v, name)) - 1);
      chained.add(v);
    }
    return { $chain: nodes, name, back: places.get(v) ?? -1 };
  };
  const read = (v, inList) => {
    left--;
    if (typeof v === 'bigint') { if (Number(v) != v) rounded++; v = Number(v); }
    if (typeof v === 'number') return v - v === 0 && 1 / v !== -1 / 0 ? v : { $number: v === 0 ? '-0' : String(v) };
    if (v === null || typeof v === 'string' || typeof v === 'boolean') return v;
    if (typeof v !== 'object') return { $opaque: typeof v };
    if (open.includes(v)) return { $opaque: 'cycle' };
    if (open.length >= ${DEEPEST}) return { $opaque: 'nested too deeply' };
    const $type = typeOf(v);
    for (const hook of $type === undefined ? [] : hooks) {
      const made = hook(v);
      if (made) return Object.assign(record(made), { $type });
    }
    if (typeof v[Symbol.iterator] !== 'function' || (numeric(v.x) && numeric(v.y))) {
      const link = mappingOf(v)?.next ?? Object.keys(v).find((name) => /${NEXT}/i.test(name));
      if (!inList && chained.has(v)) return { $opaque: 'a node of a list that is already read' };
      return link && !inList && sameType(v, v[link]) ? chain(v, link) : record(v, link);
    }
    if (typeof v.next === 'function') return { $opaque: 'iterator, which reading would use up' };
    open.push(v);
    const out = [];
    for (const item of v[Symbol.toStringTag] === 'Map' ? v.values() : v) {
      if (open.length === 1 && out.length === first) break;
      if (left <= 0 && (open.length === 1 || !(v.length <= 4))) { cut = true; break; }
      out.push(read(item, true));
    }
    open.pop();
    return $type === undefined ? out : { $type, $items: out };
  };
  const value = read(root);
  const text = JSON.stringify({ value, types, cut, rounded })
    .replace(/[^ -~]|['\x60\\%$^<]/g, (c) => '%' + c.charCodeAt(0).toString(16).padStart(4, '0'));
  return '${OPENING}' + text.split('"').join('^') + '${CLOSING}';
}`;

/** The user's expression stands on lines of its own, so that a comment at its end swallows nothing. */
export const inJavaScript = (expression: string, { mappings = {}, first }: ReadOptions): string =>
  `(${SCRIPT})((\n${expression}\n), ${JSON.stringify({ mappings, first })})`;
