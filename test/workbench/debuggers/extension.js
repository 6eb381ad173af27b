// Stands in for the debuggers' own extensions, which are not on npm: it starts the system's adapters.

const { spawnSync } = require('node:child_process');
const vscode = require('vscode');

const lldb = () => ['lldb-dap-19', 'lldb-dap'].find((name) => !spawnSync(name, ['--help']).error);

const ADAPTERS = {
  debugpy: ({ python }) => [python, '-m', 'debugpy.adapter'],
  'lldb-dap': () => [lldb()],
};

exports.activate = (context) => {
  for (const [type, usual] of Object.entries(ADAPTERS)) {
    context.subscriptions.push(
      vscode.debug.registerDebugAdapterDescriptorFactory(type, {
        createDebugAdapterDescriptor({ configuration }) {
          const [command, ...args] = usual(configuration);
          return new vscode.DebugAdapterExecutable(command, args);
        },
      }),
      // Containers seldom allow it to be turned off.
      vscode.debug.registerDebugConfigurationProvider(type, {
        resolveDebugConfiguration: (_, given) => ({ disableASLR: false, ...given }),
      }),
    );
  }
};
