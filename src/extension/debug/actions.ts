// What can be done with one watch, from its row on the canvas or in the side bar.

import * as vscode from 'vscode';
import { present } from '../../debug/present';
import { shapesOfTracks } from '../../debug/tracks';
import { lossesIn, OUTPUT_FORMATS, writeShapes } from '../../format';
import type { Shape } from '../../geometry/shape';
import { type Rule, RULES, type Watch, type WatchAction } from '../../protocol/debug';
import { report } from '../editing';
import { plain } from '../messages';
import { openNewFile } from '../new-files';
import type { Sightline } from '../sightline';
import { chooseFields } from './fields';
import type { Watches } from './watches';

const MEANINGS: Record<Rule, string> = {
  simple: 'no ring or path meets itself',
  convex: 'every ring is convex',
  ccw: 'every ring runs counter-clockwise',
  cw: 'every ring runs clockwise',
  planar: 'no segments cross, and no faces overlap',
  delaunay: "no triangle's circle holds a corner of another",
};

export async function act(
  sightline: Sightline,
  watches: Watches,
  expression: string,
  action: WatchAction,
): Promise<void> {
  const watch = watches.list.find((one) => one.expression === expression);
  if (!watch) return;
  switch (action) {
    case 'remove':
      return watches.remove(expression);
    case 'forget':
      return watches.change(expression, { stride: undefined, pointsFrom: undefined });
    case 'look':
      watches.display.queried =
        watches.display.queried === expression && !watches.display.canvas?.document ? undefined : expression;
      return watches.moveTo('own');
    case 'fields':
      return chooseFields(expression, () => {
        const outcome = watches.moment.outcomes?.get(expression);
        return outcome && 'value' in outcome ? outcome.value : undefined;
      });
    case 'points': {
      const typed = await vscode.window.showInputBox({
        prompt: plain(`The expression that holds the points which ${expression} indexes`),
        value: watch.pointsFrom,
      });
      return typed?.trim()
        ? watches.change(expression, { pointsFrom: watches.add(typed), stride: undefined })
        : undefined;
    }
    case 'rules': {
      const items = RULES.map((rule) => ({
        label: rule,
        description: MEANINGS[rule],
        picked: watch.rules?.includes(rule),
      }));
      const picked = await vscode.window.showQuickPick(items, {
        canPickMany: true,
        placeHolder: plain(`The rules that ${expression} must keep at every stop`),
      });
      return picked && watches.change(expression, { rules: picked.map(({ label }) => label) });
    }
    case 'save': {
      const stem = expression
        .replace(/[^\p{L}\p{N}_]+/gu, '-')
        .slice(0, 40)
        .replace(/^-|-$/g, '');
      return void (await openNewFile(sightline, stem || 'watch', writeShapes(shapesOf(watch, watches), 'poly.json')));
    }
    case 'copy': {
      const shapes = shapesOf(watch, watches);
      const format = (
        await vscode.window.showQuickPick(
          OUTPUT_FORMATS.map((one) => ({ label: one.title, one })),
          { placeHolder: 'The format to copy in' },
        )
      )?.one;
      if (!format) return;
      await vscode.env.clipboard.writeText(writeShapes(shapes, format.names[0]));
      return void report(lossesIn(format, shapes));
    }
  }
}

function shapesOf(watch: Watch, { moment }: Watches): Shape[] {
  const { whole, doubt } = present(watch, moment);
  if (!whole?.length) throw new Error(`${watch.expression} has no whole shape at this stop.`);
  return shapesOfTracks([{ ...watch, name: watch.expression, shapes: whole, doubt, faults: [] }]);
}
