import Avatar from '@mui/material/Avatar';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import List from '@mui/material/List';
import ListItem from '@mui/material/ListItem';
import ListItemText from '@mui/material/ListItemText';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import TextField from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import type { Meta, StoryFn } from '@storybook/react-vite';
import { AutocompleteField, CreatableAutocomplete } from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import * as React from 'react';
import { useForm } from 'react-hook-form';
import { addressOf, validateAddress } from './data/addresses';
import { citiesById, createCity, loadTrip, searchCities, useCities } from './data/api';
import { countries } from './data/countries';
import { DemoForm } from './DemoForm';

export default { title: 'Screens', parameters: { maxWidth: 720 } } satisfies Meta;

/** Fields that keep to one line, with a pinned "All" that replaces the other values. */
export const FilterBar: StoryFn = () => {
  const cities = useCities();
  const [regions, setRegions] = React.useState(['All']);
  const [names, setNames] = React.useState(['Chile', 'Japan', 'Kenya', 'Portugal']);
  const offered = countries.filter(
    ({ continent }) =>
      regions.includes('All') || regions.length === 0 || regions.includes(continent),
  );
  const wanted = new Set(
    offered.map(({ name }) => name).filter((name) => names.length === 0 || names.includes(name)),
  );
  const found = cities?.filter(({ country }) => wanted.has(country)) ?? [];
  return (
    <>
      <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: { sm: '2fr 3fr' } }}>
        <AutocompleteField
          label="Continent"
          size="small"
          multiple
          singleLine
          disableCloseOnSelect
          showCheckboxes
          options={['All', ...new Set(countries.map(({ continent }) => continent))]}
          getOptionPinned={(region) => region === 'All'}
          getOptionExclusive={(region) => region === 'All'}
          value={regions}
          onChange={(_, next) => setRegions(next)}
        />
        <AutocompleteField
          label="Country"
          size="small"
          multiple
          singleLine
          keepQueryOnSelect
          showCheckboxes
          showValueIcons
          options={countries}
          getOptionLabel="name"
          getOptionValue="name"
          getOptionIcon="flag"
          getOptionDisabled={(country) => !offered.includes(country)}
          getOptionTooltip={(country) => !offered.includes(country) && `In ${country.continent}`}
          value={names}
          onChange={(_, next) => setNames(next)}
        />
      </Box>
      <Paper variant="outlined" aria-busy={!cities}>
        <Typography sx={{ px: 2, pt: 2 }}>
          {cities ? `${found.length.toLocaleString('en')} cities` : 'Loading…'}
        </Typography>
        <List dense>
          {found.slice(0, 5).map(({ id, name, country }) => (
            <ListItem key={id}>
              <ListItemText primary={name} secondary={country} />
            </ListItem>
          ))}
        </List>
      </Paper>
    </>
  );
};

/** A saved record of ids. Their labels load from the server without making the form dirty. */
export const EditForm: StoryFn = () => {
  const form = useForm({
    defaultValues: async () => ({ ...(await loadTrip()), passport: 'PT', tags: ['conference'] }),
  });
  const { control, formState } = form;
  const city = {
    control,
    loadOptions: searchCities,
    resolveOptions: citiesById,
    onCreate: createCity,
    getOptionLabel: 'name',
    getOptionValue: 'id',
    getOptionDescription: 'country',
    disabled: formState.isLoading,
  } as const;
  return (
    <DemoForm form={form} onSave={(trip) => form.reset(trip)}>
      <Typography variant="h6" component="h2">
        {formState.isDirty ? 'Edit trip (unsaved)' : 'Edit trip'}
      </Typography>
      <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: { sm: '1fr 1fr' } }}>
        <RhfAsyncAutocomplete name="from" label="From" required {...city} />
        <RhfAutocomplete
          control={control}
          name="passport"
          label="Passport"
          required
          disabled={formState.isLoading}
          showValueIcons
          options={countries}
          getOptionLabel="name"
          getOptionValue="code"
          getOptionIcon="flag"
        />
      </Box>
      <RhfAsyncAutocomplete name="stops" label="Stops" multiple maxSelected={5} {...city} />
      <RhfAutocomplete
        control={control}
        name="tags"
        label="Tags"
        multiple
        editableChips
        createOnBlur
        disabled={formState.isLoading}
        options={['conference', 'holiday', 'sales']}
        onCreate={(tag) => tag}
      />
    </DemoForm>
  );
};

/**
 * Type or paste addresses, also as `Jo Doe <jo@example.com>`. Double-click one to edit it; Ctrl+Z
 * brings back one that was removed.
 */
export const Recipients: StoryFn = () => {
  const [to, setTo] = React.useState(['sales@example.com', 'press@example.org']);
  const [status, setStatus] = React.useState('');
  function send(event: React.SubmitEvent) {
    event.preventDefault();
    setStatus(`Would send to ${to.join(', ')}`);
  }
  return (
    <Stack component="form" spacing={2} onSubmit={send}>
      <CreatableAutocomplete
        label="To"
        variant="standard"
        helperText="Addresses outside example.com are outlined"
        required
        multiple
        editableChips
        createOnBlur
        filterSelectedOptions
        delimiters={[',', ';']}
        options={['billing@example.com', 'sales@example.com', 'support@example.com']}
        validateCreate={validateAddress}
        value={to}
        onChange={(_, next) => setTo(next)}
        slotProps={{
          chip({ index }) {
            const recipient = to[index] ?? '';
            return {
              avatar: <Avatar aria-hidden>{recipient.match(/\p{L}/u)?.[0].toUpperCase()}</Avatar>,
              variant: addressOf(recipient).endsWith('@example.com') ? 'filled' : 'outlined',
            };
          },
        }}
      />
      <TextField label="Subject" variant="standard" />
      <TextField label="Message" multiline minRows={3} />
      <div>
        <Button type="submit" variant="contained">
          Send
        </Button>
      </div>
      <output>{status}</output>
    </Stack>
  );
};
