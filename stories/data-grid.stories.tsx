import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { DataGrid, useGridApiRef, type GridColDef } from '@mui/x-data-grid';
import type { Meta, StoryFn } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { autocompleteColumn, resolveColumnLabels } from 'mui-autocomplete-kit/data-grid';
import { citiesById, createCity, searchCities } from './data/api';
import { countries, countryNames } from './data/countries';

export default { title: 'Data Grid' } satisfies Meta;

const TAGS = ['Urgent', 'Fragile', 'Cold', 'Bulk'];

const rows = Array.from({ length: 10_000 }, (_, index) => ({
  id: index + 1,
  origin: countries[(index * 37) % countries.length]!.code,
  cityId: (index * 7919) % 170_000,
  tags: TAGS.filter((_, bit) => (index + 1) % (bit + 2) === 0),
}));

/**
 * Type on a cell to edit it. Origins are listed, destinations come from a server, and destinations
 * and tags can be created.
 */
export const TenThousandRows: StoryFn = () => {
  const apiRef = useGridApiRef();
  const columns: GridColDef[] = [
    { field: 'id', headerName: 'Order', width: 96 },
    {
      field: 'origin',
      headerName: 'Origin',
      width: 180,
      editable: true,
      ...autocompleteColumn({ options: countries, getOptionLabel: 'name', getOptionValue: 'code' }),
    },
    {
      field: 'cityId',
      headerName: 'Destination',
      width: 200,
      editable: true,
      ...autocompleteColumn({
        loadOptions: searchCities,
        resolveOptions: citiesById,
        onCreate: createCity,
        getOptionLabel: 'name',
        getOptionValue: 'id',
        getOptionDescription: 'country',
      }),
    },
    {
      field: 'tags',
      headerName: 'Tags',
      width: 280,
      editable: true,
      ...autocompleteColumn({ multiple: true, options: TAGS, onCreate: (text) => text }),
    },
  ];

  async function exportCsv() {
    await resolveColumnLabels(apiRef);
    apiRef.current?.exportDataAsCsv();
  }

  return (
    <Stack spacing={2} sx={{ width: 'min(760px, 100vw - 48px)' }}>
      <Stack direction="row" spacing={2}>
        <AutocompleteField
          label="Quick filter"
          size="small"
          freeSolo
          options={countryNames}
          onInputChange={(_, text) => apiRef.current?.setQuickFilterValues(text ? [text] : [])}
          sx={{ flex: 1 }}
        />
        <Button onClick={exportCsv}>Export</Button>
      </Stack>
      <Box sx={{ height: 480 }}>
        <DataGrid
          apiRef={apiRef}
          aria-label="Orders"
          rows={rows}
          columns={columns}
          // A click on a cell would select its row, and the grid exports only the selected rows.
          rowSelection={false}
        />
      </Box>
    </Stack>
  );
};
TenThousandRows.storyName = '10,000 rows';
