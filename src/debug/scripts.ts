// Expressions that make a JavaScript or Python program serialise one of its own values. Both give the same text:
// JSON between two marks, with every character that a debugger might quote or escape replaced. They leave no name
// behind in the program, and never advance an iterator.

export const OPENING = '<sightline:';
export const CLOSING = ':sightline>';
/** Numbers, lists and objects, all told. A point is three. */
export const MOST_VALUES = 3_000_000;
export const DEEPEST = 12;

const JAVASCRIPT = String.raw`(root) => {
  let left = ${MOST_VALUES}, cut = false, rounded = 0;
  const { JSON, Number, Object, String, Symbol } = globalThis;
  const numeric = (v) => typeof v === 'number' || typeof v === 'bigint';
  const open = [];
  const read = (v) => {
    left--;
    if (typeof v === 'bigint') { if (Number(v) != v) rounded++; v = Number(v); }
    if (typeof v === 'number') return v - v === 0 && 1 / v !== -1 / 0 ? v : { $number: v === 0 ? '-0' : String(v) };
    if (v === null || typeof v === 'string' || typeof v === 'boolean') return v;
    if (typeof v !== 'object') return { $opaque: typeof v };
    if (numeric(v.x) && numeric(v.y)) return { x: read(v.x), y: read(v.y) };
    if (open.includes(v)) return { $opaque: 'cycle' };
    if (open.length >= ${DEEPEST}) return { $opaque: 'nested too deeply' };
    const iterable = typeof v[Symbol.iterator] === 'function';
    if (iterable && typeof v.next === 'function') return { $opaque: 'iterator, which reading would use up' };
    open.push(v);
    const out = iterable ? [] : Object.create(null);
    const items = !iterable ? Object.keys(v) : v[Symbol.toStringTag] === 'Map' ? v.values() : v;
    for (const item of items) {
      if (left <= 0 && (open.length === 1 || !(v.length <= 4))) { cut = true; break; }
      if (iterable) out.push(read(item)); else out[item] = read(v[item]);
    }
    open.pop();
    return out;
  };
  const value = read(root);
  const text = JSON.stringify({ value, cut, rounded })
    .replace(/[^ -~]|['\x60\\%$^]/g, (c) => '%' + c.charCodeAt(0).toString(16).padStart(4, '0'));
  return '${OPENING}' + text.split('"').join('^') + '${CLOSING}';
}`;

const PYTHON = String.raw`
import collections.abc as abc, decimal, json, numbers, re

def serialise(root):
    left, cut, rounded, opened = ${MOST_VALUES}, False, 0, []
    real = (float, int, numbers.Real, decimal.Decimal)

    def number(v):
        nonlocal rounded
        if isinstance(v, numbers.Integral):
            v = int(v)
        try:
            near = float(v)
        except OverflowError:
            near = float('inf' if v > 0 else '-inf')
        if near != near:
            return {'$number': 'NaN'}
        if near != v:
            rounded += 1
        return near if near - near == 0 else {'$number': 'Infinity' if near > 0 else '-Infinity'}

    def within(items, size):
        nonlocal cut
        for item in items:
            if left <= 0 and size > 4:
                cut = True
                return
            yield item

    def read(v):
        nonlocal left
        left -= 1
        kind = type(v)
        if kind is float and v - v == 0:
            return v
        if (kind is tuple or kind is list) and len(v) == 2 and type(v[0]) in (float, int) and type(v[1]) in (float, int):
            x, y = v
            if -2e15 < x < 2e15 and -2e15 < y < 2e15:
                left -= 2
                return [x, y]
            return [read(x), read(y)]
        if kind is int and abs(v) <= 2 ** 53 or v is None or kind is bool or isinstance(v, str):
            return v
        if isinstance(v, type):
            return {'$opaque': 'class ' + v.__name__}
        geo = getattr(v, '__geo_interface__', None)
        x = getattr(v, 'x', None)
        if geo is None and x is not None and isinstance(x, real) and isinstance(getattr(v, 'y', None), real):
            return {'x': read(x), 'y': read(v.y)}
        if isinstance(v, real):
            return number(v)
        if isinstance(v, numbers.Complex):
            return [read(v.real), read(v.imag)]
        if id(v) in opened:
            return {'$opaque': 'cycle'}
        if len(opened) >= ${DEEPEST}:
            return {'$opaque': 'nested too deeply'}
        opened.append(id(v))
        out = contents(v) if geo is None else read(geo)
        opened.pop()
        return out

    def contents(v):
        if hasattr(v, 'tolist'):
            return read(v[:max(left, 4) + 1].tolist() if getattr(v, 'ndim', 0) else v.tolist())
        if isinstance(v, abc.Iterator):
            return {'$opaque': 'iterator, which reading would use up'}
        if isinstance(v, abc.Mapping):
            return {str(key): read(item) for key, item in within(v.items(), len(v))}
        if hasattr(v, '_asdict'):
            return read(v._asdict())
        if isinstance(v, abc.Sized) and (isinstance(v, abc.Iterable) or hasattr(v, '__getitem__')):
            return [read(item) for item in within(v, len(v))]
        names = list(getattr(v, '__dict__', ()))
        names += [name for base in type(v).__mro__ for name in getattr(base, '__slots__', ())]
        names = [name for name in names if not name.startswith('__') and hasattr(v, name)]
        if callable(v) or not names or isinstance(v, type(json)):
            return {'$opaque': type(v).__name__}
        return {name: read(getattr(v, name)) for name in within(names, len(names))}

    value = read(root)
    text = json.dumps({'value': value, 'cut': cut, 'rounded': rounded}, separators=(',', ':'))
    text = re.sub(r"['\\%^\x7f]", lambda match: '%%%04x' % ord(match.group()), text)
    return '${OPENING}' + text.replace('"', '^') + '${CLOSING}'
`;

export type Language = 'javascript' | 'python';

/** The user's expression stands on lines of its own, so that a comment at its end swallows nothing. */
export function serialising(language: Language, expression: string): string {
  if (language === 'javascript') return `(${JAVASCRIPT})((\n${expression}\n))`;
  const define = `__import__('builtins').exec(${JSON.stringify(PYTHON)}, names)`;
  return `(lambda value, names: ${define} or names['serialise'](value))((\n${expression}\n), {})`;
}

export function unescaped(text: string): string {
  return text.replaceAll('^', '"').replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
