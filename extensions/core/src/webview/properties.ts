import './properties.css';
import { element } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import { PropertySheet } from '@shared/ui/property-sheet/sheet';
import type { FromPage, ToPage } from './protocol';

const sheet = new PropertySheet((change) => host.post({ type: 'change', change }));
const empty = element('p', { class: 'empty dim' });

const host = connectToHost<ToPage, FromPage>((message) => {
  if (message.type === 'refused') return sheet.refuse(message.change, message.message);
  sheet.root.hidden = message.type === 'empty';
  empty.hidden = message.type === 'sheet';
  if (message.type === 'sheet') sheet.show(message.sheet);
  else empty.textContent = message.message;
});

sheet.root.hidden = true;
document.body.append(empty, sheet.root);
host.post({ type: 'ready' });
