// Each of these is a real release of react-hook-form, installed under another name.
const { dependencies } = require('../package.json');

const versions = Object.keys(dependencies).filter((name) => name.startsWith('react-hook-form-'));
const FLOOR = 'react-hook-form-7.62.0';

test.each([...new Set([...versions, FLOOR])])(
  '%s gets one warning if it is below the floor',
  (version) => {
    jest.resetModules();
    jest.doMock('react-hook-form', () => require(version));
    const { render, cleanup } = require('@testing-library/react/pure');
    const { RhfAutocomplete } = require('mui-autocomplete-kit/react-hook-form');
    const { createElement } = require('react');
    const { useForm } = require('react-hook-form');
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});

    function Form() {
      const { control } = useForm();
      return ['from', 'to'].map((name) =>
        createElement(RhfAutocomplete, { key: name, name, control, options: ['Oslo'] }),
      );
    }
    render(createElement(Form));
    cleanup();

    const warnings = warn.mock.calls.flat();
    warn.mockRestore();
    expect(warnings).toEqual(version === FLOOR ? [] : [expect.stringContaining('7.62 or later')]);
  },
  60_000,
);
