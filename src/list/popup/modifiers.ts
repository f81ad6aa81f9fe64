// What the kit adds to Popper's placing. As modifiers, they also serve a popper of the app's own.
import { fitViewport, type Modifier } from './fitViewport.js';
import { followField } from './followField.js';

const OWN = [fitViewport, followField];
const extended = new WeakMap<Modifier[], Modifier[]>();

/** The same input gives the same array, since Popper starts over for a new one. */
export function withOwnModifiers(modifiers: Modifier[] | undefined): Modifier[] {
  if (modifiers && !extended.has(modifiers)) {
    extended.set(modifiers, [...OWN, ...modifiers]);
  }
  return modifiers ? extended.get(modifiers)! : OWN;
}
