CREATE TABLE products (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT,
  unload_min REAL,
  unload_min_low REAL,
  unload_min_high REAL,
  load_min REAL,
  load_min_low REAL,
  load_min_high REAL,
  volume REAL
) STRICT;
