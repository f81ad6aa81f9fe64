export interface City {
  id: number;
  code: 'a' | 'b';
  name: string;
  country: string;
  closed?: boolean;
  aliases: string[];
  place: { lat: number };
}

export declare const cities: City[];
export declare const city: City;
export declare function searchCities(
  query: string,
  request: { signal: AbortSignal; cursor: string | undefined },
): Promise<{ options: City[]; nextCursor: string | null }>;
