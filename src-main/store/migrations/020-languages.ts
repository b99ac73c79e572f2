export default `
ALTER TABLE company ADD COLUMN language TEXT;
ALTER TABLE drivers ADD COLUMN language TEXT;
ALTER TABLE suppliers ADD COLUMN language TEXT;
ALTER TABLE carriers ADD COLUMN language TEXT;
`;
