// Judges the open file's case, or some of its shapes against each other.

import { describeShapes, type Drawing, excerpt, type SavedCase } from '../format';
import { pack } from '../geometry/shape';
import { checkInput, type Piece, shapesOfOutput, taskNamed } from '../judge';
import { writeTest } from '../judge/as-test';
import { refuse } from '../judge/forms/inputs';
import { inputInDrawing, inputInText, piecesOf } from '../judge/reading';
import { judgeSaved } from '../judge/saved';
import type { Operand, Question, Report, Subject } from '../protocol/judging';
import { titleOf } from '../protocol/sheet';
import type { Session, WorkerRpc } from './session';

export function serveJudging(rpc: WorkerRpc, session: Session): void {
  rpc.handle('judge.operands', () =>
    operandsOf(session.opened.drawing).map(({ name, kinds, summary }) => ({ name, kinds, summary })),
  );
  rpc.handle('judge.case', (subject) => caseOf(session.opened.drawing, subject)?.saved);
  rpc.handle('judge.report', (subject) => {
    const found = session.current && caseOf(session.current.drawing, subject);
    session.progress('judging');
    return found && report(found, !subject.question);
  });
  rpc.handle('judge.test', (subject, kind) =>
    writeTest(
      caseOf(session.opened.drawing, subject)?.saved ?? refuse('Open a saved case, or judge some shapes, first.'),
      kind,
    ),
  );
  rpc.handle('judge.input', (name) => {
    const [task, { drawing }, notes] = [taskNamed(name), session.opened, [] as string[]];
    return {
      input: inputInText(task, drawing.text) ?? inputInDrawing(task, drawing, (note) => notes.push(note)),
      notes,
    };
  });
}

function operandsOf(drawing: Drawing): (Operand & { shapes: Piece[] })[] {
  const groups = new Map<unknown, { name: string; shapes: Piece[]; loose?: boolean }>();
  piecesOf(drawing).forEach((shape, index) => {
    const name = titleOf(shape, index - Number(drawing.hasOwnPolygon));
    if (!groups.get(shape.whole ?? shape)?.shapes.push(shape))
      groups.set(shape.whole ?? shape, { name: excerpt(name), shapes: [shape], loose: drawing.found[index].loose });
  });
  return [...groups.values()].map(({ name, shapes, loose }) => ({
    name,
    shapes,
    kinds: loose ? ['points', 'polygon'] : [shapes[0].kind],
    summary: describeShapes(shapes),
  }));
}

interface Found {
  saved: SavedCase;
  title: string;
  notes: string[];
}

function caseOf(drawing: Drawing, { question, rerun }: Subject): Found | undefined {
  if (question) return asked(drawing, question);
  const saved = drawing.own?.case;
  if (!saved) return undefined;
  return {
    saved: rerun ? { ...saved, output: rerun.output, failure: rerun.failure, stderr: rerun.stderr } : saved,
    title: excerpt(saved.task),
    notes: [],
  };
}

function asked(drawing: Drawing, question: Question): Found {
  const [task, operands, notes] = [taskNamed(question.task), operandsOf(drawing), [] as string[]];
  const roles = [task.output.drawn!, ...task.input.roles];
  const [answer, ...given] = [question.output, ...question.inputs].map((index, i) =>
    operands[index]?.kinds.some((kind) => roles[i].kinds.includes(kind))
      ? operands[index]
      : refuse('The shapes have changed. Choose them again.'),
  );
  // Each operand is one whole, called by its place: a, b.
  const shapes = given.flatMap((operand, i) =>
    operand.shapes.map((shape) => ({ ...shape, name: undefined, whole: 'ab'[i] })),
  );
  const input = checkInput(
    task,
    task.input.fromShapes(shapes, (note) => notes.push(note)),
  ) as object;
  if (given.length === 2) notes.push(`a is “${given[0].name}”, and b is “${given[1].name}”.`);
  const [first, ...rest] = [answer, ...given].map(({ name }) => `“${name}”`);
  return {
    saved: { task: task.name, input, output: task.output.drawn!.read(answer.shapes, input) },
    title: task.question!(first, ...rest),
    notes,
  };
}

function report({ saved, title, notes }: Found, drawOutput: boolean): Report {
  const { task, input, ok, findings } = judgeSaved(saved);
  return {
    title,
    ok,
    notes: saved.tolerance === undefined ? notes : [...notes, `The tolerance is ${saved.tolerance}.`],
    findings: findings.map(({ kind, severity, message, shapes }) => ({
      kind,
      severity,
      message,
      shapes: shapes.map(pack),
    })),
    output: drawOutput ? shapesOfOutput(task, input, saved.output).map(pack) : [],
    printed: saved.stderr,
    program: saved.call ?? saved.run,
  };
}
