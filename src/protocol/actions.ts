// What the canvas does on a letter key. Each is a command, `sightline.` and its name, so that its key can be changed.

export const ACTIONS = [
  'lookTool',
  'editTool',
  'drawTool',
  'pathTool',
  'measureTool',
  'orientationTool',
  'toggleLimits',
  'toggleInspector',
  'toggleSnapping',
  'nearMisses',
  'nextVertex',
  'previousVertex',
  'addVertex',
  'firstBrokenRule',
  'fit',
] as const;

export type Action = (typeof ACTIONS)[number];

declare module './calls' {
  interface HostCalls {
    /** A key is on its way to VS Code from this canvas, which any command that it runs is then meant for. */
    heardKey(): void;
  }
  interface ViewCalls {
    act(action: Action): void;
  }
}
