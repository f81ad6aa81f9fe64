import { act } from '@testing-library/react';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';

/** A controlled field whose changes come back one at a time, each when the test calls `echo`. */
export function lagging(Field = AutocompleteField) {
  const queue = [];
  const app = {};
  function Component({ defaultValue, onChange, ...props }) {
    const [value, setValue] = React.useState(defaultValue ?? (props.multiple ? [] : null));
    Object.assign(app, { setValue, value });
    function handleChange(event, next, ...more) {
      queue.push(next);
      onChange(event, next, ...more);
    }
    return <Field {...props} value={value} onChange={handleChange} />;
  }
  const set = (value) => act(() => app.setValue(value));
  return { Component, set, echo: () => queue.length > 0 && set(queue.shift()) };
}
