// Renders in plain Node, with the modules that `load` gives. The theme's defaults and the form's
// value show only if the kit has the same copies of MUI and react-hook-form as the app.
const assert = require('node:assert/strict');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

module.exports = async function render(load) {
  const { createTheme, ThemeProvider } = await load('@mui/material');
  const { FormProvider, useForm } = await load('react-hook-form');
  const { AutocompleteField } = await load('mui-autocomplete-kit');
  const { RhfAutocomplete, useRhfAutocomplete } = await load(
    'mui-autocomplete-kit/react-hook-form',
  );

  const options = ['Lisbon', 'Oslo'];
  const theme = createTheme({
    components: { MuiTextField: { defaultProps: { placeholder: 'From the theme' } } },
  });
  const WithHook = () =>
    createElement(AutocompleteField, { options, ...useRhfAutocomplete({ name: 'to' }) });
  const Form = () =>
    createElement(
      FormProvider,
      useForm({ defaultValues: { from: 'Lisbon', to: 'Oslo' } }),
      createElement(RhfAutocomplete, { name: 'from', options }),
      createElement(WithHook),
    );

  const html = renderToString(createElement(ThemeProvider, { theme }, createElement(Form)));
  for (const city of options) {
    assert.match(html, new RegExp(`<input[^>]+placeholder="From the theme"[^>]+value="${city}"`));
  }
};
