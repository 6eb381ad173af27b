// Rewrites JavaScript so that sums, products and the tests of them go through the runtime. Every operand is still evaluated
// once, in its place, and each line stays where it was.

import { type AnyNode, type BinaryExpression, type CallExpression, parse, type Program } from 'acorn';
import { createHash } from 'node:crypto';
import { locator } from './locating';
import { COMPARISONS, MOST_ARGUMENTS, RUNTIME as R } from './runtime';
import { bare, childrenOf, comparatorsIn, type FunctionNode, isFunction, type Owner, Scope } from './scopes';
import { type Site, SITES_A_FILE } from './sites';

/** An expression's code, and then code that gives its ref if it is evaluated straight afterwards. */
type Tracked = [code: string, ref: string];

const LAST = `${R}.t`;
const OPERATIONS: Record<string, string> = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '**': 'pow' };
const MATH: Record<string, number> = { sqrt: 1, hypot: 2, pow: 2 };
const LINE_BREAKS = /\r\n?|[\n\u2028\u2029]/g;

const refOf = (name: string): string => `${R}_${name}`;

function numberIn(node: AnyNode): number | undefined {
  const inner = bare(node);
  return inner.type === 'Literal' && typeof inner.value === 'number' ? inner.value : undefined;
}

function isNoNumber(given: AnyNode): boolean {
  const node = bare(given);
  if (node.type === 'BinaryExpression')
    return node.operator === '+' && (isNoNumber(node.left) || isNoNumber(node.right));
  return (
    node.type === 'TemplateLiteral' ||
    (node.type === 'Literal' && typeof node.value !== 'number') ||
    (node.type === 'Identifier' && node.name === 'undefined')
  );
}

function operationOf({ operator, left, right }: BinaryExpression): string | undefined {
  const constant = numberIn(right) ?? NaN;
  if (isNoNumber(left) || isNoNumber(right)) return undefined;
  if (operator === '/')
    return Number.isInteger(Math.log2(constant)) && 2 ** Math.log2(constant) === constant && constant >= 1
      ? 'div'
      : undefined;
  return operator === '**' && constant !== 2 && constant !== 0.5 ? undefined : OPERATIONS[operator];
}

function mathIn({ callee, arguments: given }: CallExpression): string | undefined {
  if (
    callee.type !== 'MemberExpression' ||
    callee.computed ||
    callee.optional ||
    given.some(({ type }) => type === 'SpreadElement')
  )
    return undefined;
  return callee.object.type === 'Identifier' && callee.object.name === 'Math' && callee.property.type === 'Identifier'
    ? callee.property.name
    : undefined;
}

function parsed(source: string, format: 'module' | 'commonjs'): Program | undefined {
  for (const sourceType of format === 'module' ? (['module'] as const) : (['commonjs', 'module'] as const)) {
    try {
      return parse(source, { ecmaVersion: 'latest', sourceType, preserveParens: true });
    } catch {
      // Node will say what is wrong with it.
    }
  }
  return undefined;
}

export function rewrite(source: string, file: string, format: 'module' | 'commonjs'): string {
  const program = parsed(source, format);
  try {
    return program ? new Rewriter(source, file, program).run() : source;
  } catch (error) {
    // Generated code can be nested more deeply, or be larger, than is worth following.
    if (error instanceof RangeError) return source;
    throw error;
  }
}

