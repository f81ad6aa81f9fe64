import Typography from '@mui/material/Typography';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { argTypesOf, type Story } from './controls';
import { countryNames } from './data/countries';

export default {
  title: 'Announcements',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** The live region is unseen. This story copies what it says to the line above the field. */
export const WhatIsSpoken: Story = (args) => {
  const [root, setRoot] = React.useState<HTMLDivElement | null>(null);
  const [spoken, setSpoken] = React.useState('');
  React.useEffect(() => {
    const region = root?.querySelector('[aria-live]');
    if (!region) {
      return undefined;
    }
    const observer = new MutationObserver(() => setSpoken(region.textContent ?? ''));
    observer.observe(region, { childList: true });
    return () => observer.disconnect();
  }, [root]);
  return (
    <>
      <Typography aria-hidden>{`Spoken: ${spoken || '…'}`}</Typography>
      <AutocompleteField
        label="Countries"
        multiple
        defaultValue={['Fiji']}
        options={countryNames}
        {...args}
        ref={setRoot}
      />
    </>
  );
};
