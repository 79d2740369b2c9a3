import { Button, Group } from '@mantine/core';
import { type ReactElement, useState } from 'react';

type Paging = {
  before: number | undefined;
  buttons(last: number | undefined, hasMore: boolean): ReactElement;
};

/** The trail only grows, so a page is named by the entry that it comes before. */
export function usePaging(): Paging {
  const [marks, setMarks] = useState<number[]>([]);
  return {
    before: marks.at(-1),
    buttons: (last, hasMore) => (
      <Group gap="xs">
        {marks.length > 0 && (
          <Button size="xs" variant="default" onClick={() => setMarks(marks.slice(0, -1))}>
            Newer
          </Button>
        )}
        {hasMore && last && (
          <Button size="xs" variant="default" onClick={() => setMarks([...marks, last])}>
            Older
          </Button>
        )}
      </Group>
    ),
  };
}
