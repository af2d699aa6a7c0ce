-- How the user corrected the reading of a sheet, so that the next one with the same headers is read the same way.

CREATE TABLE header_matches (
  -- The sheet's headers, folded and sorted.
  headers TEXT PRIMARY KEY,
  -- JSON: the table, and the column that each corrected header holds.
  correction TEXT NOT NULL
) STRICT;
