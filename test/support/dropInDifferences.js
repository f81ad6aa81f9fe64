// Where the kit differs from MUI on purpose. `row` quotes docs/migrating.md, `only` names what may
// differ, and `when` is given the step that differs, what each component did, and the states before.
import { isDeepStrictEqual as isEqual } from 'node:util';
import { major } from '@mui/material/version';

const call = (seen, name) => seen.calls.find(([each]) => each === name);
const reasonOf = (seen) => call(seen, 'onChange')?.[3];
const isEnter = (step) => step === '{Enter}';
const isNewQuery = ({ kit }) => ['input', 'clear'].includes(call(kit, 'onInputChange')?.[3]);
const endsQuery = ({ props, before, kit }) => props.multiple && before?.text && kit.text === '';
const isOpening = ({ before, kit }) => kit.isOpen && !before?.isOpen;
const removesUnfocused = ({ step, before, kit }) =>
  step.press === '.MuiChip-deleteIcon' && before?.hasFocus === false && kit.hasFocus;

export const DIFFERENCES = [
  {
    row: 'The list goes to the selected option when it opens',
    only: ['active'],
    when: (facts) => isOpening(facts) && facts.kit.selected.includes(facts.kit.active),
  },
  {
    row: 'or a single value changes',
    only: ['active'],
    when: ({ props, step, kit }) => !props.multiple && step.props?.value === kit.active,
  },
  {
    row: 'and to the top on each new query',
    only: ['active'],
    when: (facts) =>
      (isNewQuery(facts) || endsQuery(facts)) &&
      (facts.props.autoHighlight ? facts.kit.active !== null : facts.kit.active === null),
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
    row: 'Enter always picks the highlighted row',
    when: ({ props, step, before, mui }) =>
      props.freeSolo && isEnter(step) && before?.active && reasonOf(mui) !== 'selectOption',
  },
  {
    row: 'do not take the label of a pick as free text',
    when: ({ step, before, kit, mui }) =>
      isEnter(step) &&
      before &&
      call(before, 'onChange') &&
      reasonOf(mui) === 'createOption' &&
      !reasonOf(kit),
  },
  {
    row: 'even if the app has refused the pick',
    when: ({ props, earlier, kit, mui }) =>
      props.freeSolo &&
      ['createOption', 'blur'].includes(reasonOf(mui)) &&
      call(mui, 'onChange')[2] ===
        earlier.map((seen) => call(seen, 'onChange')).findLast(Boolean)?.[2] &&
      !reasonOf(kit),
  },
  {
    row: 'while the text finds the row of any value',
    only: ['calls'],
    when: ({ props, step, kit }) =>
      props.multiple && isEnter(step) && kit.selected.length > 0 && kit.calls.length === 0,
  },
  {
    row: 'text that finds no row always goes on to submit',
    only: ['calls', 'rows', 'active'],
    when: ({ props, before, kit }) =>
      !props.multiple &&
      reasonOf(kit) === 'createOption' &&
      before.rows.length === 0 &&
      call(kit, 'onSubmit'),
  },
  {
    row: 'and so does removing a chip',
    only: ['active'],
    when: ({ props, before, kit }) =>
      props.multiple && reasonOf(kit) === 'removeOption' && kit.active === before?.active,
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
    when: ({ props, step, kit, mui }) =>
      props.includeInputInList &&
      ['{PageUp}', '{PageDown}'].includes(step) &&
      kit.active === kit.rows.at(step === '{PageUp}' ? 0 : -1) &&
      mui.active === null,
  },
  {
    row: 'nor the text that found it',
    when: ({ props, before, kit, mui }) =>
      props.autoSelect &&
      props.blurOnSelect &&
      reasonOf(kit) === 'selectOption' &&
      mui.calls.some(
        ([, , , reason, details]) => reason === 'blur' && details?.option === before?.text,
      ),
  },
  {
    row: 'A pick or a new single value ends the query',
    only: ['rows', 'active', 'selected'],
    when: ({ props, kit, mui }) =>
      !props.multiple && kit.rows.length > mui.rows.length && !isNewQuery({ kit }),
  },
  {
    row: '`autoSelect` never deselects a row',
    when: ({ props, mui }) =>
      props.autoSelect && reasonOf(mui) === 'removeOption' && call(mui, 'onChange')[1] === 'blur',
  },
  {
    row: '`autoSelect` does not report a pick again',
    only: ['calls'],
    when: ({ props, kit }) => props.autoSelect && props.blurOnSelect && call(kit, 'onChange'),
  },
  {
    row: 'completes as you type, on MUI 5 too',
    only: ['text'],
    when: ({ props, kit }) =>
      major === 5 && props.autoComplete && props.autoHighlight && kit.text === kit.active,
  },
  {
    row: 'A change of the value does not wipe text that is being typed',
    when: ({ props, before, kit, mui }) =>
      kit.text !== '' &&
      (kit.text === before?.text || (props.autoComplete && before?.text === before?.active)) &&
      mui.calls.some(([name, type]) => name === 'onInputChange' && type === null),
  },
  {
    row: 'After a touch scroll, no row is active',
    when: ({ step, kit }) => step.swipe !== undefined && reasonOf(kit) !== 'selectOption',
  },
  {
    row: 'A `readOnly` field takes nothing',
    when: ({ props, step, kit, mui }) =>
      props.readOnly && (isEnter(step) || reasonOf(mui) === 'blur') && !call(kit, 'onChange'),
  },
  {
    row: 'While there is text, Left and Right move the caret',
    // MUI goes to a chip, which leaves the input: the list closes, and the text is dropped or taken.
    only: ['hasFocus', 'text', 'calls', 'chips', 'isOpen', 'rows', 'selected', 'active'],
    when: ({ props, step, before, kit }) =>
      props.multiple &&
      ['{ArrowLeft}', '{ArrowRight}'].includes(step) &&
      before?.text &&
      isEqual(kit, { ...before, step, calls: [] }),
  },
  {
    row: 'Removing a chip with the mouse focuses the input',
    only: ['hasFocus'],
    when: removesUnfocused,
  },
  {
    row: 'Removing a chip with the mouse focuses the input',
    only: ['hasFocus', 'calls', 'isOpen', 'rows', 'selected', 'active'],
    when: (facts) => facts.props.openOnFocus && isOpening(facts) && removesUnfocused(facts),
  },
  {
    row: 'A render keeps the active row',
    only: ['active'],
    when: ({ step, before, kit }) =>
      step.props &&
      (!('value' in step.props) || kit.selected.length === 0) &&
      kit.active === before?.active,
  },
];
