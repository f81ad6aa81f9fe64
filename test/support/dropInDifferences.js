// Where the kit differs from MUI on purpose. `row` quotes docs/migrating.md, `only` names what may
// differ, and `when` is given the step that differs, what each component did, and the state before.
import { major } from '@mui/material/version';

const call = (seen, name) => seen.calls.find(([each]) => each === name);
const reasonOf = (seen) => call(seen, 'onChange')?.[3];
const isEnter = (step) => step === '{Enter}';
const isNewQuery = ({ kit }) => ['input', 'clear'].includes(call(kit, 'onInputChange')?.[3]);
const isOpening = ({ before, kit }) => kit.isOpen && !before?.isOpen;

export const DIFFERENCES = [
  {
    row: 'The list goes to the selected option when it opens',
    only: ['active'],
    when: (facts) => isOpening(facts) && facts.kit.selected.includes(facts.kit.active),
  },
  {
    row: 'and to the top on each new query',
    only: ['active'],
    when: (facts) =>
      isNewQuery(facts) &&
      (facts.props.autoHighlight ? facts.kit.active !== null : facts.kit.active === null),
  },
  {
    row: 'Enter always picks the highlighted row',
    when: ({ props, step, before, mui }) =>
      props.freeSolo && isEnter(step) && before?.active && reasonOf(mui) !== 'selectOption',
  },
  {
    row: 'Enter does not take the label of a pick as free text',
    when: ({ step, before, kit, mui }) =>
      isEnter(step) &&
      before &&
      call(before, 'onChange') &&
      reasonOf(mui) === 'createOption' &&
      !reasonOf(kit),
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
    when: ({ before, kit, mui }) =>
      kit.text !== '' &&
      kit.text === before?.text &&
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
    row: 'A render keeps the active row',
    only: ['active'],
    when: ({ step, before, kit }) =>
      step.props && !('value' in step.props) && kit.active === before?.active,
  },
];
