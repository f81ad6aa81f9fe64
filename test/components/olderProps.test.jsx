// The props of MUI 5, which 6 and 7 still take.
import Chip from '@mui/material/Chip';
import Paper from '@mui/material/Paper';
import Popper from '@mui/material/Popper';
import TextField from '@mui/material/TextField';
import { major } from '@mui/material/version';
import { screen } from '@testing-library/react';
import * as React from 'react';
import { expect, it } from 'vitest';
import { fruits, renderField } from '../support/field.jsx';

const tagged = (Element, name) =>
  React.forwardRef(function Tagged({ ownerState: _, ...props }, ref) {
    return <Element {...props} ref={ref} data-testid={name} />;
  });

it('renders the components and props of the popup', async () => {
  const { field, values } = renderField({
    options: fruits,
    PopperComponent: tagged(Popper, 'popper'),
    PaperComponent: tagged(Paper, 'paper'),
    ListboxComponent: tagged('ul', 'listbox'),
    ListboxProps: { className: 'mine', title: 'Fruits' },
    componentsProps: { paper: { title: 'Paper' }, popupIndicator: { 'data-testid': 'arrow' } },
  });
  await field.open();
  const [popper, paper, listbox] = ['popper', 'paper', 'listbox'].map((id) =>
    screen.getByTestId(id),
  );
  expect([popper.contains(paper), paper.contains(listbox)]).toEqual([true, true]);
  expect([paper.title, listbox.title]).toEqual(['Paper', 'Fruits']);
  expect(listbox).toHaveClass('mine', 'MuiAutocomplete-listbox');
  expect(screen.getByTestId('arrow')).toHaveRole('button');
  await field.select('Cherry');
  expect(values()).toEqual([fruits[2]]);
});

it('gives ChipProps to the chips', () => {
  renderField({
    options: fruits,
    multiple: true,
    defaultValue: [fruits[0]],
    ChipProps: { variant: 'outlined' },
  });
  expect(screen.getByRole('button', { name: /Apple/ })).toHaveClass('MuiChip-outlined');
});

it('walks and removes the chips of renderTags', async () => {
  const { user, input, values } = renderField({
    options: fruits,
    multiple: true,
    defaultValue: fruits,
    renderTags: (value, getTagProps) =>
      value.map(({ label }, index) => {
        const { key, ...tag } = getTagProps({ index });
        return <Chip key={key} {...tag} label={`#${label}`} />;
      }),
  });
  await user.type(input, '{Escape}{ArrowLeft}{ArrowLeft}');
  expect(screen.getByRole('button', { name: '#Banana' })).toHaveFocus();
  await user.keyboard('{Delete}');
  expect(values()).toEqual([[fruits[0], fruits[2]]]);
});

it.runIf(major < 9)('gives renderInput InputProps and inputProps', async () => {
  const { field, input, values } = renderField({
    options: fruits,
    renderInput: (params) => (
      <TextField
        {...params}
        InputProps={{ ...params.InputProps, startAdornment: '#' }}
        inputProps={{ ...params.inputProps, maxLength: 9 }}
      />
    ),
  });
  await field.type('ch');
  await field.select('Cherry');
  expect([input.maxLength, input.previousSibling.textContent, values()]).toEqual([
    9,
    '#',
    [fruits[2]],
  ]);
});
