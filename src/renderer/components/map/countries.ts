import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlas from 'world-atlas/countries-50m.json?raw';

const world = JSON.parse(atlas) as Topology<{ countries: GeometryCollection }>;

export const countries = feature(world, world.objects.countries).features;
