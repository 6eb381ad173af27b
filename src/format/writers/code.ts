// Shapes as literals in JavaScript, Python and C++: one variable each, with the fields of a `Shape`.

import type { Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { writeNumber } from '../numbers';

const WIDTH = 100;

interface Language {
  preamble: string[];
  brackets: { list: string; point: string };
  field(name: string): string;
  statement(name: string, value: string): string;
  /** Whether a whole number needs a point to be a double. */
  needsPoint: boolean;
}

const LANGUAGES = {
  js: {
    preamble: [],
    brackets: { list: '[]', point: '[]' },
    field: (name) => `${name}: `,
    statement: (name, value) => `const ${name} = ${value};`,
    needsPoint: false,
  },
  python: {
    preamble: [],
    brackets: { list: '[]', point: '()' },
    field: (name) => `"${name}": `,
    statement: (name, value) => `${name} = ${value}`,
    needsPoint: true,
  },
  cpp: {
    preamble: [
      '#include <string>\n#include <vector>\n',
      'struct Point { double x, y; };',
      'struct Shape {\n  std::string kind, name, color;\n  std::vector<Point> points;\n  std::vector<std::vector<Point>> holes;\n  std::vector<std::vector<int>> faces;\n  double radius;\n};\n',
    ],
    brackets: { list: '{}', point: '{}' },
    field: (name) => `.${name} = `,
    statement: (name, value) => `const Shape ${name} = ${value};`,
    needsPoint: true,
  },
} satisfies Record<string, Language>;

/** Words that one of the languages keeps for itself, or that the C++ above takes. */
const RESERVED =
  /^(?:Point|Shape|std|main|shape\d+|None|True|False|NaN|Infinity|and|as|assert|async|auto|await|bool|break|case|catch|char|class|const|continue|debugger|def|default|del|delete|do|double|elif|else|enum|except|explicit|export|extends|extern|false|finally|float|for|friend|from|function|global|goto|if|import|in|inline|instanceof|int|is|lambda|let|long|namespace|new|nonlocal|not|null|operator|or|pass|private|protected|public|raise|register|return|short|signed|sizeof|static|struct|super|switch|template|this|throw|true|try|typedef|typeof|undefined|union|unsigned|using|var|virtual|void|volatile|while|with|xor|yield)$/;

export function writeCode(shapes: readonly Shape[], which: keyof typeof LANGUAGES): string {
  const { preamble, brackets, field, statement, needsPoint }: Language = LANGUAGES[which];
  const number = (value: number): string =>
    writeNumber(value).replace(/^-?\d+$/, (whole) => (needsPoint ? `${whole}.0` : whole));
  const list = (items: string[], indent: string, [open, close] = [...brackets.list]): string => {
    const line = items.length < WIDTH ? open + items.join(', ') + close : '\n';
    if (!line.includes('\n') && line.length + indent.length < WIDTH) return line;
    return `${open}\n${items.map((item) => `${indent}  ${item},\n`).join('')}${indent}${close}`;
  };
  const ring = (points: Ring, indent: string): string =>
    list(
      points.map((point) => brackets.point[0] + point.map(number).join(', ') + brackets.point[1]),
      indent,
    );
  const taken = new Set<string>();
  const statements = shapes.map(({ kind, name, color, points, holes = [], faces, radius }, i) => {
    const variable =
      name !== undefined && /^[a-z]\w*$/i.test(name) && !RESERVED.test(name) && !taken.has(name) ? name : `shape${i}`;
    taken.add(variable);
    const values = {
      kind: JSON.stringify(kind),
      name: name === undefined || name === variable ? undefined : JSON.stringify(name),
      color: color === undefined ? undefined : JSON.stringify(color),
      points: ring(points, '  '),
      holes:
        holes.length === 0
          ? undefined
          : list(
              holes.map((hole) => ring(hole, '    ')),
              '  ',
            ),
      faces:
        faces &&
        list(
          faces.map((face) => list(face.map(String), '    ')),
          '  ',
        ),
      radius: radius === undefined ? undefined : number(radius),
    };
    const fields = Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : field(key) + value));
    return statement(variable, list(fields, '', ['{', '}']));
  });
  return `${[...preamble, ...statements].join('\n')}\n`;
}
