"""What rewritten Python calls. A float is known by its identity, so its origin goes with it through locals and calls."""

import hashlib
import json
import math
from collections import deque
from fractions import Fraction
from types import SimpleNamespace

# Past this many origins, all but the latest quarter are forgotten, and their values count as plain numbers.
MOST_ORIGINS = 1024
# Deeper origins count as plain numbers. That bounds the work of a test, and the recursion.
DEEPEST = 40
MOST_REPORTS = 100_000
# A value is within this share of the sum of its terms' sizes of the exact one.
ROUNDING = 2.0**-43
ROOTS = ("sqrt", "hypot", "dist")

sites, notes, told = [], [], set()
# By a value's id: (the sum of its terms' sizes, the value, its site, *operands). Holding the value keeps the id its own.
recent = {}
# One step on plain numbers is as large as its value, so it is only queued here, as (value, site, *operands), until a doubt arises.
steps = deque(maxlen=MOST_ORIGINS)
# Arithmetic on these runs none of the program's own code.
plain = {float, int, bool, Fraction}
orders = None


def start(orders_file, names):
    global orders
    with open(orders_file, encoding="utf-8") as file:
        orders = json.load(file)
    names.update(_sl_notes=notes, _sl_step=steps.append, _sl_type=type, _sl_float=float, _sl_test=test, _sl_test_zero=test_zero, _sl_sign=sign)


def tell(event):
    """Written at once, since the program may hang or be ended."""
    with open(orders["report"], "a", encoding="utf-8") as file:
        file.write(json.dumps(event) + "\n")


def tell_once(what):
    if what not in told:
        told.add(what)
        tell({what: "python"})


def add_site(**fields):
    number = len(sites)
    sites.append(SimpleNamespace(**fields))
    notes.append(lambda *given: note_for(number)(*given))
    return number


def note_for(number):
    """Writes the function that keeps the origins of one site's values. A general one would be several times as slow."""
    site = sites[number]
    names = [f"v{i}" for i in range(len(site.texts))]
    if site.form[0] == "dist":
        size, are_plain = "abs(value)", "True"
    else:
        size = size_code(site, site.form)
        are_plain = " and ".join(f"(type({name}) in plain or is_plain({name}))" for name in names)
    code = f"""def note(value, {", ".join(names)}):
        if (type(value) is float or isinstance(value, float) and is_plain(value)) and {are_plain}:
            if len(recent) > MOST_ORIGINS:
                forget()
            try:
                recent[id(value)] = ({size} + 0.0, value, {number}, {", ".join(names)})
            except OverflowError:
                pass
        return value"""
    made = {}
    exec(code, globals(), made)
    notes[number] = made["note"]
    return notes[number]


def size_code(site, form):
    if isinstance(form, int):
        return f"(e[0] if (e := recent.get(id(v{form}))) else abs(v{form}))" if site.followed[form] else f"abs(v{form})"
    operation, a, b = (*form, None)[:3]
    if operation == "-" and isinstance(a, int) and isinstance(b, int) and not site.followed[a] and not site.followed[b]:
        return f"abs(v{a} - v{b})"
    first = size_code(site, a)
    if operation in ("+", "-", "*", "hypot"):
        return f"({first} {'*' if operation == '*' else '+'} {size_code(site, b)})"
    return {"square": f"{first} ** 2", "sqrt": f"({first} ** 0.5 * 1e6)"}.get(operation, first)


def is_plain(value):
    if type(value).__module__ == "numpy" and type(value).__name__.startswith(("float", "int", "uint")):
        plain.add(type(value))
    return type(value) in plain


def forget():
    global recent
    recent = dict(list(recent.items())[-MOST_ORIGINS // 4 :])


def file_steps():
    if len(recent) > MOST_ORIGINS:
        forget()
    while steps:
        step = steps.popleft()
        recent[id(step[0])] = (abs(step[0]), *step)


def size_of(value):
    entry = recent.get(id(value))
    return entry[0] if entry else abs(value)


def origin_of(value, depth=0):
    """The site and the operands. A root is a plain number inside other arithmetic."""
    entry = recent.get(id(value)) if depth < DEEPEST else None
    return None if entry is None or depth > 0 and sites[entry[2]].form[0] in ROOTS else (sites[entry[2]], entry[3:])


class Exact:
    """Works a value out in fractions, and keeps the numbers that it is made from. A root gives what is under it."""

    def __init__(self):
        self.leaves, self.known = [], {}

    def of(self, value, text, followed, depth=0):
        origin = origin_of(value, depth) if followed else None
        if origin is None:
            if not is_plain(value):
                raise TypeError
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
    """The exact a - b and its leaves."""
    file_steps()
    origins = [origin_of(one) if followed else None for one, followed in zip((a, b), [*site.followed, False])]
    if origins == [None, None]:
        return None
    tell_once("tested")
    try:
        exact, roots = Exact(), [bool(origin) and origin[0].form[0] in ROOTS for origin in origins]
        sides = [exact.of(one, text, bool(origin)) for one, text, origin in zip((a, b), [*site.texts, ""], origins)]
        if not any(roots):
            return sides[0] - sides[1], exact.leaves, origins
        left, right = (side if root else side * abs(side) for side, root in zip(sides, roots))
        return (left - right) / Fraction(abs(a) + abs(b) or 1), exact.leaves, origins
    except (ArithmeticError, ValueError, TypeError, AttributeError):
        # An operand is not finite, or is no plain number.
        return None


def test_zero(site, outcome, a, b):
    """The usual test, against a written 0, and its usual end."""
    entry = recent.get(id(a))
    return outcome if entry and abs(a) > ROUNDING * entry[0] and "tested" in told else test(site, outcome, a, b)


def test(site, outcome, a, b):
    if not (isinstance(a, float) or isinstance(b, float)) or not (type(a) in plain or is_plain(a)) or not (type(b) in plain or is_plain(b)):
        return outcome
    try:
        is_close = abs(a - b) <= ROUNDING * (size_of(a) + size_of(b))
    except OverflowError:
        return outcome
    found = (is_close or "tested" not in told) and doubt(sites[site], a, b)
    if not found or sites[site].holds[(found[0] > 0) - (found[0] < 0) + 1] == outcome:
        return outcome
    return not outcome if should_correct(sites[site], a, b, *found) else outcome


def sign(site, value):
    if not isinstance(value, float) or not is_plain(value):
        return value
    found = (abs(value) <= ROUNDING * size_of(value) or "tested" not in told) and doubt(sites[site], value, 0)
    if not found or (found[0] > 0, found[0] < 0) == (value > 0, value < 0):
        return value
    return nearest(found[0]) if should_correct(sites[site], value, 0, *found) else value


def nearest(exact):
    return float(exact) or ((exact > 0) - (exact < 0)) * 5e-324


def should_correct(site, a, b, exact, leaves, origins):
    place, operands, sense = site, (a, b), 1
    if not all(origins):
        (place, operands), sense = origins[0] or origins[1], 1 if origins[0] else -1
        if place.form[:2] == ("neg", 0) and origin_of(operands[0]) and (b if origins[0] else a) == 0:
            (place, operands), sense = origin_of(operands[0]), -sense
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
