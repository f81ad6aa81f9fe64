import Typography from '@mui/material/Typography';
import type { Meta } from '@storybook/react-vite';
import { keepPreviousData, QueryClient, useInfiniteQuery } from '@tanstack/react-query';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { argTypesOf, type Story } from './controls';
import { citiesById, pause, searchCities } from './data/api';
import { countries, countryNames } from './data/countries';

export default {
  title: 'Remote options',
  component: AsyncAutocomplete,
  argTypes: argTypesOf(AsyncAutocomplete),
} satisfies Meta;

export const SearchAsYouType: Story = (args) => (
  <AsyncAutocomplete
    label="City"
    loadOptions={async (query) => (await searchCities(query)).options}
    minQueryLength={2}
    getOptionLabel="name"
    getOptionDescription="country"
    {...args}
  />
);

/** One request, started on hover or focus. The search then runs in the browser. */
export const LoadOnOpen: Story = (args) => (
  <AsyncAutocomplete
    label="Country"
    loadOptions={() => pause(800).then(() => countryNames)}
    filterMode="client"
    prefetch
    {...args}
  />
);

/** Return `nextCursor`, and the next page loads near the end of the list. */
export const InfiniteScroll: Story = (args) => (
  <AsyncAutocomplete
    label="City"
    loadOptions={searchCities}
    getOptionLabel="name"
    getOptionDescription="country"
    {...args}
  />
);

/** Every other request fails. Text, value and loaded pages survive. */
export const FlakyServer: Story = (args) => {
  const requests = React.useRef(0);
  const [failures, setFailures] = React.useState(0);
  async function loadOptions(query: string, request: { cursor?: number }) {
    const page = await searchCities(query, request);
    if (requests.current++ % 2 === 0) {
      throw new Error('503 Service Unavailable');
    }
    return page;
  }
  return (
    <AsyncAutocomplete
      label="City"
      helperText={`Failed requests: ${failures}`}
      loadOptions={loadOptions}
      onLoadError={() => setFailures((count) => count + 1)}
      getOptionLabel="name"
      {...args}
    />
  );
};

/** The app holds only ids. `resolveOptions` fetches their labels; an unknown id shows as itself. */
export const SavedIds: Story = (args) => (
  <AsyncAutocomplete
    label="Offices"
    multiple
    defaultValue={[5, 40_000, 999_999]}
    loadOptions={searchCities}
    resolveOptions={citiesById}
    getOptionLabel="name"
    getOptionValue="id"
    {...args}
  />
);

/** A new `sourceKey` drops what was loaded for the old country. */
export const CountryThenCity: Story = (args) => {
  const [country, setCountry] = React.useState<string | null>('Portugal');
  const [cityId, setCityId] = React.useState<number | null>(null);
  return (
    <>
      <AutocompleteField
        label="Country"
        options={countryNames}
        value={country}
        onChange={(_, next) => {
          setCountry(next);
          setCityId(null);
        }}
      />
      <AsyncAutocomplete
        label="City"
        disabled={!country}
        sourceKey={country}
        loadOptions={(query, { cursor }: { cursor?: number }) =>
          searchCities(query, { cursor, country })
        }
        getOptionLabel="name"
        getOptionValue="id"
        value={cityId}
        onChange={(_, next) => setCityId(next)}
        {...args}
      />
    </>
  );
};

/** Suggestions in sections. Enter on the typed text submits the form. */
export const SearchBox: Story = (args) => {
  const [searched, setSearched] = React.useState<FormDataEntryValue | null>(null);
  async function suggest(query: string) {
    const { options: cities } = await searchCities(query);
    const lands = countries.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
    return [
      ...lands.slice(0, 3).map(({ name }) => ({ label: name, section: 'Countries' })),
      ...cities
        .slice(0, 5)
        .map(({ name, country }) => ({ label: `${name}, ${country}`, section: 'Cities' })),
    ].filter((each, index, all) => all.findIndex(({ label }) => label === each.label) === index);
  }
  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        setSearched(new FormData(event.currentTarget).get('q'));
      }}
    >
      <AsyncAutocomplete
        aria-label="Search"
        placeholder="Search places"
        name="q"
        freeSolo
        minQueryLength={1}
        loadOptions={suggest}
        groupBy="section"
        {...args}
      />
      <Typography sx={{ mt: 2 }}>{searched && `Searched for “${searched}”`}</Typography>
    </form>
  );
};

/** Any data library can fill the remote-state props of `AutocompleteField`. */
export const TanStackQuery: Story = (args) => {
  const [client] = React.useState(() => new QueryClient());
  const [query, setQuery] = React.useState('');
  const [isNeeded, setIsNeeded] = React.useState(false);
  const cities = useInfiniteQuery(
    {
      queryKey: ['cities', query],
      queryFn: ({ pageParam }) => searchCities(query, { cursor: pageParam }),
      initialPageParam: 0,
      getNextPageParam: (page) => page.nextCursor,
      placeholderData: keepPreviousData,
      enabled: isNeeded,
      staleTime: 300_000,
    },
    client,
  );
  return (
    <AutocompleteField
      label="City"
      getOptionLabel="name"
      getOptionDescription="country"
      filterMode="server"
      options={cities.data?.pages.flatMap((page) => page.options)}
      onQueryChange={setQuery}
      onDemandChange={(demand) => setIsNeeded(demand === 'now')}
      loading={cities.isFetching || cities.isPaused}
      loadError={cities.error}
      onRetry={cities.isFetchNextPageError ? cities.fetchNextPage : cities.refetch}
      hasMore={cities.hasNextPage}
      onLoadMore={cities.fetchNextPage}
      totalCount={cities.data?.pages[0]?.total}
      {...args}
    />
  );
};
TanStackQuery.storyName = 'TanStack Query';
