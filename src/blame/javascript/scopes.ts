// Which locals get a second variable for their ref. One serves every local of that name in a function: a ref that is
// out of date no longer matches the value, and is then passed over.

import type { AnyNode, Program } from 'acorn';

export type FunctionNode = Extract<AnyNode, { params: unknown }>;
export type Owner = Program | FunctionNode;

export const isFunction = (node: AnyNode): node is FunctionNode =>
  /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);

export function childrenOf(node: AnyNode): AnyNode[] {
  const children = Object.values(node).flatMap((value) => (Array.isArray(value) ? value : [value]));
  return children
    .filter((child): child is AnyNode => typeof child?.type === 'string' && typeof child.start === 'number')
    .sort((a, b) => a.start - b.start);
}

export const bare = (node: AnyNode): AnyNode =>
  node.type === 'ParenthesizedExpression' ? bare(node.expression) : node;

function namesIn(pattern: AnyNode | null | undefined): string[] {
  if (!pattern || pattern.type === 'Identifier') return pattern ? [pattern.name] : [];
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern.type === 'Property' ? namesIn(pattern.value) : childrenOf(pattern).flatMap(namesIn);
}

const MAY_BE_COMPUTED = /^(Binary|Unary|Call|Conditional|Logical)Expression$|^Identifier$/;

export class Scope {
  private readonly declared = new Set<string>();
  /** Those that have a ref. */
  readonly tracked = new Set<string>();
  /** The tracked parameters, by their places. */
  readonly parameters = new Map<number, string>();

  constructor(
    owner: Owner,
    private readonly outer?: Scope,
  ) {
    const [assigned, operands] = [new Set<string>(), new Set<string>()];
    const visit = (node: AnyNode, own: boolean): void => {
      if (node.type === 'VariableDeclarator' && own) for (const name of namesIn(node.id)) this.declared.add(name);
      const [target, value] =
        node.type === 'VariableDeclarator'
          ? [node.id, node.init]
          : node.type === 'AssignmentExpression'
            ? [node.left, node.right]
            : [];
      const isSum = node.type === 'AssignmentExpression' && node.operator !== '=';
      if (target?.type === 'Identifier' && value && (isSum || MAY_BE_COMPUTED.test(bare(value).type)))
        assigned.add(target.name);
      const used =
        node.type === 'BinaryExpression' ||
        node.type === 'UnaryExpression' ||
        (node.type === 'CallExpression' &&
          node.callee.type === 'MemberExpression' &&
          (node.callee.object as { name?: string }).name === 'Math');
      for (const child of childrenOf(node)) {
        const inner = bare(child);
        if (used && inner.type === 'Identifier') operands.add(inner.name);
        visit(child, own && !isFunction(child));
      }
    };
    visit(owner, true);
    const parameters = owner.type === 'Program' ? [] : owner.params;
    for (const name of this.declared) if (assigned.has(name)) this.tracked.add(name);
    parameters.forEach((parameter, place) => {
      for (const name of namesIn(parameter)) this.declared.add(name);
      if (parameter.type !== 'Identifier' || !operands.has(parameter.name)) return;
      this.tracked.add(parameter.name);
      this.parameters.set(place, parameter.name);
    });
  }

  hasRef(name: string): boolean {
    return this.declared.has(name) ? this.tracked.has(name) : (this.outer?.hasRef(name) ?? false);
  }
}

/** The functions whose results a sort takes the sign of: those written in the call, named there, or made by one that is. */
export function comparatorsIn(program: Program): Set<AnyNode> {
  const [found, names, named] = [new Set<AnyNode>(), new Set<string>(), [] as [string, AnyNode][]];
  const markAll = (node: AnyNode): void => {
    if (isFunction(node)) found.add(node);
    childrenOf(node).forEach(markAll);
  };
  const nameOf = (node: AnyNode | null | undefined): string =>
    node?.type === 'Identifier' ? node.name : node?.type === 'MemberExpression' ? nameOf(node.property) : '';
  const visit = (node: AnyNode): void => {
    if (node.type === 'CallExpression' && /^(sort|toSorted)$/.test(nameOf(node.callee)) && node.arguments.length > 0) {
      const given = bare(node.arguments[0]);
      if (isFunction(given)) found.add(given);
      else names.add(nameOf(given.type === 'CallExpression' ? given.callee : given));
    }
    if (node.type === 'FunctionDeclaration') named.push([nameOf(node.id), node]);
    if (node.type === 'VariableDeclarator' && node.init) named.push([nameOf(node.id), node.init]);
    if (node.type === 'MethodDefinition') named.push([nameOf(node.key), node.value]);
    childrenOf(node).forEach(visit);
  };
  visit(program);
  for (const [name, node] of named) if (name && names.has(name)) markAll(node);
  return found;
}
