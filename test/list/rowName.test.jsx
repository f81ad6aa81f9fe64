import { screen } from '@testing-library/react';
import { HighlightedText } from 'mui-autocomplete-kit';
import { expect, it, onTestFinished } from 'vitest';
import { renderField } from '../support/field.jsx';

const renderOption = ({ key, ...props }, label) => (
  <li key={key} {...props}>
    <HighlightedText text={label} />
  </li>
);

it.each([
  ['a default row', {}],
  ['a row with HighlightedText', { renderOption }],
])('names %s in one piece where a mark is not inline by default', async (_, props) => {
  // As in jsdom 20 and 26.
  const style = Object.assign(document.createElement('style'), {
    textContent: 'mark { display: block }',
  });
  document.head.prepend(style);
  onTestFinished(() => style.remove());
  const { user, input } = renderField({ options: ['Lisbon'], ...props });
  await user.type(input, 'lis');
  expect(screen.getByRole('option')).toHaveAccessibleName('Lisbon');
});
