'use server';

const cities = ['Lisbon', 'Lille', 'Linz', 'Oslo'].map((name, id) => ({ id, name }));

export async function findCities(query, { cursor = 0 }) {
  const found = cities.filter(({ name }) => name.startsWith(query));
  const end = cursor + 2;
  return { options: found.slice(cursor, end), nextCursor: end < found.length ? end : null };
}

export async function citiesById(ids) {
  return ids.map((id) => cities[id]);
}
