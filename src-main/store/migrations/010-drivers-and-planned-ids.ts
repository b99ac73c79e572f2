export default `
ALTER TABLE drivers ADD COLUMN phone TEXT;

-- Every id of master data that a run has ever named. \`kind\` is the name of its table in the app.
CREATE TABLE planned_ids (
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  PRIMARY KEY (kind, id)
) STRICT, WITHOUT ROWID;

-- The inputs whose ids are among those. It has no foreign key, which would stand in the way of undoing a merge.
CREATE TABLE noted_inputs (
  hash TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;
`;
