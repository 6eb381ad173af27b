"""Rewrites Python so that the runtime hears of sums, products and the tests of them.

The operators stay where they are. Their operands are only named on the way, with `:=`, and handed over afterwards:

    a.x * b - c    becomes    _sl_notes[site]((_sl_0 := a.x) * (_sl_1 := b) - (_sl_2 := c), _sl_0, _sl_1, _sl_2)

A site has the form of its expression, as nested tuples whose leaves are the operands' places.
"""

import ast
import copy
import os

OPERATIONS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*"}
# Whether each holds when the left side is less, equal and greater.
HOLDS = {ast.Lt: (1, 0, 0), ast.LtE: (1, 1, 0), ast.Gt: (0, 0, 1), ast.GtE: (0, 1, 1), ast.Eq: (0, 1, 0), ast.NotEq: (1, 0, 1)}
ROOTS = {"sqrt": 1, "hypot": 2, "dist": 2}
NO_FLOATS = {"len", "isinstance", "range", "abs", "int", "str", "list", "tuple", "all", "any", "hasattr"}


def compiled(text, file, runtime):
    tree = ast.parse(text, file)
    runtime.tell_once("loaded")
    return compile(ast.fix_missing_locations(Rewriter(text, os.path.abspath(file), tree, runtime).visit(tree)), file, "exec", dont_inherit=True)


def number_in(node):
    return node.value if isinstance(node, ast.Constant) and type(node.value) in (int, float) else None


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def is_no_number(node):
    return isinstance(node, (ast.JoinedStr, ast.List, ast.Tuple, ast.ListComp)) or isinstance(node, ast.Constant) and number_in(node) is None


def operation_of(node):
    if isinstance(node, ast.UnaryOp):
        return "neg" if isinstance(node.op, ast.USub) and number_in(node.operand) is None else None
    if isinstance(node, ast.Call):
        name, owner = name_of(node.func), name_of(getattr(node.func, "value", None))
        plain = not node.keywords and not any(isinstance(one, ast.Starred) for one in node.args)
        return name if plain and ROOTS.get(name) == len(node.args) and owner in ("math", "np", "numpy", None) else None
    if not isinstance(node, ast.BinOp) or is_no_number(node.left) or is_no_number(node.right):
        return None
    constant = number_in(node.right)
    if isinstance(node.op, ast.Pow):
        return {2: "square", 0.5: "sqrt"}.get(constant)
    return ("/" if constant in (2, 4, 8) else None) if isinstance(node.op, ast.Div) else OPERATIONS.get(type(node.op))


def may_be_computed(node):
    """What comes out of a list or an object is data, even if the program once worked it out."""
    if isinstance(node, ast.Call):
        return name_of(node.func) not in NO_FLOATS
    return isinstance(node, (ast.Name, ast.IfExp, ast.BoolOp, ast.NamedExpr)) or operation_of(node) is not None


def comparators_in(tree):
    """The functions whose results a sort takes the sign of."""
    given = [node.args[0] for node in ast.walk(tree) if isinstance(node, ast.Call) and name_of(node.func) == "cmp_to_key" and node.args]
    names = {name_of(getattr(one, "func", one)) for one in given}
    named = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef) and node.name in names]
    return {inner for node in given + named for inner in ast.walk(node) if isinstance(inner, (ast.FunctionDef, ast.Lambda))}


def call(name, site, *arguments):
    if name == "note":
        return ast.Call(ast.Subscript(ast.Name("_sl_notes", ast.Load()), ast.Constant(site), ast.Load()), list(arguments), [])
    return ast.Call(ast.Name("_sl_" + name, ast.Load()), [ast.Constant(site), *arguments], [])


