import '../element/index.js';
import { hook } from '../hook/index.js';
import { addNav, setPixelText } from './shared/page-parts.js';

addNav('Play', './');
setPixelText();

const pocketCase = document.querySelector('pocket-case');
if (pocketCase) pocketCase.scene = hook();

// Browsers offer no service worker on plain HTTP, and may refuse one. The game then simply needs the network.
if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  navigator.serviceWorker.register('./service-worker.js').catch((error: unknown) => {
    console.warn('Hook cannot be kept for playing offline:', error);
  });
}
