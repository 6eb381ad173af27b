// The webview's page. Its policy allows our one script, our styles and the icon font, and nothing else.

import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri, title: string, editable: boolean): void {
  const folder = vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
  const url = (file: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(folder, file));
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `font-src ${webview.cspSource}`,
  ].join('; ');
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${url('main.css')}">
    <title>${title.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</title>
  </head>
  <body data-editable="${editable}">
    <script nonce="${nonce}" src="${url('main.js')}"></script>
  </body>
</html>`;
}
