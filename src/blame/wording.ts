// A verdict in words.

import { counted } from '../format';
import { listed, showPoint } from '../repair/wording';
import type { Blame, Sign } from '.';

const ADVICE = {
  javascript: "Decide such tests exactly, with orient2d and incircle from npm's robust-predicates.",
  python: "Decide such tests exactly, by turning the coordinates into Fraction from Python's fractions.",
};

const signed = (value: number): string =>
  value === 0 ? 'exactly 0' : `${Number(value.toPrecision(3))} (${value > 0 ? 'positive' : 'negative'})`;

export const adviceFor = ({ language = 'javascript' }: Blame): string => ADVICE[language];

/** What the verdict means, without the signs. */
export function headlineOf({ verdict, signs, wrong = 0, tested }: Blame): string {
  if (verdict === 'passes') return 'The program gets this case right.';
  const others =
    wrong > signs.length
      ? ` ${counted(wrong - signs.length, 'other test')} went the wrong way too, and did no harm.`
      : '';
  if (verdict === 'rounding')
    return `Rounding is the cause: ${signs.length === 1 ? 'correcting one test alone mends the answer' : `correcting ${signs.length} tests together mends the answer, and none of them can be left out`}.${others}`;
  const seen = !tested
    ? 'No sum or product was tested in JavaScript or Python, so the geometry may be in compiled code.'
    : wrong === 0
      ? 'Every tested sum and product had its true sign.'
      : `With ${counted(wrong, 'wrong sign')} corrected, it still fails.`;
  return `No sign that Sightline can see is the cause. ${seen} Look for a fault of logic, an epsilon, or a rounded value such as an intersection point, a quotient or an angle.`;
}

export function describeSign({ expression, computed, exact, points }: Sign): string {
  const about = points.length > 0 ? `, for ${listed(points.map(showPoint))}` : '';
  return `${expression} came out as ${signed(computed)}, but is ${signed(exact)}${about}.`;
}

/** If that is not the line of the arithmetic. */
export const testOf = ({ file, line, test }: Sign): Sign['test'] | undefined =>
  test.file !== file || test.line !== line ? test : undefined;
