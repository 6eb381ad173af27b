// The findings of a saved case, or of a question about some shapes: a banner, a list, and their picture. They are judged
// again whenever the text changes.

import type { Report, Subject } from '../../src/protocol/judging';
import { toFailure } from '../../src/protocol/rpc';
import { boxOf } from '../../src/scene/scene';
import { boxOfShape, followsView } from '../../src/scene/shape-marks';
import type { App } from '../app';
import { callWorker, host } from '../host';
import { latestWins, Signal, watch } from '../signal';
import { fill, h, icon } from '../ui/dom';
import { List } from '../ui/list';
import { iconButton } from '../ui/toolkit';
import { layersOf } from './picture';

const ICONS = { error: 'error', remark: 'info' };

const command = (name: string) => (): void => host.notify('command', `sightline.${name}`);
const headline = (kind: string): string => kind[0].toUpperCase() + kind.slice(1).replaceAll('-', ' ');

export function installJudging(app: App): void {
  const subject = new Signal<Subject>({});
  const report = new Signal<Report | undefined>(undefined);
  const chosen = new Signal(0);
  const panel = app.layout.addPanel({ id: 'findings', title: 'Findings', order: 6 });
  const show = (index: number): void => {
    chosen.value = index;
    // A large circle would leave its triangle too small to see.
    const shapes =
      report.value?.findings[index].shapes.filter(
        ({ kind }, i, all) => kind !== 'circle' && (i === 0 || kind !== 'path' || all.length === 1),
      ) ?? [];
    const box = boxOf(
      shapes.flatMap((shape) => boxOfShape(shape) ?? []).map(({ minX, minY, maxX, maxY }) => [minX, minY, maxX, maxY]),
    );
    if (box && (box.minX < box.maxX || box.minY < box.maxY)) app.camera.fit(box);
    else if (box) app.camera.reveal([box.minX, box.minY]);
  };
  const list = new List('Findings', show);
  const [about, detail, printed] = [h('div', { class: 'about' }), h('p'), h('pre', { class: 'printed' })];
  panel.body.append(about, list.element, detail, printed);

  const refresh = latestWins(async () => {
    try {
      report.value =
        subject.value.question || app.sheet.value?.hasCase
          ? await callWorker('judge.report', subject.value)
          : undefined;
      app.layout.notice('unjudged', undefined);
    } catch (error) {
      report.value = undefined;
      const actions = subject.value.question ? [{ text: 'Dismiss', run: () => (subject.value = {}) }] : [];
      app.layout.notice('unjudged', { kind: 'warning', text: `Not judged. ${toFailure(error).message}`, actions });
    }
  });
  subject.on(refresh);
  // A run's output belongs to the input that it was given.
  app.sheet.on(() => (subject.value = { question: subject.value.question }));
  host.handle('judge.show', (next) => void (subject.value = next));
  host.handle('judge.subject', () => subject.value);

  const draw = (): void =>
    app.layers.set(
      'case',
      report.value ? layersOf(report.value, chosen.value, !subject.value.question, app.camera.view.value) : [],
    );
  app.camera.view.on(() => report.value?.findings[chosen.value]?.shapes.some(followsView) && draw());

  watch([report], () => {
    const { title = '', ok, findings = [], notes = [], program, printed: text } = report.value ?? {};
    const { question, rerun } = subject.value;
    panel.present.value = report.value !== undefined;
    // A mesh's points are the input's own.
    app.output.value = report.value?.output.filter(({ kind }) => kind !== 'mesh') ?? [];
    list.setRows(
      findings.map(({ kind, severity, message }) => ({ text: headline(kind), detail: message, icon: ICONS[severity] })),
    );
    chosen.value = 0;
    const whose = rerun ? 'The output of this run' : 'The saved output';
    const verdict = question
      ? `${title} ${ok ? 'Yes' : 'No'}.`
      : findings[0]?.kind === 'no-answer'
        ? `The task is ${title}.`
        : `${whose} is ${ok ? 'right' : 'wrong'} for ${title}.`;
    fill(
      about,
      h('p', {}, verdict),
      program !== undefined && h('p', { class: 'quiet' }, h('code', {}, program)),
      ...notes.map((note) => h('p', { class: 'quiet' }, note)),
    );
    fill(printed, text);
    printed.hidden = !text;
    fill(
      panel.actions,
      !question && iconButton('play', 'Run the program again', command('runCase')),
      !question && iconButton('debug-alt-small', 'Debug the program on this input', command('debugCase')),
      iconButton('fold', 'Shrink this case', command('shrink')),
      iconButton('beaker', 'Copy as a test…', command('copyTest')),
      (question || rerun) && iconButton('save', 'Save as a new case', command('saveCase')),
      question && iconButton('close', 'Stop judging', () => (subject.value = {})),
    );
    app.layout.note('verdict', ok && icon('pass'), ok && verdict);
  });

  watch([report, chosen, app.blame], () => {
    const { ok = true, findings = [] } = report.value ?? {};
    const finding = findings.at(chosen.value);
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    list.select(finding && chosen.value);
    // The banner has the errors.
    detail.textContent = finding?.severity === 'remark' ? finding.message : '';
    const current = chosen.value < errors ? chosen.value : 0;
    const actions = [
      ...(subject.value.question ? [] : [{ text: 'Why?', run: command('blame') }]),
      ...(findings[current]?.shapes.length ? [{ text: 'Zoom to it', run: () => show(current) }] : []),
      ...(errors > 1 ? [{ text: `Next (${current + 1} of ${errors})`, run: () => show((current + 1) % errors) }] : []),
    ];
    const had = app.layout.covered;
    // Blame's banner takes its place, so that the two do not cover the picture.
    app.layout.notice(
      'findings',
      ok || app.blame.value ? undefined : { kind: 'error', text: findings[current].message, actions },
    );
    draw();
    if (app.layout.covered > had) app.camera.refit();
  });
}
