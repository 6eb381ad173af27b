// What the API tests share. They run inside the extension host, in an empty workspace folder.

const vscode = require('vscode');

const PATIENCE_MS = 60_000;
const tests = [];

const test = (name, body) => tests.push({ name, body });

const extension = () => vscode.extensions.getExtension('sightline.sightline');

/** The extension's `Sightline` object. */
const sightline = async () => (await extension().activate()).internal;

/** Writes text, bytes or JSON into the workspace. */
async function write(name, content) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  const data = typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content, null, 2);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(data));
  return uri;
}

/** Writes a file and returns its `Canvas`. */
async function openCanvas(name, content) {
  const uri = await write(name, content);
  return (await sightline()).canvases.open(uri);
}

/** Resolves with the first truthy value of a condition. */
async function until(condition) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

async function closeEverything() {
  await vscode.workspace.saveAll(false);
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}

module.exports = { closeEverything, extension, openCanvas, sightline, test, tests, until, write };
