import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import FormControlLabel from '@mui/material/FormControlLabel';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Switch from '@mui/material/Switch';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { useRef, useState } from 'react';
import { argTypesOf, type Story } from './controls';
import { countryNames } from './data/countries';

export default {
  title: 'Dialogs, menus and frames',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** No field here has a prop for its place: a `fieldset`, a native `dialog` or a menu. */
export const InsideOtherWidgets: Story = (args) => {
  const [isLocked, setLocked] = useState(false);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <Box component="fieldset" disabled={isLocked} sx={{ minWidth: 0, p: 0, border: 0 }}>
        <AutocompleteField
          label="Ships to"
          multiple
          defaultValue={['Fiji', 'Peru']}
          options={countryNames}
          {...args}
        />
      </Box>
      <FormControlLabel
        label="Disable the fieldset"
        control={<Switch checked={isLocked} onChange={(_, checked) => setLocked(checked)} />}
      />
      <Stack direction="row" spacing={2}>
        <Button variant="outlined" onClick={() => dialog.current?.showModal()}>
          Native dialog
        </Button>
        <Button variant="outlined" onClick={(event) => setAnchor(event.currentTarget)}>
          Menu
        </Button>
      </Stack>

      <div>
        <Paper component="dialog" ref={dialog} aria-label="Route" sx={{ width: 340, border: 0 }}>
          <Stack spacing={2} sx={{ pt: 1 }}>
            <AutocompleteField label="From" options={countryNames} {...args} />
            <AutocompletePicker label="To" placeholder="Choose" options={countryNames} />
            <Button onClick={() => dialog.current?.close()}>Close</Button>
          </Stack>
        </Paper>
      </div>

      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)}>
        <MenuItem onClick={() => setAnchor(null)}>Archive</MenuItem>
        <MenuItem onClick={() => setAnchor(null)}>Print</MenuItem>
        <Box component="li" role="none" sx={{ width: 260, px: 2, py: 1 }}>
          <AutocompleteField label="Move to" size="small" options={countryNames} {...args} />
        </Box>
      </Menu>
    </>
  );
};
