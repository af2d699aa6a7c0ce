ALTER TABLE vehicle_types ADD COLUMN max_stops INTEGER;
ALTER TABLE vehicle_types ADD COLUMN cost_per_stop REAL;
ALTER TABLE vehicle_types ADD COLUMN free_stops INTEGER;