class Rewriter(ast.NodeTransformer):
    def __init__(self, text, file, tree, runtime):
        self.lines, self.file, self.runtime = text.split("\n"), file, runtime
        self.comparators = comparators_in(tree)
        self.count, self.line, self.function = 0, 1, None

    def text_of(self, node):
        lines = [line.encode() for line in self.lines[node.lineno - 1 : node.end_lineno]]
        lines[-1] = lines[-1][: node.end_col_offset]
        lines[0] = lines[0][node.col_offset :]
        return " ".join(b" ".join(lines).decode().split())[:300]

    def site(self, node, operands, **more):
        # Python counts columns in bytes, and editors in UTF-16.
        before = self.lines[node.lineno - 1].encode()[: node.col_offset].decode()
        place = {"file": self.file, "line": node.lineno, "column": len(before.encode("utf-16-le")) // 2 + 1}
        texts = [self.text_of(one) for one in operands]
        return self.runtime.add_site(place=place, expression=self.text_of(node), stop=self.line, texts=texts, followed=[may_be_computed(one) for one in operands], **more)

    def named(self, node):
        """The node under a new name, and that name."""
        self.count += 1
        name = f"_sl_{self.count}"
        return ast.copy_location(ast.NamedExpr(ast.Name(name, ast.Store()), self.visit(node)), node), ast.Name(name, ast.Load())

    def visit(self, node):
        if isinstance(node, ast.stmt):
            self.line = node.lineno
        return self.arithmetic(node) if operation_of(node) else super().visit(node)

    def arithmetic(self, root):
        leaves, names = [], []

        def form_of(node):
            operation = operation_of(node)
            if operation is None or operation in ROOTS and node is not root:
                leaves.append(copy.copy(node))
                named, name = self.named(node)
                names.append(name)
                return named, len(leaves) - 1
            if isinstance(node, ast.Call):
                node.args, forms = map(list, zip(*map(form_of, node.args)))
                return node, (operation, *forms)
            field = "operand" if operation == "neg" else "left"
            inner, first = form_of(getattr(node, field))
            setattr(node, field, inner)
            if operation not in "+-*":
                return node, (operation, first, number_in(getattr(node, "right", None)))
            node.right, second = form_of(node.right)
            return node, (operation, first, second)

        node, form = form_of(root)
        site = self.site(root, leaves, form=form)
        if form[0] not in "+-*" or form[1:] != (0, 1) or any(map(may_be_computed, leaves)):
            return ast.copy_location(call("note", site, node, *names), root)
        # One step on data is the commonest case, and costs no call of a Python function.
        self.count += 1
        value, (a, b) = f"_sl_{self.count}", (name.id for name in names)
        quick = ast.parse(f"_sl_step(({value}, {site}, {a}, {b})) or {value} if _sl_type({value} := 0) is _sl_float else _sl_notes[{site}]({value}, {a}, {b})").body[0].value
        for part in ast.walk(quick):
            ast.copy_location(part, root)
        quick.test.left.args[0].value = node
        return quick

    def signed(self, node):
        """For where a value's sign, or whether it is zero, is used."""
        if not may_be_computed(node) or isinstance(node, ast.BoolOp):
            return self.visit(node)
        return ast.copy_location(call("sign", self.site(node, [node]), self.visit(node)), node)

    def visit_Compare(self, node):
        sides = [node.left, *node.comparators]
        if any(type(op) not in HOLDS for op in node.ops) or any(map(is_no_number, sides)) or not any(map(may_be_computed, sides)):
            return self.generic_visit(node)
        sites = [self.site(node, sides[i : i + 2], holds=HOLDS[type(op)]) for i, op in enumerate(node.ops)]
        named = [self.named(side) for side in sides]
        tests = [
            call("test_zero" if number_in(sides[i + 1]) == 0 else "test", site, ast.Compare(named[i][1 if i else 0], [op], [named[i + 1][0]]), named[i][1], named[i + 1][1])
            for i, (site, op) in enumerate(zip(sites, node.ops))
        ]
        return ast.copy_location(tests[0] if len(tests) == 1 else ast.BoolOp(ast.And(), tests), node)

    def visit_AugAssign(self, node):
        """`s += e` stays as it is, since it may change s in place. It is noted afterwards."""
        operation = OPERATIONS.get(type(node.op))
        if not operation or not isinstance(node.target, ast.Name) or not operation_of(node.value):
            return self.generic_visit(node)
        target = ast.copy_location(ast.Name(node.target.id, ast.Load()), node.target)
        site = self.site(node, [target, node.value], form=(operation, 0, 1))
        (before, old), (node.value, term) = self.named(target), self.named(node.value)
        return [ast.copy_location(one, node) for one in (ast.Expr(before), node, ast.Expr(call("note", site, target, old, term)))]

    def with_test(self, node):
        test, node.test = self.signed(node.test), ast.Constant(0)
        self.generic_visit(node).test = test
        return node

    visit_If = visit_While = visit_IfExp = with_test

    def visit_BoolOp(self, node):
        node.values = [*map(self.signed, node.values[:-1]), self.visit(node.values[-1])]
        return node

    def visit_UnaryOp(self, node):
        node.operand = self.signed(node.operand) if isinstance(node.op, ast.Not) else self.visit(node.operand)
        return node

    def visit_Call(self, node):
        if name_of(node.func) not in ("sign", "copysign") or not node.args or node.keywords:
            return self.generic_visit(node)
        node.args = [*map(self.visit, node.args[:-1]), self.signed(node.args[-1])]
        return node

    def returned(self, node):
        if self.function not in self.comparators:
            return self.visit(node)
        return ast.copy_location(call("sign", self.site(node, [node]), self.visit(node)), node)

    def visit_Return(self, node):
        node.value = node.value and self.returned(node.value)
        return node

    def visit_FunctionDef(self, node):
        """Defaults, decorators and annotations are left as they are."""
        outer, self.function = self.function, node
        if isinstance(node, ast.Lambda):
            self.line = node.body.lineno
            node.body = self.returned(node.body)
        else:
            node.body = self.generic_visit(ast.Module(node.body, [])).body
        self.function = outer
        return node

    visit_AsyncFunctionDef = visit_Lambda = visit_FunctionDef

    def visit_ClassDef(self, node):
        """A name that is made in a class's body would become its attribute."""
        definitions = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
        node.body = [self.visit(one) if isinstance(one, definitions) else one for one in node.body]
        return node

    def visit_comprehension(self, node):
        """Python allows no `:=` in what is looped over."""
        node.ifs = [self.signed(test) for test in node.ifs]
        return node

    def visit_AnnAssign(self, node):
        node.value = node.value and self.visit(node.value)
        return node

    def leave(self, node):
        return node

    visit_MatchValue = visit_MatchMapping = visit_TypeAlias = visit_JoinedStr = leave
