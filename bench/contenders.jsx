import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { BaseUi } from './BaseUi.jsx';
import { MuiWindowed } from './MuiWindowed.jsx';

/** The kit as apps write it: inline accessors, in a parent that renders on every keystroke. */
function Kit(props) {
  const [text, setText] = React.useState('');
  return (
    <AutocompleteField
      label="City"
      getOptionLabel={(city) => city.name}
      getOptionValue={(city) => city.id}
      inputValue={text}
      onInputChange={(_, next) => setText(next)}
      {...props}
    />
  );
}

function KitMany({ options, count = 0, ...props }) {
  const [value, setValue] = React.useState(() =>
    Array.from({ length: count }, (_, i) => Math.floor((i * options.length) / count)),
  );
  return (
    <Kit
      options={options}
      multiple
      value={value}
      onChange={(_, next) => setValue(next)}
      {...props}
    />
  );
}

const getName = (city) => city.name;
const getId = (city) => city.id;
const keepAll = (options) => options;

/** The least that any field built on MUI can cost: twelve rows that never change, and no search. */
function Floor({ options }) {
  const twelve = React.useMemo(() => options.slice(0, 12), [options]);
  return (
    <Autocomplete
      options={twelve}
      getOptionLabel={getName}
      getOptionKey={getId}
      filterOptions={keepAll}
      renderInput={(params) => <TextField {...params} label="City" />}
    />
  );
}

export const contenders = {
  floor: Floor,
  kit: Kit,
  muiWindowed: MuiWindowed,
  baseUi: BaseUi,
  kitGrouped: (props) => <Kit {...props} groupBy={(city) => city.country} />,
  kitNoneSelected: KitMany,
  kitManySelected: (props) => <KitMany {...props} count={10_000} />,
  kitSelectAll: (props) => <KitMany {...props} showSelectAll />,
};
