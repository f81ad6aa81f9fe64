// Random sets of MUI's props, and random things to do to a field that has them.
import { createFilterOptions } from '@mui/material/Autocomplete';
import fc from 'fast-check';

const options = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Grape', 'Papaya', 'Pear'];

const FLAGS = [
  'autoComplete',
  'autoHighlight',
  'autoSelect',
  'blurOnSelect',
  'clearOnBlur',
  'clearOnEscape',
  'disableClearable',
  'disableCloseOnSelect',
  'disabledItemsFocusable',
  'disableListWrap',
  'filterSelectedOptions',
  'handleHomeEndKeys',
  'includeInputInList',
  'openOnFocus',
  'selectOnFocus',
];

const props = fc
  .record({
    flags: fc.dictionary(fc.constantFrom(...FLAGS), fc.constantFrom(true, true, false), {
      maxKeys: 4,
    }),
    multiple: fc.boolean(),
    freeSolo: fc.constantFrom(false, false, true),
    chosen: fc.oneof(fc.constant([]), fc.shuffledSubarray(options, { maxLength: 2 })),
    valueName: fc.constantFrom('defaultValue', 'defaultValue', 'value'),
    more: fc.constantFrom(
      {},
      {},
      { groupBy: (option) => option[0] },
      { getOptionDisabled: (option) => option === 'Apricot' },
      { limitTags: 1 },
      { loading: true, options: [] },
    ),
  })
  .map(({ flags, chosen, valueName, more, ...kind }) => ({
    options,
    filterOptions: createFilterOptions(),
    [valueName]: kind.multiple ? chosen : (chosen[0] ?? null),
    ...kind,
    ...flags,
    // MUI may then pick `undefined` from an empty list, and its own label would throw.
    ...(flags.disableCloseOnSelect && { getOptionLabel: String }),
    ...more,
  }));

const KEYS = 'ArrowUp ArrowLeft ArrowRight Backspace Delete End Escape Home PageDown PageUp';
const row = fc.nat(3);

const step = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('a', 'p', 'e', 'z', '{Backspace}') },
  { weight: 4, arbitrary: fc.constantFrom('{ArrowDown}', '{Enter}') },
  { weight: 3, arbitrary: fc.constantFrom(...KEYS.split(' ').map((key) => `{${key}}`)) },
  fc.constant('{Tab}{Shift>}{Tab}{/Shift}'),
  fc.oneof(fc.record({ click: row }), fc.record({ hover: row }), fc.record({ swipe: row })),
  fc.record({
    press: fc.constantFrom(
      'input',
      '.MuiAutocomplete-clearIndicator',
      '.MuiAutocomplete-popupIndicator',
      '.MuiChip-deleteIcon',
    ),
  }),
  fc.record({
    props: fc.oneof(
      fc.record({ options: fc.subarray(options) }),
      fc.record({ loading: fc.boolean() }),
      fc.record({ readOnly: fc.boolean() }),
      fc.record({ chosen: fc.shuffledSubarray(options, { maxLength: 2 }) }),
    ),
  }),
);

/** `chosen` stands for a new value, which only a controlled field can be given. */
function withValue(step, { value, multiple }) {
  const chosen = step.props?.chosen;
  if (!chosen) {
    return step;
  }
  return { props: value === undefined ? {} : { value: multiple ? chosen : (chosen[0] ?? null) } };
}

export const dropInCase = fc
  .tuple(props, fc.array(step, { minLength: 10, maxLength: 10 }))
  .map(([given, steps]) => ({ props: given, steps: steps.map((each) => withValue(each, given)) }));