class Rewriter {
  private readonly sites: Site[] = [];
  private readonly id: number;
  private readonly locate: ReturnType<typeof locator>;
  private readonly comparators: Set<AnyNode>;
  private scope: Scope;
  private owner: Owner;
  /** Where a debugger would stop for the code in hand. */
  private stop = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
    private readonly program: Program,
  ) {
    this.id = createHash('sha1').update(file).digest().readUInt32BE() >>> 1;
    this.locate = locator(source, file);
    this.comparators = comparatorsIn(program);
    this.scope = new Scope((this.owner = program));
  }

  run(): string {
    const { body } = this.program;
    if (body.length === 0) return this.source;
    const preamble = (): string =>
      `${this.declarations()}${R}.file(${this.id}, ${JSON.stringify(JSON.stringify({ file: this.file, sites: this.sites })).replace(/[\u2028\u2029]/g, ' ')});`;
    return this.block(body, 0, this.source.length, preamble);
  }

  /** The preamble goes after any "use strict". */
  private block(statements: AnyNode[], start: number, end: number, preamble: () => string): string {
    const first = statements.findIndex((statement) => !('directive' in statement));
    if (first < 0) return this.source.slice(start, end);
    const rest = this.splice(statements[first].start, end, statements.slice(first), (node) => this.plain(node));
    return `${this.source.slice(start, statements[first].start)};${preamble()}${rest}`;
  }

  private declarations(): string {
    const { tracked, parameters } = this.scope;
    const taken = new Map(
      [...parameters].flatMap(([place, name]) =>
        place < MOST_ARGUMENTS ? [[name, `${R}.take(${name}, ${place})`]] : [],
      ),
    );
    return tracked.size === 0
      ? ''
      : `var ${[...tracked].map((name) => `${refOf(name)} = ${taken.get(name) ?? 0}`).join(', ')};`;
  }

  private splice(start: number, end: number, children: AnyNode[], write: (child: AnyNode) => string): string {
    let [text, at] = ['', start];
    for (const child of children) {
      // The key and the value of `{ a }` are the same text.
      if (child.start < at) continue;
      text += this.source.slice(at, child.start) + write(child);
      at = child.end;
    }
    return text + this.source.slice(at, end);
  }

  private around(node: AnyNode, write: (child: AnyNode) => string = (child) => this.plain(child)): string {
    return this.splice(node.start, node.end, childrenOf(node), write);
  }

  private textOf({ start, end }: AnyNode): string {
    return this.source.slice(start, end);
  }

  private site(node: AnyNode, operands: (AnyNode | undefined)[]): number {
    if (this.sites.length >= SITES_A_FILE) throw new RangeError('Too many sites.');
    const [at, stop] = [node.start, this.stop].map(this.locate);
    const short = (one: AnyNode): string =>
      this.source.slice(one.start, Math.min(one.end, one.start + 300)).replace(/\s+/g, ' ');
    const names = operands.map((one) => (!one || this.isArithmetic(bare(one)) ? '' : short(bare(one))));
    this.sites.push({
      at: [at.line, at.column],
      stop: [stop.line, stop.column],
      ...(at.file !== this.file && { file: at.file }),
      expression: short(node),
      operands: names,
    });
    return this.id * SITES_A_FILE + this.sites.length - 1;
  }

  private isArithmetic(node: AnyNode): boolean {
    if (node.type === 'CallExpression')
      return (
        MATH[mathIn(node) ?? ''] === node.arguments.length &&
        (mathIn(node) !== 'pow' || numberIn(node.arguments[1]) === 2)
      );
    return node.type === 'BinaryExpression'
      ? operationOf(node) !== undefined
      : node.type === 'UnaryExpression' && node.operator === '-' && this.mayHaveRef(node.argument);
  }

  private mayHaveRef(given: AnyNode): boolean {
    const node = bare(given);
    if (node.type === 'Identifier') return this.scope.hasRef(node.name);
    if (node.type === 'ConditionalExpression')
      return this.mayHaveRef(node.consequent) || this.mayHaveRef(node.alternate);
    if (node.type === 'LogicalExpression') return this.mayHaveRef(node.left) || this.mayHaveRef(node.right);
    return this.isArithmetic(node) || (node.type === 'CallExpression' && mathIn(node) === undefined);
  }

  /** The line breaks that lie between a node's operands, so that later lines keep their numbers. */
  private breaksIn(node: AnyNode, operands: AnyNode[]): string {
    return (
      this.splice(node.start, node.end, operands, () => '')
        .match(LINE_BREAKS)
        ?.join('') ?? ''
    );
  }

  private call(method: string, node: AnyNode, operands: AnyNode[], before = ''): string {
    const given = operands.map((operand) => this.tracked(operand).join(', '));
    return ` ${R}.${method}(${before}${given.join(', ')}, ${this.breaksIn(node, operands)}${this.site(node, operands)})`;
  }

  private tracked(node: AnyNode): Tracked {
    if (!this.mayHaveRef(node)) return [this.plain(node), '0'];
    switch (node.type) {
      case 'Identifier':
        return [node.name, refOf(node.name)];
      case 'ParenthesizedExpression': {
        const [code, ref] = this.tracked(node.expression);
        return [this.around(node, () => code), ref];
      }
      case 'BinaryExpression':
        return [this.call(operationOf(node)!, node, [node.left, node.right]), LAST];
      case 'UnaryExpression':
        return [this.call('neg', node, [node.argument]), LAST];
      case 'ConditionalExpression':
        return [
          this.around(node, (child) =>
            child === node.test ? this.signed(child) : ` ${R}.at(${this.tracked(child).join(', ')})`,
          ),
          LAST,
        ];
      case 'LogicalExpression':
        return [
          this.around(node, (child) =>
            child === node.left && node.operator !== '??' && this.mayHaveRef(child)
              ? this.signed(child)
              : ` ${R}.at(${this.tracked(child).join(', ')})`,
          ),
          LAST,
        ];
      default:
        return [
          this.isArithmetic(node) ? this.math(node as CallExpression) : ` ${R}.got((${R}.r = 0, ${this.plain(node)}))`,
          LAST,
        ];
    }
  }

  private math(node: CallExpression): string {
    const [a, b] = node.arguments;
    const given = [this.tracked(a), b ? this.tracked(b) : ['0', '0']].flat().join(', ');
    const site = this.site(node, [a, mathIn(node) === 'pow' ? a : b]);
    if (mathIn(node) === 'hypot') for (const operands of [[a, a], [b, b], []]) this.site(node, operands);
    return ` ${R}.math(Math, Math.${mathIn(node)}, ${node.arguments.length}, ${given}, ${this.breaksIn(node, node.arguments)}${site})`;
  }

  /** For where a value's sign, or whether it is zero, is used. */
  private signed(node: AnyNode): string {
    return this.mayHaveRef(node) ? this.call('sign', node, [node]) : this.plain(node);
  }

  private returned(node: AnyNode): string {
    if (!this.mayHaveRef(node)) return this.plain(node);
    return ` ${R}.give(${this.comparators.has(this.owner) ? `${this.signed(node)}, ${LAST}` : this.tracked(node).join(', ')})`;
  }

  private stored(name: string, value: AnyNode): string {
    // A function takes its name from what it is assigned to, so it must stay right there.
    if (/Function|Class/.test(bare(value).type)) return this.plain(value);
    const [code, ref] = this.tracked(value);
    return ` ${R}.kept(${code}, ${refOf(name)} = ${ref})`;
  }

  private stopping(node: AnyNode, write: () => string): string {
    const before = this.stop;
    this.stop = node.start;
    const code = write();
    this.stop = before;
    return code;
  }

  private plain(node: AnyNode): string {
    if (isFunction(node)) return this.function(node);
    return /Statement$|^VariableDeclaration$/.test(node.type)
      ? this.stopping(node, () => this.other(node))
      : this.other(node);
  }

  private other(node: AnyNode): string {
    const only = (wanted: AnyNode | null | undefined, write: (child: AnyNode) => string): string =>
      this.around(node, (child) => (child === wanted ? write(child) : this.plain(child)));
    switch (node.type) {
      case 'BinaryExpression': {
        const method = COMPARISONS[node.operator as keyof typeof COMPARISONS];
        const sides = [node.left, node.right];
        return method && sides.some((side) => this.mayHaveRef(side)) && !sides.some(isNoNumber)
          ? this.call(method, node, sides)
          : this.around(node);
      }
      case 'VariableDeclarator': {
        const name = node.id.type === 'Identifier' && this.scope.hasRef(node.id.name) && node.id.name;
        return only(node.init, (value) =>
          this.stopping(value, () => (name ? this.stored(name, value) : this.plain(value))),
        );
      }
      case 'AssignmentExpression': {
        const { left, right, operator } = node;
        if (left.type !== 'Identifier' || !this.scope.hasRef(left.name)) return this.around(node);
        if (operator === '=') return only(right, (value) => this.stored(left.name, value));
        if (!['+=', '-=', '*='].includes(operator) || isNoNumber(right)) return this.around(node);
        return `${left.name} = ${R}.kept(${this.call(OPERATIONS[operator[0]], node, [left, right])}, ${refOf(left.name)} = ${LAST})`;
      }
      case 'ReturnStatement':
        return only(node.argument, (value) => this.returned(value));
      case 'IfStatement':
      case 'ConditionalExpression':
        return only(node.test, (test) => this.signed(test));
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
        return only(node.test, (test) => this.stopping(test, () => this.signed(test)));
      case 'LogicalExpression':
        return only(node.operator === '??' ? undefined : node.left, (test) => this.signed(test));
      case 'UnaryExpression':
        return only(node.operator === '!' ? node.argument : undefined, (test) => this.signed(test));
      case 'CallExpression':
        return this.around(node, (child) => {
          const place = node.arguments.indexOf(child as never);
          if (place === 0 && mathIn(node) === 'sign') return this.signed(child);
          return place < 0 || place >= MOST_ARGUMENTS || mathIn(node) || !this.mayHaveRef(child)
            ? this.plain(child)
            : ` ${R}.pass(${this.tracked(child).join(', ')}, ${place})`;
        });
      // Any name in it might be a property.
      case 'WithStatement':
        return this.textOf(node);
      default:
        return this.around(node);
    }
  }

  /** Parameters' defaults cannot see the body's variables, so they are left as they are. */
  private function(node: FunctionNode): string {
    const { scope, owner } = this;
    const { body } = node;
    [this.scope, this.owner] = [new Scope(node, scope), node];
    const head = this.source.slice(node.start, body.start);
    const code =
      body.type === 'BlockStatement'
        ? this.block(body.body, body.start, body.end, () => this.declarations())
        : this.stopping(body, () =>
            this.scope.tracked.size > 0
              ? `{${this.declarations()}return (${this.returned(body)})}`
              : this.returned(body),
          );
    [this.scope, this.owner] = [scope, owner];
    return head + code;
  }
}
