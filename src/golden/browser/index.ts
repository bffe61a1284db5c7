export { ensureBrowser } from './ensure.js';
export { launchBrowser } from './launch.js';
