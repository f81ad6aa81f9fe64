import type { GivenProps } from '../../field/fieldProps.js';
import type { FormProps } from './props.js';
import { withProperties } from './withProperties.js';

/**
 * Form libraries identify the field by `event.target.name`. An input with that attribute would submit
 * its text, so the element has the name only as a property, while `onBlur` runs.
 */
export function withNamedBlur<Props extends GivenProps & FormProps>(props: Props): Props {
  const { name, onBlur } = props;
  const onNamedBlur: typeof onBlur = (event) =>
    withProperties(event.target, { name }, () => onBlur!(event));
  return name && onBlur ? { ...props, onBlur: onNamedBlur } : props;
}
