import type { Warn } from '../../options/checkOptions.js';
import { isId } from '../../utils/guards.js';
import { createTask, type Task } from '../../utils/task.js';
import type { Reads } from '../field.js';

/** `isOptionEqualToValue` is called for each pair, so only so many items are tried. */
const MAX_COMPARED = 20;

/** Looks for items of the value that fit the options badly. For development builds. */
export function checkValue(
  { props, mapping, selection }: Reads<'mapping' | 'selection'>,
  warn: Warn,
): Task {
  const { options, freeSolo, isOptionEqualToValue: isEqual } = props;
  const { items } = selection;
  const compared = items.length > 1 ? items.slice(0, MAX_COMPARED) : [];
  const ids = items.filter((item) => isId(item) && !(freeSolo && typeof item === 'string'));
  const idsByText = new Map(ids.map((id) => [String(id), id]));
  let listedIds: Set<unknown> | undefined;

  function checkType(option: unknown, position: number) {
    const id = mapping.getValue(option);
    const item = isId(id) ? idsByText.get(String(id)) : undefined;
    if (item === undefined || item === id || selection.indexOf(option) !== -1) {
      return;
    }
    listedIds ??= new Set(options.map(mapping.identify));
    if (!listedIds.has(item)) {
      warn(
        'idType',
        `\`value\` has the ${typeof item} ${String(item)}, but the id of \`options[${position}]\` is a ${typeof id}, so they do not match. Convert the value, or the ids in \`getOptionValue\`.`,
      );
    }
  }

  function checkComparison(option: unknown, position: number) {
    const count = isEqual ? compared.filter((item) => isEqual(option, item as never)).length : 0;
    if (count > 1) {
      warn(
        'comparison',
        `\`isOptionEqualToValue\` matches \`options[${position}]\` with ${count} items of \`value\`. Compare something that is unique, or remove the repeats from \`value\`.`,
      );
    }
  }

  const hasWork = ids.length > 0 || (isEqual && compared.length > 0);
  return createTask(hasWork ? options.length : 0, (position) => {
    const option = options[position];
    if (option != null) {
      checkType(option, position);
      checkComparison(option, position);
    }
  });
}
