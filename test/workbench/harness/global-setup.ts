export { prepareExtension as setup } from '../../../scripts/lib/workbench.mjs';
