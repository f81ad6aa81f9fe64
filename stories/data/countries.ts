import { continents, getCountryDataList, getEmojiFlag } from 'countries-list';

export interface Country {
  code: string;
  name: string;
  native: string;
  flag: string;
  dial: string;
  continent: string;
}

export const countries: Country[] = getCountryDataList()
  .map((country) => ({
    code: country.iso2,
    name: country.name,
    native: country.native,
    flag: getEmojiFlag(country.iso2),
    dial: `+${country.phone[0]}`,
    continent: continents[country.continent],
  }))
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

export const countryNames = countries.map((country) => country.name);
