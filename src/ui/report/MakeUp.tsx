import { useMemo, useState, type ReactNode } from 'react';
import { shortName } from '../../classroom/column-names.ts';
import { isMeasurable } from '../../classroom/columns.ts';
import { isNumeric } from '../../classroom/goals/features.ts';
import { counted } from '../../classroom/wording.ts';
import { goalColumns } from '../../report/gauges.ts';
import { seatingOf, type Members } from '../../report/seating.ts';
import { weakestTeam } from '../../report/weakest.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Badge, Select } from '../kit/index.ts';
import report from './FullReport.module.css';
import { LongList } from './LongList.tsx';
import styles from './MakeUp.module.css';
import { AnswerBar, axisOf, NumberStrip } from './team-charts.tsx';

/** Each team beside the whole class, one column at a time. */
export function MakeUp(): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const { roster } = classroom;
  const [header, setHeader] = useState<string | null>(null);
  const weakest = useMemo(() => weakestTeam(classroom, round)?.position, [classroom, round]);
  const { teams } = seatingOf(roster, round);

  const foremost = goalColumns(roster, round.goals).map(({ column }) => column);
  const columns = [...new Set([...foremost, ...roster.columns.filter(isMeasurable)])];
  const column = columns.find((other) => other.header === header) ?? columns.at(0);
  if (!column)
    return <p className={report.note}>This roster has no numbers or categories to show.</p>;

  const everyone = teams.flat();
  const axis = isNumeric(column) ? axisOf(column, everyone) : null;
  const row = (name: string, members: Members, isWeakest = false): ReactNode => (
    <div className={styles.row}>
      <div className={styles.name}>
        <strong>
          <bdi>{name}</bdi>
        </strong>
        {isWeakest && <Badge>Weakest overall</Badge>}
        <span>{counted(members.length, 'student')}</span>
      </div>
      {axis ? (
        <NumberStrip column={column} members={members} axis={axis} />
      ) : (
        <AnswerBar column={column} members={members} />
      )}
    </div>
  );
  return (
    <section>
      <div className={styles.controls}>
        <Select
          label="Column"
          value={column.header}
          options={columns.map((own) => ({
            value: own.header,
            label: shortName(roster, own.header),
          }))}
          onChange={setHeader}
        />
        {axis && (
          <p className={report.note}>
            Dots are students, the bar is their average, and the dashed line is the class’s.
          </p>
        )}
      </div>
      <div>
        <div className={styles.whole}>{row('All teams', everyone)}</div>
        <LongList items={[...teams.keys()]} label="Make-up of each team">
          {(team) => row(round.teams[team].name, teams[team], team === weakest)}
        </LongList>
      </div>
    </section>
  );
}
