const assert = require('node:assert/strict');
const vscode = require('vscode');
const { extension, openCanvas, sightline, test, until, write } = require('./support');

// prettier-ignore
const ROOM = { vertices: [[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]], queries: [{ point: [3, 1] }] };

const activeTab = () => vscode.window.tabGroups.activeTabGroup.activeTab;
const areaOn = async (canvas) => (await canvas.call('state')).answer?.view?.area;

test('a polygon file opens on the canvas by default, and other JSON does not', async () => {
  await sightline();
  await vscode.commands.executeCommand('vscode.open', await write('default.poly.json', ROOM));
  await until(() => activeTab()?.input.viewType === 'sightline.polygon');
  await vscode.commands.executeCommand('vscode.open', await write('other.json', ROOM));
  await until(() => activeTab()?.label === 'other.json');
  assert.ok(activeTab().input instanceof vscode.TabInputText);
});

test('every command in the manifest is registered', async () => {
  await sightline();
  const registered = await vscode.commands.getCommands();
  const declared = extension().packageJSON.contributes.commands.map(({ command }) => command);
  assert.deepEqual(
    declared.filter((command) => !registered.includes(command)),
    [],
  );
});

test('the text and the preview open beside each other', async () => {
  const uri = await write('side.poly.json', ROOM);
  await vscode.commands.executeCommand('sightline.openAsText', uri);
  assert.equal(vscode.window.activeTextEditor.document.uri.path, uri.path);
  await vscode.commands.executeCommand('sightline.openPreviewToSide');
  const [canvas] = (await sightline()).canvases.showing(uri);
  await until(async () => (await areaOn(canvas)) === 10);
  assert.equal(canvas.panel.viewColumn, vscode.window.activeTextEditor.viewColumn + 1);
});

test('a worker that dies is replaced, and answers for the same polygon', async () => {
  const workers = [];
  const note = (worker) => workers.push(worker);
  process.on('worker', note);
  const { source } = await openCanvas('dies.poly.json', { vertices: ROOM.vertices });
  source.configure({ method: 'direct' });
  await workers.at(-1).terminate();
  const { view } = await source.call('query', { point: [3, 1] });
  process.off('worker', note);
  assert.deepEqual([view.area, view.used, workers.length], [10, 'direct', 2]);
});

test('the settings become the options of open polygons', async () => {
  const { source } = await openCanvas('settings.poly.json', ROOM);
  const settings = vscode.workspace.getConfiguration('sightline');
  await settings.update('method', 'direct', true);
  await settings.update('r', 3, true);
  assert.deepEqual([source.options.method, source.options.r], ['direct', 3]);
  assert.equal((await source.call('query', { vertex: 0 })).view.used, 'direct');
  for (const key of ['method', 'r']) await settings.update(key, undefined, true);
});

test('a canvas with no document shows layers, and answers for a polygon that it is given', async () => {
  const canvas = (await sightline()).canvases.create('Scratch');
  canvas.setLayers('test', [
    { id: 'test.dots', fit: true, shapes: [{ kind: 'points', xy: Float64Array.of(0, 0, 4, 4) }] },
  ]);
  const { layers } = await canvas.call('scene');
  assert.deepEqual([...layers.find(({ id }) => id === 'test.dots').shapes[0].xy], [0, 0, 4, 4]);
  await canvas.source.load(JSON.stringify({ vertices: ROOM.vertices }));
  canvas.notify('setViewpoint', { vertex: 0 });
  await until(async () => (await areaOn(canvas)) === 12);
});
