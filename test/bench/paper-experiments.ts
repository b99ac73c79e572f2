/** `npm run bench:paper -- DATA_FOLDER [TABLE]`: the tables of docs/developers/published-method.md. Build first. */
import { Argument, program } from 'commander';
import { TABLES } from './paper/tables.ts';

program
  .argument('<data>', 'the folder that holds thpack9/ and li-lim-100/')
  .addArgument(new Argument('[table]', 'default: all four').choices(Object.keys(TABLES)))
  .parse();
const [data, only] = program.processedArgs;

for (const table of only ? [only] : Object.keys(TABLES)) await TABLES[table](data);
