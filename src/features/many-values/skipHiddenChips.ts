import type { KeyHandler } from '../../field/keys/handleKeys.js';

/** Left from the first chip on show goes to the input. MUI would first look for each hidden chip. */
export const skipHiddenChips: KeyHandler = (event) => {
  const index = Number((event.target as Element).getAttribute('data-item-index'));
  return (
    event.key === 'ArrowLeft' &&
    index > 0 &&
    !event.currentTarget.querySelector(`[data-item-index="${index - 1}"]`)
  );
};
