// The rules of watches, and the validity of their rings, as the canvas's worker finds them. Each is asked once.

import type { Part } from '../../debug/figure';
import type { Presented } from '../../debug/present';
import { describeBreach } from '../../debug/rules';
import type { Breach, Remark, Rule, Watch } from '../../protocol/debug';
import type { Canvas } from '../canvas';

export interface Verdict {
  remarks: Remark[];
  /** What to draw: broken rules, and the defect of what is known to be a ring. */
  faults: Breach[];
  /** Whether a rule of the user's is broken, or cannot be checked on a value that is there. */
  broken: boolean;
}

const known = new WeakMap<Presented, Promise<Verdict>>();

export const ringIn = ({ whole }: Presented): Part | undefined =>
  whole?.length === 1 && whole[0].kind === 'polygon' && whole[0].xy.length >= 6 ? whole[0] : undefined;

export function verdictOn(canvas: Canvas, { rules = [] }: Watch, presented: Presented): Promise<Verdict> {
  const failed = (error: Error): Verdict => (
    known.delete(presented),
    { remarks: [{ severity: 'warning', text: `Not checked. ${error.message}` }], faults: [], broken: false }
  );
  if (!known.has(presented)) known.set(presented, judge(canvas, rules, presented).catch(failed));
  return known.get(presented)!;
}

async function judge({ source }: Canvas, rules: Rule[], presented: Presented): Promise<Verdict> {
  const { whole, summary } = presented;
  if (!whole) {
    const broken = rules.length > 0 && summary !== 'no value' && summary !== 'not read';
    return {
      remarks: broken
        ? [{ severity: 'warning', text: 'Its rules cannot be checked, since it is not read whole.' }]
        : [],
      faults: [],
      broken,
    };
  }
  const ring = rules.includes('simple') ? undefined : ringIn(presented);
  const breaches =
    ring || rules.length > 0 ? await source.call('debug.check', whole, ring ? [...rules, 'simple'] : rules) : [];
  const own = breaches.filter(({ rule }) => rules.includes(rule));
  const defect = breaches.find((breach) => !own.includes(breach));
  const remarks = own.map((breach): Remark => ({
    severity: breach.unchecked ? 'warning' : 'error',
    text: describeBreach(breach),
  }));
  if (own.length === 0 && rules.length > 0)
    remarks.push({ severity: 'info', text: `It keeps its rules: ${rules.join(', ')}.` });
  if (ring && !defect) remarks.push({ severity: 'info', text: 'A valid polygon.' });
  if (defect && ring!.guessed)
    remarks.push({
      severity: 'info',
      text: 'It is not checked as a ring, since only its name says that it is one. Choose “ring” to check it.',
    });
  if (defect && !ring!.guessed) remarks.push({ severity: 'error', text: defect.message });
  return {
    remarks,
    faults: breaches.filter((breach) => !breach.unchecked && (breach !== defect || !ring!.guessed)),
    broken: own.length > 0,
  };
}
