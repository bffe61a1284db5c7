export { BACK_AREA, drawBackKey, drawHeading } from './heading.js';
export { createMenu, menuScreen, openMenu, textButton } from './menu.js';
export { drawPanel } from './panels.js';
export { drawScrollBar } from './skin.js';
export { drawCentred, drawOutlined, Paragraph } from './text.js';
