/** The same texts for a truck that has several trips: `words` follow its number. */
export function withTrip<Key extends string>(texts: Record<Key, string>, words: string): Record<Key, string> {
  const entries = Object.entries<string>(texts).map(([key, text]) => [key, text.replace('{{route}}', `$&${words}`)]);
  return Object.fromEntries(entries) as Record<Key, string>;
}
