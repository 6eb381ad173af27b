"""What rewritten Python calls. A float is known by its identity, so its origin goes with it through locals and calls."""

import hashlib
import json
import math
from fractions import Fraction
from types import SimpleNamespace

# A generation of origins is forgotten when the next has grown this large.
MOST_ORIGINS = 100_000
# Deeper origins count as plain numbers. That bounds the work of a test, and the recursion.
DEEPEST = 40
MOST_REPORTS = 100_000
# A value is within this share of the sum of its terms' sizes of the exact one.
ROUNDING = 2.0**-43
ROOTS = ("sqrt", "hypot", "dist")

sites, told, recent, older = [], set(), {}, {}
orders = None


def start(orders_file, names):
    global orders
    with open(orders_file, encoding="utf-8") as file:
        orders = json.load(file)
    names.update(_sl_note=note, _sl_test=test, _sl_sign=sign)


def tell(event):
    """Written at once, since the program may hang or be ended."""
    with open(orders["report"], "a", encoding="utf-8") as file:
        file.write(json.dumps(event) + "\n")


def tell_once(what):
    if what not in told:
        told.add(what)
        tell({what: "python"})


def add_site(**fields):
    sites.append(SimpleNamespace(size=None, **fields))
    return len(sites) - 1


def note(site, value, *operands):
    """The entry keeps the value alive, so no other object has its id."""
    global recent, older
    if isinstance(value, float):
        if len(recent) > MOST_ORIGINS:
            recent, older = {}, recent
        recent[id(value)] = (sites[site], operands, value)
    return value


def origin_of(value, depth=0):
    """A root is a plain number inside other arithmetic."""
    origin = (recent.get(id(value)) or older.get(id(value))) if depth < DEEPEST else None
    return None if origin is None or depth > 0 and origin[0].form[0] in ROOTS else origin


def size_of(value, depth=0):
    """The sum of the sizes of a value's terms."""
    origin = origin_of(value, depth)
    if origin is None:
        return abs(value)
    site = origin[0]
    if site.size is None:
        site.size = eval("lambda v, d: " + size_code(site, site.form), globals())
    return site.size(origin[1], depth + 1)


def size_code(site, form):
    if isinstance(form, int):
        return f"(size_of(v[{form}], d) if id(v[{form}]) in recent or id(v[{form}]) in older else abs(v[{form}]))" if site.followed[form] else f"abs(v[{form}])"
    operation, a, b = (*form, None)[:3]
    if operation == "dist":
        return "math.dist(*v)"
    if operation == "-" and isinstance(a, int) and isinstance(b, int) and not site.followed[a] and not site.followed[b]:
        return f"abs(v[{a}] - v[{b}])"
    first = size_code(site, a)
    if operation in ("+", "-", "*", "hypot"):
        return f"({first} {'*' if operation == '*' else '+'} {size_code(site, b)})"
    return {"square": f"{first} ** 2", "sqrt": f"({first} ** 0.5 * 1e6)"}.get(operation, first)


class Exact:
    """Works a value out in fractions, and keeps the numbers that it is made from. A root gives what is under it."""

    def __init__(self):
        self.leaves, self.known = [], {}

    def of(self, value, text, followed, depth=0):
        origin = origin_of(value, depth) if followed else None
        if origin is None:
            self.leaves.append([text, float(value)])
            return Fraction(value if isinstance(value, (int, float, Fraction)) else value.item())
        if id(value) not in self.known:
            self.known[id(value)] = self.form(origin[0], origin[0].form, origin[1], depth + 1)
        return self.known[id(value)]

    def form(self, site, form, operands, depth):
        if isinstance(form, int):
            return self.of(operands[form], site.texts[form], site.followed[form], depth)
        operation, *parts = form
        if operation == "dist":
            pairs = [[self.of(one, f"{text}[{i}]", False) for i, one in enumerate(point)] for text, point in zip(site.texts, operands)]
            return sum((a - b) ** 2 for a, b in zip(*pairs))
        a = self.form(site, parts[0], operands, depth)
        if operation in ("+", "-", "*", "hypot"):
            b = self.form(site, parts[1], operands, depth)
            return a + b if operation == "+" else a - b if operation == "-" else a * b if operation == "*" else a * a + b * b
        return a / Fraction(parts[1]) if operation == "/" else {"neg": -a, "square": a * a, "sqrt": a}[operation]


def doubt(site, a, b):
    """The exact a - b and its leaves, if rounding could have changed its sign."""
    origins = [origin_of(one) if followed else None for one, followed in zip((a, b), [*site.followed, False])]
    if origins == [None, None] or not isinstance(a, (int, float)) or not isinstance(b, (int, float)):
        return None
    if "tested" not in told:
        tell_once("tested")
    try:
        if not abs(float(a) - float(b)) <= ROUNDING * ((size_of(a) if origins[0] else 0) + (size_of(b) if origins[1] else 0)):
            return None
        exact, roots = Exact(), [bool(origin) and origin[0].form[0] in ROOTS for origin in origins]
        sides = [exact.of(one, text, bool(origin)) for one, text, origin in zip((a, b), [*site.texts, ""], origins)]
        if not any(roots):
            return sides[0] - sides[1], exact.leaves, origins
        left, right = (side if root else side * abs(side) for side, root in zip(sides, roots))
        return (left - right) / Fraction(abs(a) + abs(b) or 1), exact.leaves, origins
    except (ArithmeticError, ValueError, TypeError, AttributeError):
        # An operand is not finite, or is no plain number.
        return None


def test(site, outcome, a, b):
    found = (isinstance(a, float) or isinstance(b, float)) and doubt(sites[site], a, b)
    if not found or sites[site].holds[(found[0] > 0) - (found[0] < 0) + 1] == outcome:
        return outcome
    return not outcome if should_correct(sites[site], a, b, *found) else outcome


def sign(site, value):
    found = isinstance(value, float) and doubt(sites[site], value, 0)
    if not found or (found[0] > 0, found[0] < 0) == (value > 0, value < 0):
        return value
    return nearest(found[0]) if should_correct(sites[site], value, 0, *found) else value


def nearest(exact):
    return float(exact) or ((exact > 0) - (exact < 0)) * 5e-324


def should_correct(site, a, b, exact, leaves, origins):
    place, operands, sense = site, (a, b), 1
    if not all(origins):
        (place, operands, _), sense = origins[0] or origins[1], 1 if origins[0] else -1
        if place.form[:2] == ("neg", 0) and origin_of(operands[0]) and (b if origins[0] else a) == 0:
            (place, operands, _), sense = origin_of(operands[0]), -sense
    key = hashlib.sha1(json.dumps([place.place, [value for _, value in leaves if value]]).encode()).hexdigest()
    if key not in told and len(told) < MOST_REPORTS:
        told.add(key)
        terms = [f"({text}) == {float(one)!r}" for text, one in zip(place.texts, operands) if isinstance(one, (int, float)) and not text[0].isdigit() and ":=" not in text]
        tell({
            "key": key,
            "place": {**place.place, "expression": place.expression},
            "test": {**site.place, "expression": site.expression},
            "computed": sense * float(a - b) + 0.0,
            "exact": sense * nearest(exact) + 0.0,
            "leaves": leaves,
            "stop": {**place.place, "line": place.stop, "column": 1, "condition": " and ".join(dict.fromkeys(terms))},
        })
    return orders["correct"] == "all" or key in orders["correct"]
