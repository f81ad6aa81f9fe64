// Where the kit differs from MUI on purpose. `row` quotes docs/migrating.md, `only` names what may
// differ, and `when` is given the step that differs, what each component did, and the states before.
import { isDeepStrictEqual as isEqual } from 'node:util';
import { major } from '@mui/material/version';

const callsOf = (seen, name) => seen.calls.filter(([each]) => each === name);

/** What differs after a step: parts of the page, callbacks by their names, or only their `order`. */
export function findDiffering({ mui, kit }) {
  const parts = Object.keys(kit).filter(
    (part) => part !== 'calls' && !isEqual(kit[part], mui[part]),
  );
  const called = new Set([...mui.calls, ...kit.calls].map(([name]) => name));
  const callbacks = [...called].filter((name) => !isEqual(callsOf(kit, name), callsOf(mui, name)));
  const isReordered = callbacks.length === 0 && !isEqual(kit.calls, mui.calls);
  return [...parts, ...callbacks, ...(isReordered ? ['order'] : [])];
}

const call = (seen, name) => callsOf(seen, name)[0];
const reasonOf = (seen) => call(seen, 'onChange')?.[3];
const isEnter = (step) => step === '{Enter}';
const isNewQuery = ({ kit }) => ['input', 'clear'].includes(call(kit, 'onInputChange')?.[3]);
const endsQuery = ({ props, before, kit }) => props.multiple && before?.text && kit.text === '';
const isOpening = ({ before, kit }) => kit.isOpen && !before?.isOpen;
const removesUnfocused = ({ step, before, kit }) =>
  step.press === '.MuiChip-deleteIcon' && before?.hasFocus === false && kit.hasFocus;
const doesNothing = ({ step, before, kit }) => isEqual(kit, { ...before, step, calls: [] });
const isLoading = ({ props, kit }) => props.loading && kit.isOpen && kit.rows.length === 0;
const beginsWith = (label, text) => label.toLowerCase().startsWith(text.toLowerCase());

/** Whether the row has been active ever since a key or the pointer went to it. */
function wentTo(row, earlier) {
  const since = earlier.slice(earlier.findLastIndex(({ active }) => active !== row) + 1);
  return row !== null && since.some((seen) => call(seen, 'onHighlightChange'));
}

/** Whether a key that moves came on the open list since it last had rows or another text. */
function hasWaitingMove({ props, earlier, before }) {
  const isSame = ({ isOpen, rows, text }) => isOpen && rows.length === 0 && text === before.text;
  const since = earlier.slice(earlier.findLastIndex((seen) => !isSame(seen)) + 1);
  const wasOpen = props.openOnFocus && since.length === earlier.length;
  return since.slice(wasOpen ? 0 : 1).some(({ step }) => /Up|Down|Home|End/.test(step));
}

const TEXT = ['text', 'onInputChange'];
const ROWS = ['rows', 'selected', 'active'];
const VALUE = ['onChange', 'chips'];
/** All that follows from one component taking a value that the other does not take. */
const PICK = [...VALUE, ...TEXT, ...ROWS, 'isOpen', 'onClose'];

