// Starts the adapter that a launch configuration names in `adapter`.

const vscode = require('vscode');

exports.activate = (context) => {
  const factory = {
    createDebugAdapterDescriptor: ({ configuration: { adapter } }) =>
      new vscode.DebugAdapterExecutable(adapter[0], adapter.slice(1)),
  };
  for (const type of ['debugpy', 'lldb-dap'])
    context.subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory(type, factory));
};
