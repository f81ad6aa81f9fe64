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

const FLOOR_ROWS = 12;

/** The least that a list built on MUI can cost: twelve other rows on each key, and no search. */
function Floor({ options }) {
  const [keyCount, setKeyCount] = React.useState(0);
  const start = keyCount * FLOOR_ROWS;
  return (
    <Autocomplete
      options={options.slice(start, start + FLOOR_ROWS)}
      onInputChange={() => setKeyCount(keyCount + 1)}
      getOptionLabel={getName}
      getOptionKey={getId}
      filterOptions={keepAll}
      renderInput={(params) => <TextField {...params} label="City" />}
    />
  );
}

const FIELDS = 100;
const spread = (options, count) =>
  Array.from(
    { length: count },
    (_, i) => options[Math.floor(((i + 0.5) * options.length) / count)],
  );

// Many fields over one array, with every prop inline.
const pages = {
  muiPage: ({ options }) =>
    spread(options, FIELDS).map((value) => (
      <Autocomplete
        key={value.id}
        options={options}
        value={value}
        getOptionLabel={(city) => city.name}
        isOptionEqualToValue={(a, b) => a.id === b.id}
        onChange={() => {}}
        renderInput={(params) => <TextField {...params} label="City" />}
      />
    )),
  kitPage: ({ options }) =>
    spread(options, FIELDS).map(({ id }) => (
      <AutocompleteField
        key={id}
        label="City"
        options={options}
        value={id}
        getOptionLabel={(city) => city.name}
        getOptionValue={(city) => city.id}
        onChange={() => {}}
      />
    )),
  kitOne: Kit,
  kitTen: ({ options }) => spread(options, 10).map(({ id }) => <Kit key={id} options={options} />),
};

export const contenders = {
  floor: Floor,
  kit: Kit,
  muiWindowed: MuiWindowed,
  baseUi: BaseUi,
  kitGrouped: (props) => <Kit {...props} groupBy={(city) => city.country} />,
  kitTypos: (props) => <Kit {...props} typoTolerance />,
  kitNoneSelected: KitMany,
  kitManySelected: (props) => <KitMany {...props} count={10_000} />,
  kitSelectAll: (props) => <KitMany {...props} showSelectAll />,
  ...pages,
};
