// Real input as WebDriver's actions, for the browsers that Playwright does not drive.
import { commands } from 'vitest/browser';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** A point of the test's frame, in the coordinates of the page around it. */
export function toPage(x, y) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  return { x: frame.left + x * scale, y: frame.top + y * scale };
}

function pointIn(element, position) {
  const isSeen = ({ top, bottom }) => top + bottom > 0 && (top + bottom) / 2 < window.innerHeight;
  if (!isSeen(element.getBoundingClientRect())) {
    element.scrollIntoView({ block: 'nearest' });
  }
  const { left, top, width, height } = element.getBoundingClientRect();
  const { x, y } = toPage(left + (position?.x ?? width / 2), top + (position?.y ?? height / 2));
  return { x: Math.round(x), y: Math.round(y) };
}

const perform = (type, ...actions) => commands.performActions([{ type, id: type, actions }]);

export const movePointer = (point, ...more) =>
  perform('pointer', { type: 'pointerMove', ...point }, ...more);

/** Takes user-event's notation: `a`, `{Enter}`, `{Shift>}` to hold and `{/Shift}` to let go. */
function keyboard(text) {
  const actions = [...text.matchAll(/\{(\/)?(\w+)(>)?\}|./gu)].flatMap(
    ([letter, isRelease, name, isHeld]) => {
      const value = name ? KEYS[name] : letter;
      return [!isRelease && { type: 'keyDown', value }, !isHeld && { type: 'keyUp', value }];
    },
  );
  return perform('key', ...actions.filter(Boolean));
}

export const webDriverInput = {
  keyboard,
  tab: ({ shift } = {}) => keyboard(shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}'),
  copy: () => keyboard('{Control>}c{/Control}'),
  paste: () => keyboard('{Control>}v{/Control}'),
  hover: (element) => movePointer(pointIn(element)),
  click: (element, { position } = {}) =>
    movePointer(
      pointIn(element, position),
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ),
  wheel: (element, { delta }) =>
    perform('wheel', { type: 'scroll', ...pointIn(element), deltaX: 0, deltaY: delta.y }),
};
