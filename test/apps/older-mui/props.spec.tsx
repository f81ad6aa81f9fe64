// The props of MUI 5, which 6 and 7 still take.
import Chip from '@mui/material/Chip';
import Paper from '@mui/material/Paper';
import Popper from '@mui/material/Popper';
import TextField from '@mui/material/TextField';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { cities } from '../../types/fixtures';

export const older = (
  <AutocompleteField
    multiple
    options={cities}
    getOptionLabel="name"
    ChipProps={{ size: 'small' }}
    ListboxProps={{ style: { maxHeight: 200 } }}
    PaperComponent={Paper}
    PopperComponent={Popper}
    componentsProps={{ paper: { elevation: 2 } }}
    renderTags={(value, getTagProps) =>
      value.map((city, index) => (
        <Chip {...getTagProps({ index })} key={city.id} label={city.name} />
      ))
    }
    renderInput={(params) => (
      <TextField {...params} InputProps={{ ...params.InputProps, type: 'search' }} />
    )}
  />
);

export const misspelt = (
  // @ts-expect-error -- not a prop of a chip
  <AutocompleteField multiple options={cities} ChipProps={{ szie: 'small' }} />
);
