import { List } from '@mantine/core';
import type { Packet } from '@shared/features/referrals';
import type { ReactElement } from 'react';

/** What goes into the envelope with the cover notice. */
export const Enclosures = ({ packet }: { packet: Packet }): ReactElement => (
  <List size="sm" aria-label="To enclose" style={{ columns: '11rem' }}>
    {[...packet.forms, 'A prepaid envelope'].map((form) => (
      <List.Item key={form}>{form}</List.Item>
    ))}
  </List>
);
