import assert from 'node:assert/strict';
import fs from 'node:fs';
import { mountedLocations, withLocations } from '../../extensions/javadoc/src/model/docs/stored-mounts';
import { DEFAULT_CONFIGURATION, readConfiguration } from '../../extensions/javadoc/src/model/generate/configuration';
import { fixture } from '../harness/support';

const stored = (name) => JSON.parse(fs.readFileSync(fixture('stored/v1/javadoc', name), 'utf8'));

describe('what users stored with Javadoc in version 1', () => {
  it('opens as their mounts, and those of a later version are not overwritten', () => {
    const { mounts } = stored('workspace-state.json');
    assert.deepEqual(mountedLocations(mounts), ['/home/ada/café/site']);
    assert.deepEqual(withLocations(mounts, mountedLocations(mounts)), mounts);
    assert.throws(() => withLocations({ ...mounts, version: 2 }, []), /A newer Beanery/);
  });

  it('opens as their configurations, and one of a later format is refused', () => {
    const { Default } = stored('settings.json')['beanery.javadoc.configurations'];
    const expected = { ...DEFAULT_CONFIGURATION, destination: 'site', title: 'Rösterei <b>1.0</b>', access: 'public' };
    assert.deepEqual([readConfiguration('Default', Default), readConfiguration('Default', { ...Default, format: 1 })], [expected, expected]);
    assert.throws(() => readConfiguration('Default', { format: 2, theme: 'dark' }), /A newer Beanery/);
  });
});
