export default `
-- A withdrawn release ended at \`superseded_at\`, with none in its place.
ALTER TABLE releases ADD COLUMN is_withdrawn INTEGER;

-- The minute from which a plan was made, on a day under way.
ALTER TABLE runs ADD COLUMN now_min REAL;

-- What the phone said while a day was under way. Vehicles and suppliers are named by their keys.
CREATE TABLE day_events (
  id TEXT PRIMARY KEY,
  date TEXT NOT NULL,
  noted_at TEXT NOT NULL,
  event_json TEXT NOT NULL
) STRICT;
CREATE INDEX day_events_by_day ON day_events (date);
`;
