// The approach of MUI's docs: MUI filters and describes every match, react-window mounts a few.
// At its best here: a fixed row height, plain `li` rows and stable functions.
import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import * as React from 'react';
import { List } from 'react-window';

const ROW_HEIGHT = 36;

function Row({ index, style, rows }) {
  const [{ key, ...props }, city] = rows[index];
  return (
    <li key={key} {...props} style={style}>
      {city.name}
    </li>
  );
}

function Listbox({ children: rows, className, ...props }) {
  const height = Math.min(rows.length, 9) * ROW_HEIGHT;
  return (
    <div {...props}>
      <List
        className={className}
        tagName="ul"
        role="presentation"
        style={{ height }}
        rowComponent={Row}
        rowCount={rows.length}
        rowHeight={ROW_HEIGHT}
        rowProps={{ rows }}
      />
    </div>
  );
}

const fixedProps = {
  disableListWrap: true,
  getOptionLabel: (city) => city.name,
  getOptionKey: (city) => city.id,
  renderOption: (props, city) => [props, city],
  renderInput: (params) => <TextField {...params} label="City" />,
  slotProps: { listbox: { component: Listbox } },
};

export function MuiWindowed({ options }) {
  return <Autocomplete options={options} {...fixedProps} />;
}
