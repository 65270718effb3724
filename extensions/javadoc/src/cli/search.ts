import { type Command, JSON_OPTION } from '@shared/cli/command';
import { Report } from '@shared/cli/report';
import { UserError } from '@shared/text/problems';
import { type Mount, openMount } from '../model/docs/mount';
import { search, SEARCH_ORDERS } from '../model/search/search';
import { oneOf } from './sources';

export const searchCommand: Command = {
  name: 'javadoc search',
  summary: 'Search the index of generated Javadoc, by prefix and by camel case',
  operands: ['QUERY'],
  options: {
    docs: { value: 'DIR_OR_JAR', required: true, help: 'a folder, JAR or ZIP of Javadoc; may be repeated' },
    sort: { value: 'ORDER', help: 'relevance (the default), name, kind or package' },
    limit: { value: 'COUNT', help: 'print no more than this many' },
    ...JSON_OPTION,
  },
  example: 'javadoc search StrUt.isBl --docs commons-lang3-javadoc.jar',
  async run(invocation) {
    const [query = ''] = invocation.operands;
    const order = oneOf('sort', invocation.option('sort') ?? 'relevance', SEARCH_ORDERS);
    const limit = Number(invocation.option('limit') ?? Infinity);
    if (!(limit >= 1)) throw new UserError('--limit takes a number from 1 up.');
    const report = new Report(invocation.flag('json'));
    const mounts: Mount[] = [];
    for (const location of invocation.optionValues('docs')) {
      await openMount(location).then(
        (mount) => mounts.push(mount),
        (error) => report.failure(location, error),
      );
    }
    const { hits } = search(mounts, query, order, limit);
    for (const { entry: { name, kind, container, url }, source } of hits) {
      report.entry({ name, kind, container, url: source.root + url, docs: source.location });
      report.line([name, kind, container, source.root + url].join('\t'));
    }
    if (hits.length === 0 && mounts.length > 0 && !invocation.flag('json')) process.stderr.write(`Nothing in the index matches "${query}".\n`);
    return report.finish();
  },
};
