import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import TextField from '@mui/material/TextField';
import type { Meta } from '@storybook/react-vite';
import { AsyncAutocomplete, CreatableAutocomplete } from 'mui-autocomplete-kit';
import * as React from 'react';
import { argTypesOf, type Story } from './controls';
import { validateAddress } from './data/addresses';
import { pause } from './data/api';
import { countries } from './data/countries';

export default {
  title: 'Creating',
  component: CreatableAutocomplete,
  argTypes: argTypesOf(CreatableAutocomplete),
} satisfies Meta;

/** String options need no `onCreate`. */
export const Tags: Story = (args) => (
  <CreatableAutocomplete
    label="Tags"
    multiple
    options={['design', 'frontend', 'research']}
    defaultValue={['design']}
    {...args}
  />
);

/** `onCreate` takes a second here, and fails for a name with a digit in it. */
export const OnAServer: Story = (args) => {
  const teams = [
    { id: 1, name: 'Billing' },
    { id: 2, name: 'Platform' },
  ];
  async function createTeam(name: string) {
    await pause(1000);
    if (/\d/.test(name)) {
      throw new Error('400 Bad Request');
    }
    return { id: Date.now(), name };
  }
  return (
    <CreatableAutocomplete
      label="Team"
      helperText="A name with a digit fails"
      options={teams}
      getOptionLabel="name"
      getOptionValue="id"
      onCreate={createTeam}
      {...args}
    />
  );
};
OnAServer.storyName = 'On a Server';

/** Paste a column from a spreadsheet, or type a comma. What is invalid stays in the input. */
export const EmailAddresses: Story = (args) => (
  <CreatableAutocomplete
    label="Recipients"
    placeholder="Type or paste addresses"
    multiple
    options={['sales@example.com', 'support@example.com']}
    delimiters={[',', ';']}
    createOnBlur
    validateCreate={validateAddress}
    {...args}
  />
);

/** `onCreate` can wait for a dialog. `null` cancels. */
export const WithADialog: Story = (args) => {
  const [asked, setAsked] = React.useState<{
    text: string;
    answer: (option: string | null) => void;
  }>();
  function close(option: string | null) {
    asked?.answer(option);
    setAsked(undefined);
  }
  return (
    <>
      <CreatableAutocomplete
        label="Project"
        options={['Apollo', 'Gemini']}
        showCreateOption="always"
        onCreate={(text) => new Promise<string | null>((answer) => setAsked({ text, answer }))}
        {...args}
      />
      {asked && (
        <Dialog open onClose={() => close(null)}>
          <form action={(data) => close(String(data.get('name')).trim())}>
            <DialogTitle>New project</DialogTitle>
            <DialogContent>
              <TextField
                name="name"
                label="Name"
                margin="dense"
                defaultValue={asked.text}
                required
                slotProps={{ htmlInput: { pattern: '.*\\S.*', title: 'Not only spaces' } }}
                autoFocus
              />
            </DialogContent>
            <DialogActions>
              <Button onClick={() => close(null)}>Cancel</Button>
              <Button type="submit">Create</Button>
            </DialogActions>
          </form>
        </Dialog>
      )}
    </>
  );
};
WithADialog.storyName = 'With a Dialog';

/** Enter need not wait for the server. Each code is taken in turn, and an unknown one comes back. */
export const BarcodeScanner: Story = (args) => (
  <AsyncAutocomplete
    label="Dial codes"
    helperText="Type 49, 999 and 351, each with Enter, as fast as you can"
    multiple
    autoHighlight
    loadOptions={async (query) => {
      await pause(400);
      return countries.filter(({ dial }) => query === '' || dial === `+${query}`);
    }}
    getOptionKey="code"
    getOptionLabel="name"
    getOptionDescription="dial"
    {...args}
  />
);

/** "mb" is a new unit here, and not another way to write a known one. */
export const CaseSensitive: Story = (args) => (
  <CreatableAutocomplete
    label="Units"
    multiple
    caseSensitive
    options={['Mb', 'MB', 'mW', 'MW']}
    {...args}
  />
);
