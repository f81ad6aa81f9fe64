import type { GivenProps } from '../../field/fieldProps.js';
import type { FormProps } from './props.js';

/**
 * Form libraries identify the field by `event.target.name`. An input with that attribute would submit
 * its text, so the element has the name only as a property, while `onBlur` runs.
 */
export function withNamedBlur<Props extends GivenProps & FormProps>(props: Props): Props {
  const { name, onBlur } = props;
  const onNamedBlur: typeof onBlur = (event) => {
    const target: Element & { name?: string } = event.target;
    Object.defineProperty(target, 'name', { value: name, configurable: true, writable: true });
    onBlur!(event);
    delete target.name;
  };
  return name && onBlur ? { ...props, onBlur: onNamedBlur } : props;
}
