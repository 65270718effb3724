// A program for killing: it does what the editor does to the files of its working folder.
import { stackOf } from '../../core/test/layers';
import { storeConnection } from '../src/model/connections';
import { Drafts } from '../src/model/drafts';
import { exportRows } from '../src/model/export';

const columns = [{ name: 'name', kind: 'text' }];

async function* batches() {
  yield [['Huila']];
  yield [['Nyeri']];
}

async function main() {
  await storeConnection({ registry: stackOf({}, 'layer.xml') }, 'Data/Connections/Shop', { url: 'jdbc:h2:./shop' });
  const drafts = new Drafts('unsaved', (error) => {
    throw error;
  });
  const slot = drafts.slotOf({ connection: 'Data/Connections/Roastery', schema: 'PUBLIC', table: 'COFFEE' });
  const { shape, rows } = slot.read();
  slot.keep(() => ({ shape, rows: rows.slice(1) }));
  drafts.flush();
  await exportRows('old.csv', 'csv', { columns, batches: batches() });
}

void main();
