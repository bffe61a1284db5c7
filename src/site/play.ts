import '../element/index.js';
import { hook } from '../hook/index.js';

const pocketCase = document.querySelector('pocket-case');
if (pocketCase) pocketCase.scene = hook();
