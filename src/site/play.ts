import '../element/index.js';
import { hook } from '../hook/index.js';
import { addNav } from './shared/nav.js';
import { setPixelText } from './shared/pixel-text.js';

addNav('Play', './');
setPixelText();

const pocketCase = document.querySelector('pocket-case');
if (pocketCase) pocketCase.scene = hook();
