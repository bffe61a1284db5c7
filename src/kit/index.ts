export type { Host, HostStorage, Scene } from '../element/scene.js';
export type { Input, Pointer } from '../input/types.js';
export { clamp, contains } from '../layout/geometry.js';
export { BUTTONS, CASE_BUTTONS, type Button, type CaseButton, type Rect } from '../layout/types.js';
export { Colour, COLOUR_NAMES } from '../palette/colours.js';
export { LINE_HEIGHT } from '../screen/font.js';
export { dither } from '../screen/raster.js';
export { Screen } from '../screen/screen.js';
export {
  nineSlice,
  parseSprite,
  parseSprites,
  spawn,
  TRANSPARENT,
  type SpawnTable,
  type Sprite,
  type TileMap,
} from '../screen/sprite.js';
export { Ease, flipBook, Tweens, type Curve, type FlipBook, type Tween, type TweenOptions } from './animation.js';
export { Events } from './events.js';
export { copyText, openTextFile, saveTextFile } from './files.js';
export { memoryHost, memoryStorage } from './memory-host.js';
export { button, choice, slider, toggle, type Binding, type Label, type MenuItem } from './menus/items.js';
export { Menu, type MenuAction, type MenuOptions, type MenuSkin } from './menus/menu.js';
export { Scroller } from './menus/scroller.js';
export { SaveError, SaveFile, type SaveFormat, type SaveProblem } from './save-file.js';
export { Mixer, type SoundGroup } from './sound/mixer.js';
export { score, type Instrument, type Part, type Sound } from './sound/score.js';
export type { PlayOptions, Voice } from './sound/voice.js';
export { Switcher, type GameScreen, type Visit } from './switcher.js';
export { measureText, wrapText } from './text.js';
export { Timers, type Timer } from './timers.js';
export { Translator } from './translator.js';
