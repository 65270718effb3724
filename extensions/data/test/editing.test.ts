import { ENGINES, openDatabase } from './databases';
import { editingSuite } from './editing';

const SPELLINGS = {
  H2: { types: { decimal: 'decimal(31, 10)', bytes: 'varbinary(9)', longText: 'clob' }, endless: 'select sum(rand()) from system_range(1, 1e15)' },
  Derby: {
    types: { decimal: 'decimal(31, 10)', bytes: 'blob', longText: 'clob' },
    endless: `select count(*) from ${[...'abcdefgh'].map((name) => `sys.syscolumns ${name}`).join(', ')}`,
  },
  // SQLite has no decimals, so exact ones are kept as text.
  SQLite: {
    types: { decimal: 'text', bytes: 'blob', longText: 'text' },
    endless: 'with recursive n(x) as (select 1 union all select x + 1 from n) select count(*) from n',
  },
};

for (const [name, engine] of Object.entries(ENGINES)) describe(`rows in ${name}`, () => editingSuite(() => openDatabase(engine), SPELLINGS[name]));
