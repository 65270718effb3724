import assert from 'node:assert/strict';
import { presentSurface, recordedSurface } from './surface';

describe('what programs and settings rely on', () => {
  let present, recorded;
  before(() => ([present, recorded] = [presentSurface(), recordedSurface()]));

  it('is all still there', () => {
    assert.deepEqual(recorded.filter((line) => !present.includes(line)), []);
  });

  it('is all recorded; "npm run record" adds what is new', () => {
    assert.deepEqual(present.filter((line) => !recorded.includes(line)), []);
  });
});
