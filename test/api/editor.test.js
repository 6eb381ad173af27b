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
  const { commands, keybindings } = extension().packageJSON.contributes;
  const declared = [...commands, ...keybindings].map(({ command }) => command);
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
  const shapes = [{ kind: 'points', xy: Float64Array.of(0, 0, 4, 4), ringStarts: [0] }];
  canvas.notify('debug.list', { rows: [], tracks: [{ name: 'dots', color: 0, shapes, faults: [] }] });
  const { layers } = await canvas.call('scene');
  assert.deepEqual([...layers.find(({ id }) => id === 'debug.dots').shapes[0].xy], [0, 0, 4, 4]);
  await canvas.source.load(JSON.stringify({ vertices: ROOM.vertices }));
  canvas.notify('setViewpoint', { vertex: 0 });
  await until(async () => (await areaOn(canvas)) === 12);
});

test('long work shows as busy and can be cancelled, and the next call is answered', async () => {
  const { source } = await openCanvas('slow.poly.json', { vertices: ROOM.vertices });
  const n = 1_000_000;
  const star = Array.from({ length: n }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => (2 + (i % 2)) * wave((6 * i) / n)),
  );
  const busy = new Promise((resolve) =>
    source.progress.onDidChange((work) => work?.done !== undefined && resolve(work)),
  );
  const reading = source.load(JSON.stringify(star), source.reading.version);
  assert.match((await busy).task, /reading|checking/);
  source.cancel();
  assert.match((await reading).problems[0].message, /cancelled/);
  assert.equal((await source.call('query', { point: [3, 1] })).view.area, 10);
});

test('work stops when its viewpoint is given up, and when its tab is closed', async () => {
  const n = 200_000;
  const vertices = Array.from({ length: n }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => (1000 + (i % 2) / 100) * wave((2 * Math.PI * i) / n)),
  );
  const canvas = await openCanvas('unwanted.poly.json', { vertices });
  const { source } = canvas;
  source.configure({ method: 'boundary-optimal' });
  const outcomes = [];
  const request = source.request.bind(source);
  source.request = (name, ...params) => {
    const ticket = request(name, ...params);
    const note = (outcome) => name === 'packedQuery' && outcomes.push([params[0].vertex, outcome]);
    ticket.result.then(
      () => note('answered'),
      ({ code }) => note(code),
    );
    return ticket;
  };
  const working = () => new Promise((resolve) => source.progress.onDidChange((work) => work && resolve()));
  canvas.notify('setViewpoint', { vertex: 1 });
  await working();
  canvas.notify('setViewpoint', { vertex: 2 });
  await until(() => outcomes.length === 1);
  await working();
  const idle = new Promise((resolve) => source.progress.onDidChange((work) => work || resolve()));
  canvas.panel.dispose();
  await idle;
  assert.deepEqual(outcomes, [
    [1, 'withdrawn'],
    [2, 'withdrawn'],
  ]);
});

test('defects are diagnostics on the text of their vertices, and go when the file is repaired', async () => {
  const uri = await write('defects.poly.json', '{"vertices": [[0,0], [4,0], [4.0,0], [4,4], [9,4], [4,4], [0,4]]}');
  await vscode.commands.executeCommand('sightline.openAsText', uri);
  const { document } = vscode.window.activeTextEditor;
  const found = () =>
    vscode.languages
      .getDiagnostics(uri)
      .filter(({ source }) => source === 'Sightline')
      .map(({ range, severity }) => `${vscode.DiagnosticSeverity[severity]} ${document.getText(range)}`);
  await until(() => found().length > 0);
  assert.deepEqual(found().sort(), ['Error [9,4]', 'Warning [4.0,0]']);
  await vscode.commands.executeCommand('sightline.repair');
  assert.equal(document.getText(), '{"vertices": [[0,0], [4,0], [4,4], [0,4]]}');
  assert.deepEqual(found(), []);
});

test('a quick fix that was offered for an older text changes nothing', async () => {
  const { document, source } = await openCanvas('stale.poly.json', '[[0,0], [4,0], [4,0], [0,4]]');
  const range = new vscode.Range(0, 0, 0, 30);
  const actions = await vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range);
  const { command } = actions.find(({ title }) => title === 'Drop this duplicate');
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 1), '[-1,1], ');
  await vscode.workspace.applyEdit(edit);
  await source.current();
  await vscode.commands.executeCommand(command.command, ...command.arguments);
  assert.equal(document.getText(), '[[-1,1], [0,0], [4,0], [4,0], [0,4]]');
});

test('a file in UTF-16 with a byte-order mark, CRLF and quoted numbers reads like a clean one', async () => {
  const text = `\ufeff{\r\n"Vertices": ${JSON.stringify(ROOM.vertices.map(([x, y]) => ({ x: `${x}`, y })))},\r\n}`;
  const { source } = await openCanvas('utf16.poly.json', Buffer.from(text, 'utf16le'));
  assert.deepEqual([...source.reading.polygon.xy], ROOM.vertices.flat());
});

test('every example opens, and all of its queries are inside it', async () => {
  const folder = vscode.Uri.joinPath(extension().extensionUri, 'examples');
  const names = (await vscode.workspace.fs.readDirectory(folder)).flatMap(
    ([name]) => /^(.*)\.poly\.json$/.exec(name)?.[1] ?? [],
  );
  assert.ok(names.length >= 5);
  for (const name of names) {
    await vscode.commands.executeCommand('sightline.newFromExample', name);
    const { source } = (await sightline()).canvases.active;
    const { valid, queries = [] } = source.reading.polygon ?? { valid: source.reading.sheet.hasCase };
    assert.deepEqual([source.name, valid], [`${name}.poly.json`, name !== 'broken']);
    for (const { viewpoint } of valid ? queries : []) assert.ok((await source.call('query', viewpoint)).view, name);
  }
});

test('a selection in the terminal is drawn, and the clipboard keeps its text', async () => {
  const { canvases } = await sightline();
  const printed = new vscode.EventEmitter();
  const pty = { onDidWrite: printed.event, open: () => printed.fire('((0, 0), (5, 0), (0, 4))\r\n'), close() {} };
  const terminal = vscode.window.createTerminal({ name: 'program', pty });
  terminal.show();
  await until(async () => {
    await vscode.commands.executeCommand('workbench.action.terminal.selectAll');
    await vscode.commands.executeCommand('workbench.action.terminal.copySelection');
    return (await vscode.env.clipboard.readText()).includes('(5, 0)');
  });
  await vscode.env.clipboard.writeText('mine');
  await vscode.commands.executeCommand('sightline.drawFromTerminal', terminal);
  const { name, reading } = canvases.active.source;
  assert.deepEqual([name, ...reading.polygon.xy], ['Terminal', 0, 0, 5, 0, 0, 4]);
  assert.equal(await vscode.env.clipboard.readText(), 'mine');
  terminal.dispose();
});