export const DIFFERENCES = [
  {
    row: 'The list goes to the selected option when it opens or a single value changes',
    only: ['active'],
    when: ({ props, step, before, kit }) =>
      kit.selected.includes(kit.active) &&
      (isOpening({ before, kit }) || (!props.multiple && step.props?.value === kit.active)),
  },
  {
    row: 'and to the top on each new query',
    only: ['active'],
    when: (facts) =>
      (isNewQuery(facts) || endsQuery(facts)) &&
      (facts.props.autoHighlight ? facts.kit.active !== null : facts.kit.active === null),
  },
  {
    row: 'some rows do not light up',
    only: ['active', 'text'],
    when: ({ props, kit, mui }) =>
      props.freeSolo &&
      (kit.text === mui.text || (props.autoComplete && mui.text === mui.active)) &&
      kit.text !== '' &&
      kit.active === null &&
      kit.rows.every(
        (row) =>
          !beginsWith(row, kit.text) ||
          props.getOptionDisabled?.(row) ||
          (kit.selected.includes(row) && row.length > kit.text.length),
      ),
  },
  {
    row: 'Typing that leaves the query as it was',
    only: ['active'],
    when: ({ props, before, kit }) =>
      isNewQuery({ kit }) &&
      kit.active === before?.active &&
      (kit.text.trim() === before.text.trim() ||
        (kit.text === '' && [props.value, ...before.selected].includes(before.text))),
  },
  {
    row: 'A render keeps the active row for as long as it is listed, and so does removing a chip',
    only: ['active'],
    when: ({ props, step, before, kit }) =>
      kit.active === before?.active &&
      (step.props
        ? !('value' in step.props) || kit.selected.length === 0
        : props.multiple && reasonOf(kit) === 'removeOption'),
  },
  {
    row: 'the row that takes the place of a picked one is active',
    only: ['active'],
    when: ({ props, before, kit }) =>
      props.filterSelectedOptions &&
      reasonOf(kit) === 'selectOption' &&
      kit.active === (kit.rows[before?.rows.indexOf(before.active)] ?? kit.rows.at(-1)),
  },
  {
    row: 'PageUp and PageDown stop at the ends of the list',
    only: ['active', 'onHighlightChange', 'text'],
    when: ({ props, step, kit, mui }) =>
      props.includeInputInList &&
      ['{PageUp}', '{PageDown}'].includes(step) &&
      kit.active === kit.rows.at(step === '{PageUp}' ? 0 : -1) &&
      mui.active === null &&
      (props.autoComplete || kit.text === mui.text),
  },
  {
    row: 'After a touch scroll, no row is active',
    only: ['active'],
    when: ({ step, kit }) => step.swipe !== undefined && kit.active === null,
  },
  {
    row: 'After a touch scroll, no row is active',
    only: [...PICK, 'hasFocus'],
    when: ({ step, before, kit, mui }) =>
      step.swipe !== undefined &&
      major < 9 &&
      [undefined, 'createOption'].includes(reasonOf(kit)) &&
      (reasonOf(mui) ? reasonOf(mui) !== 'createOption' : before.rows.length > 0),
  },
  {
    row: 'Enter always picks the highlighted row',
    only: [...VALUE, ...TEXT, ...ROWS, 'onClose'],
    when: ({ props, step, before, kit, mui }) =>
      props.freeSolo &&
      isEnter(step) &&
      before?.active &&
      call(kit, 'onChange')?.[4].option === before.active &&
      reasonOf(mui) !== 'selectOption',
  },
  {
    row: 'also where MUI would only submit',
    only: ['onSubmit', ...PICK, 'hasFocus'],
    when: ({ props, step, before, kit, mui }) =>
      props.freeSolo &&
      isEnter(step) &&
      before?.active &&
      isEqual(mui.calls, [['onSubmit']]) &&
      !call(kit, 'onSubmit') &&
      [undefined, before.active].includes(call(kit, 'onChange')?.[4].option),
  },
  {
    row: 'an Enter on a list that is still loading waits for it',
    only: ['onSubmit', ...PICK, 'hasFocus'],
    when: (facts) =>
      isEnter(facts.step) &&
      isLoading(facts) &&
      (facts.props.autoHighlight || hasWaitingMove(facts)) &&
      facts.kit.calls.length === 0,
  },
  {
    row: 'Arrow keys on a list that is still loading',
    only: ['active', 'onHighlightChange', 'text'],
    when: (facts) =>
      facts.step.props &&
      hasWaitingMove(facts) &&
      call(facts.kit, 'onHighlightChange') &&
      (facts.props.autoComplete || facts.kit.text === facts.mui.text),
  },
  {
    row: 'never a row that is no longer listed',
    only: [...VALUE, ...TEXT, ...ROWS],
    when: ({ props, before, mui }) =>
      props.disableCloseOnSelect &&
      before?.rows.length === 0 &&
      callsOf(mui, 'onChange').some(([, , , , details]) => details && !details.option),
  },
  {
    row: 'Enter deselects only a row that the user went to',
    only: [...VALUE, ...TEXT, ...ROWS, 'onClose'],
    when: ({ step, before, earlier, kit, mui }) =>
      isEnter(step) &&
      reasonOf(mui) === 'removeOption' &&
      !reasonOf(kit) &&
      !wentTo(before.active, earlier),
  },
  {
    row: 'do not take the label of a pick as free text, even if the app has refused the pick',
    only: ['onChange', 'onClose', 'isOpen', ...ROWS],
    when: ({ props, earlier, kit, mui }) =>
      props.freeSolo &&
      ['createOption', 'blur'].includes(reasonOf(mui)) &&
      call(mui, 'onChange')[2] ===
        earlier.map((seen) => call(seen, 'onChange')).findLast(Boolean)?.[2] &&
      !reasonOf(kit),
  },
  {
    row: 'A `readOnly` field takes nothing',
    only: [...VALUE, ...TEXT, 'onClose'],
    when: ({ props, step, kit, mui }) =>
      props.readOnly && (isEnter(step) || reasonOf(mui) === 'blur') && !reasonOf(kit),
  },
  {
    row: 'A pick or a new single value ends the query',
    only: ROWS,
    when: ({ props, kit, mui }) =>
      !props.multiple &&
      !isNewQuery({ kit }) &&
      kit.rows.length > mui.rows.length &&
      kit.rows.length >= props.options.length - (props.filterSelectedOptions ? 1 : 0),
  },
  {
    row: '`autoSelect` never deselects a row',
    only: [...VALUE, 'onClose'],
    when: ({ props, mui }) =>
      props.autoSelect &&
      callsOf(mui, 'onChange').some(([, type, , why]) => type === 'blur' && why === 'removeOption'),
  },
  {
    row: '`autoSelect` does not report a pick again, nor the text that found it',
    only: [...VALUE, ...TEXT, 'onClose'],
    when: ({ props, step, kit, mui }) =>
      props.autoSelect &&
      props.blurOnSelect &&
      (isEnter(step) || typeof step !== 'string') &&
      !kit.hasFocus &&
      isEqual(
        callsOf(kit, 'onChange'),
        callsOf(mui, 'onChange').filter(([, type]) => type !== 'blur'),
      ),
  },
  {
    row: 'completes as you type, on MUI 5 too',
    only: ['text'],
    when: ({ props, kit }) =>
      major === 5 && props.autoComplete && props.autoHighlight && kit.text === kit.active,
  },
  {
    row: 'a pick always takes the completed label out of the input',
    only: ['text'],
    when: ({ props, before, kit, mui }) =>
      props.autoComplete &&
      props.multiple &&
      reasonOf(kit) &&
      kit.text === '' &&
      mui.text === before?.active,
  },
  {
    row: 'A change of the value does not wipe text that is being typed',
    only: [...TEXT, ...ROWS],
    when: ({ props, before, kit, mui }) =>
      kit.text !== '' &&
      (kit.text === before?.text || (props.autoComplete && before?.text === before?.active)) &&
      callsOf(mui, 'onInputChange').some(([, type]) => type === null),
  },
  {
    row: 'While there is text, Left and Right move the caret',
    // MUI goes to a chip, which leaves the input: the list closes, and the text is dropped or taken.
    only: [...PICK, 'hasFocus'],
    when: (facts) =>
      facts.props.multiple &&
      ['{ArrowLeft}', '{ArrowRight}'].includes(facts.step) &&
      facts.before?.text &&
      doesNothing(facts),
  },
  {
    row: 'Removing a chip with the mouse focuses the input',
    only: ['hasFocus'],
    when: removesUnfocused,
  },
  {
    row: 'Removing a chip with the mouse focuses the input',
    only: ['onOpen', 'isOpen', ...ROWS],
    when: (facts) => facts.props.openOnFocus && isOpening(facts) && removesUnfocused(facts),
  },
];
