import type { FeatureProps } from '../../types/featureProps.js';
import type { FieldProps } from '../../types/props.js';

// A record, so that the compiler notices a prop that is missing here.
const KIT_PROPS: Record<
  | keyof FeatureProps<unknown, unknown>
  | 'aria-labelledby'
  | 'aria-describedby'
  | 'resetHighlightOnMouseLeave',
  true
> = {
  'aria-describedby': true,
  'aria-label': true,
  'aria-labelledby': true,
  autoFocus: true,
  createOnBlur: true,
  delimiters: true,
  disableMatchHighlight: true,
  disableRanking: true,
  error: true,
  filterMode: true,
  findOptions: true,
  formBinding: true,
  getOptionDescription: true,
  getOptionDisabled: true,
  getOptionFixed: true,
  getOptionIcon: true,
  getOptionKey: true,
  getOptionLabel: true,
  getOptionValue: true,
  groupBy: true,
  groupOrder: true,
  hasMore: true,
  helperText: true,
  inline: true,
  inputRef: true,
  keepQueryOnSelect: true,
  label: true,
  loadError: true,
  loading: true,
  localeText: true,
  matchMode: true,
  maxSelected: true,
  maxVisibleTags: true,
  minQueryLength: true,
  name: true,
  onCreate: true,
  onDemandChange: true,
  onLoadMore: true,
  onQueryChange: true,
  onRetry: true,
  options: true,
  placeholder: true,
  required: true,
  // MUI's, but older versions would pass it to the DOM.
  resetHighlightOnMouseLeave: true,
  resolveOptions: true,
  rowHeight: true,
  searchKeys: true,
  selectableGroups: true,
  showCheckboxes: true,
  showGroupCounts: true,
  showHint: true,
  showSelectAll: true,
  sourceKey: true,
  totalCount: true,
  validateCreate: true,
  variant: true,
  virtualize: true,
};

/** The props that are MUI's or the root element's. */
export function omitKitProps(props: FieldProps): Record<string, unknown> {
  const others: Record<string, unknown> = {};
  for (const name in props) {
    if (!(name in KIT_PROPS)) {
      others[name] = props[name as keyof FieldProps];
    }
  }
  return others;
}
