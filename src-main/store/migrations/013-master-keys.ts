// Until an id is changed it is its own key, so what history holds already needs no change.
export default `
-- Each key of a thing whose id has changed, with its id today. Its first row has the key that new runs are given.
-- \`kind\` is the name of its table in the app.
CREATE TABLE master_keys (
  kind TEXT NOT NULL,
  key TEXT NOT NULL,
  id TEXT NOT NULL,
  PRIMARY KEY (kind, key)
) STRICT;
CREATE INDEX master_keys_by_id ON master_keys (kind, id);

-- For a frozen scenario, those of its ids that were not their own keys when it was frozen.
CREATE TABLE input_keys (
  hash TEXT PRIMARY KEY REFERENCES run_inputs ON DELETE CASCADE,
  keys_json TEXT NOT NULL
) STRICT;
`;
