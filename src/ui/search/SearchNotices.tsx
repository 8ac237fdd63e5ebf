import type { ReactNode } from 'react';
import { isOutOfDate } from '../../classroom/formed-with.ts';
import { useRound } from '../../store/document.ts';
import { dismissFailure, formTeams, useSearch } from '../../store/search.ts';
import { Button, Notice } from '../kit/index.ts';

/** Why the last search failed, or that the teams are older than the set-up. */
export function SearchNotices(): ReactNode {
  const failure = useSearch((state) => state.failure);
  const running = useSearch((state) => state.running);
  const round = useRound();
  if (failure) {
    return (
      <Notice tone="bad" title={failure.title} onDismiss={dismissFailure}>
        {failure.text}
      </Notice>
    );
  }
  if (running || !isOutOfDate(round)) return null;
  const again = (
    <Button size="sm" onClick={() => void formTeams()}>
      Form them again
    </Button>
  );
  return <Notice actions={again}>These teams were formed with earlier settings.</Notice>;
}
