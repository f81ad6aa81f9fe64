// How the input's text got there. The text itself may be the app's, and is not kept here.

export interface TextState {
  /** Whether the user wrote it, which makes it a query. */
  isTyped: boolean;
  /** What a pick left in the input: its label, or the query that found it. Neither is a new value. */
  pick?: { text: string; left: 'label' | 'query'; isShown: boolean };
  /** Whether the last thing entered was a pasted list or a delimiter. */
  followsList?: boolean;
  /** Set while the field has selected the text. A new object selects it again. */
  selection?: object;
}

export type TextEvent =
  | { type: 'typed' | 'cleared' | 'reset' }
  /** A controlled text is not shown at once: it may lag, or be rewritten by the app. */
  | { type: 'picked' | 'valueChanged'; text: string; isShown: boolean; isSame: boolean }
  | { type: 'queryKept'; text: string }
  | { type: 'listEntered' | 'moved' | 'selected' | 'deselected' }
  /** The input has rendered. `isAtRest`: it shows the value's label, and is not in use. */
  | { type: 'shown'; text: string; isAtRest: boolean };

export const UNTOUCHED: TextState = { isTyped: false };

function afterRender(state: TextState, text: string, isAtRest: boolean): TextState {
  const { pick, isTyped } = state;
  if (pick && pick.isShown !== (pick.text.toLowerCase() === text.toLowerCase())) {
    return { ...state, pick: pick.isShown ? undefined : { ...pick, isShown: true } };
  }
  return isTyped && isAtRest ? { ...state, isTyped: false } : state;
}

export function reduceText(state: TextState, event: TextEvent): TextState {
  switch (event.type) {
    case 'typed':
      return { isTyped: true };
    case 'cleared':
    case 'reset':
      return UNTOUCHED;
    case 'picked':
      return {
        isTyped: false,
        pick: { text: event.text, left: 'label', isShown: event.isShown },
        // As in the DOM, only another text ends a selection.
        selection: event.isSame ? state.selection : undefined,
      };
    case 'valueChanged':
      // This is the value that the pick brought.
      return state.pick?.left === 'label'
        ? reduceText(state, { ...event, type: 'picked', isSame: true })
        : UNTOUCHED;
    case 'queryKept':
      return { ...state, pick: { text: event.text, left: 'query', isShown: true } };
    case 'listEntered':
      return { ...state, followsList: true };
    case 'moved':
      return { ...state, followsList: false };
    case 'selected':
      return { ...state, selection: {} };
    case 'deselected':
      return { ...state, selection: undefined };
    case 'shown':
      return afterRender(state, event.text, event.isAtRest);
  }
}
