import { useState, type ReactNode } from 'react';
import { joinRosters, type JoinPlan } from '../../roster/edit/join.ts';
import type { Roster } from '../../roster/roster.ts';
import { Notice } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import { JoinDialog } from './JoinDialog.tsx';
import parts from './parts.module.css';
import { RosterDropZone } from './RosterDropZone.tsx';

export function JoinTab({ roster }: { readonly roster: Roster }): ReactNode {
  const [other, setOther] = useState<Roster | null>(null);

  function join(second: Roster, plan: JoinPlan): void {
    if (editRoster(`Join ${second.fileName}`, (now) => joinRosters(now, second, plan)))
      setOther(null);
  }

  return (
    <>
      <RosterDropZone action="Choose a file to join" onRead={setOther}>
        <h3>Add the columns of a second file</h3>
        <p className={parts.muted}>
          Such as the answers to a survey. Students are matched by id, email or name, and you settle
          the rest. Join it again when late answers come in.
        </p>
      </RosterDropZone>
      <div role="status" className={parts.stack}>
        {roster.source.joins.map(({ fileName, notes }) => (
          <Notice key={fileName} tone="good" title={notes.at(0)?.text}>
            {notes
              .filter((note) => note.doubt)
              .map(({ text }, at) => (
                <p key={at}>{text}</p>
              ))}
          </Notice>
        ))}
      </div>
      {other && (
        <JoinDialog
          roster={roster}
          other={other}
          onReread={setOther}
          onJoin={(plan) => join(other, plan)}
          onClose={() => setOther(null)}
        />
      )}
    </>
  );
}
