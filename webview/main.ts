// Puts the webview together, then tells the extension that it is listening.

import '@vscode/codicons/dist/codicon.css';
import './style.css';
import type { EngineOptions } from '../src/protocol/polygon';
import { App } from './app';
import { installGestures } from './canvas/gestures';
import { installNavigation } from './canvas/navigation';
import { installDebug } from './debug';
import { installEditing } from './editing';
import { host, remembered } from './host';
import { installInspect } from './inspect';
import { installJudging } from './judge';
import { installBlame } from './judge/blame';
import { installNearMisses } from './near';
import { installOrientation } from './measuring/orientation';
import { installRuler } from './measuring/ruler';
import { installDefects } from './polygon/defects';
import { installPicture } from './polygon/picture';
import { installReading } from './polygon/reading';
import { installRepairPreview } from './polygon/repair';
import { installProbe } from './probe';
import { installAsking } from './query/asking';
import { installQueryControls } from './query/controls';
import { installDifference } from './query/difference';
import { installLimits } from './query/limits';
import { installOverview } from './query/overview';
import { installSavedQueries } from './query/saved';
import { installQueryTool } from './query/tool';
import { installWay } from './query/way';
import { installShapes } from './shapes';
import { installLegend } from './ui/legend';
import { installStatus } from './ui/status';
import { installTooltip } from './ui/tooltip';

const app = new App();
const parts = [
  installGestures,
  installNavigation,
  installReading,
  installPicture,
  installShapes,
  installSavedQueries,
  installQueryTool,
  installAsking,
  installQueryControls,
  installLimits,
  installOverview,
  installDefects,
  installRepairPreview,
  installDifference,
  installJudging,
  installBlame,
  installNearMisses,
  installEditing,
  installWay,
  installRuler,
  installOrientation,
  installStatus,
  installTooltip,
  installLegend,
  installInspect,
  installDebug,
  installProbe,
];
for (const install of parts) install(app);

const chosen = remembered<Partial<EngineOptions>>('options', {});
host.handle('options', (options) => {
  app.options.value = options;
  chosen.value = { method: options.method, outerRingOnly: options.outerRingOnly };
});
host.handle('setViewpoint', (viewpoint) => void (app.viewpoint.value = viewpoint));
host.handle('zoomTo', (box) => (box ? app.camera.fit(box) : app.fit()));
host.handle('state', () => app.state);
host.handle('scene', () => app.scene);
host.handle('png', () => app.renderer.snapshot().toDataURL('image/png').split(',')[1]);
host.notify('ready', chosen.value);
