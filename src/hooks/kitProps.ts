import type { FeatureProps } from '../types/featureProps.js';
import type { FieldProps } from '../types/props.js';

// A record, so that the compiler notices a prop that is missing here.
const KIT_PROPS: Record<keyof FeatureProps<unknown, unknown> | 'aria-labelledby', true> = {
  'aria-label': true,
  'aria-labelledby': true,
  autoFocus: true,
  disableMatchHighlight: true,
  disableRanking: true,
  error: true,
  getOptionDescription: true,
  getOptionDisabled: true,
  getOptionIcon: true,
  getOptionKey: true,
  getOptionLabel: true,
  getOptionValue: true,
  groupBy: true,
  groupOrder: true,
  helperText: true,
  inputRef: true,
  label: true,
  localeText: true,
  matchMode: true,
  minQueryLength: true,
  name: true,
  options: true,
  placeholder: true,
  required: true,
  rowHeight: true,
  searchKeys: true,
  showGroupCounts: true,
  variant: true,
  virtualize: true,
};

/** The props that are MUI's or the root element's. */
export function omitKitProps(props: FieldProps): Record<string, unknown> {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !(name in KIT_PROPS)));
}
