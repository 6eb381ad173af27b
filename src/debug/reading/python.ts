// The expression that makes a paused Python program serialise one of its own values. It leaves no name behind in the
// program, and never advances an iterator.

import { LIBRARIES } from '../types';
import { CLOSING, OPENING } from './reply';
import { DEEPEST, MOST_VALUES, NEXT, type ReadOptions } from './request';

const SCRIPT = String.raw`
import collections.abc as abc, decimal, itertools, json, numbers, re

HOOKS = []
${LIBRARIES.flatMap(({ python }) => (python ? `${python}\nHOOKS.append(hook)` : [])).join('\n')}

def serialise(root, options):
    mappings, first, types, known, chained = options['mappings'], options.get('first'), [], {}, set()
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

    def read(v, in_list=False):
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
        if isinstance(v, real):
            return number(v)
        if isinstance(v, numbers.Complex):
            return [read(v.real), read(v.imag)]
        if id(v) in opened:
            return {'$opaque': 'cycle'}
        if len(opened) >= ${DEEPEST}:
            return {'$opaque': 'nested too deeply'}
        opened.append(id(v))
        out = contents(v, in_list)
        opened.pop()
        if type_of(v) is None or not isinstance(out, (list, dict)) or isinstance(out, dict) and '$chain' in out:
            return out
        return {'$type': type_of(v), '$items': out} if isinstance(out, list) else {**out, '$type': type_of(v)}

    def type_of(v):
        kind = type(v)
        if kind not in known:
            names = [base.__module__.split('.')[0] + '.' + base.__name__ for base in kind.__mro__ if base.__module__ != 'builtins']
            known[kind] = len(types) if names else None
            types.extend([[name.replace('__main__.', '') for name in names]] if names else [])
        return known[kind]

    def members(v):
        if isinstance(v, abc.Mapping):
            return {str(key): item for key, item in within(v.items(), len(v))}
        if hasattr(v, '_asdict'):
            return v._asdict()
        names = list(getattr(v, '__dict__', ()))
        names += [name for base in type(v).__mro__ for name in getattr(base, '__slots__', ())]
        point = {'x': v.x, 'y': v.y} if is_point(v) else {}
        return {**point, **{name: getattr(v, name) for name in names if not name.startswith('__') and hasattr(v, name)}}

    def is_point(v):
        x = getattr(v, 'x', None)
        return x is not None and isinstance(x, real) and isinstance(getattr(v, 'y', None), real)

    def mapping_of(v, fields):
        key = mappings and ('{' + ', '.join(sorted(fields)) + '}' if type_of(v) is None else types[type_of(v)][0])
        return mappings.get(key, {}) if key else {}

    def record(v, fields, link):
        wanted = [name for role, name in mapping_of(v, fields).items() if role != 'next']
        point = isinstance(fields.get('x'), real) and isinstance(fields.get('y'), real)
        out = {}
        for name, item in within(fields.items(), len(fields)):
            node = link and type(item) is type(v) and (link in item if isinstance(item, dict) else hasattr(item, link))
            follows = not node and (name in wanted if wanted else not point)
            plain = item is None or isinstance(item, (str, *real))
            out[name] = read(item) if follows or plain else {'$opaque': 'not followed'}
        return out

    def chain(v, name):
        nonlocal cut, left
        places, nodes, kind = {}, [], type(v)
        while type(v) is kind and id(v) not in places and not cut:
            places[id(v)], fields, left, cut = len(nodes), members(v), left - 1, left <= 0
            nodes.append({**record(v, fields, name), **({} if type_of(v) is None else {'$type': type_of(v)})})
            v = fields.get(name)
        chained.update(places)
        return {'$chain': nodes, 'name': name, 'back': places.get(id(v), -1)}

    def contents(v, in_list):
        outermost = first if len(opened) == 1 else None
        for hook in HOOKS if type_of(v) is not None else []:
            made = hook(v, types[type_of(v)])
            if made is not None:
                return {name: read(item) for name, item in made.items()}
        geo = getattr(v, '__geo_interface__', None)
        if geo is not None:
            return read(geo)
        if hasattr(v, 'tolist'):
            return read(v[:max(left, 4) + 1][:outermost].tolist() if getattr(v, 'ndim', 0) else v.tolist())
        if isinstance(v, abc.Iterator):
            return {'$opaque': 'iterator, which reading would use up'}
        listing = isinstance(v, abc.Sized) and (isinstance(v, abc.Iterable) or hasattr(v, '__getitem__'))
        if listing and not (isinstance(v, abc.Mapping) or hasattr(v, '_asdict') or is_point(v)):
            return [read(item, True) for item in within(itertools.islice(v, outermost), len(v))]
        fields = members(v)
        if callable(v) or isinstance(v, type(json)) or not (fields or listing):
            return {'$opaque': type(v).__name__}
        if not in_list and id(v) in chained:
            return {'$opaque': 'a node of a list that is already read'}
        link = mapping_of(v, fields).get('next') or next(filter(is_next, fields), None)
        return chain(v, link) if link and not in_list and type(fields.get(link)) is type(v) else record(v, fields, link)

    is_next = re.compile(r'${NEXT}', re.I).match
    value = read(root)
    text = json.dumps({'value': value, 'types': types, 'cut': cut, 'rounded': rounded}, separators=(',', ':'))
    text = re.sub(r"['\\%^<\x7f]", lambda match: '%%%04x' % ord(match.group()), text)
    return '${OPENING}' + text.replace('"', '^') + '${CLOSING}'
`;

/** The user's expression stands on lines of its own, so that a comment at its end swallows nothing. */
export function inPython(expression: string, { mappings = {}, first }: ReadOptions): string {
  const define = `__import__('builtins').exec(${JSON.stringify(SCRIPT)}, names)`;
  const options = `__import__('json').loads(${JSON.stringify(JSON.stringify({ mappings, first }))})`;
  return `(lambda value, names: ${define} or names['serialise'](value, ${options}))((\n${expression}\n), {})`;
}
