import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { rangeText } from '../../classroom/sizes/team-count.ts';
import { counted } from '../../classroom/wording.ts';
import { Badge } from '../kit/index.ts';
import styles from './TeamCard.module.css';
import { TeamTools } from './TeamTools.tsx';

function Headcount({ team: { members, size } }: { readonly team: Team }): ReactNode {
  const { length } = members;
  const fault = length > size.max ? 'Too many' : length < size.min ? 'Too few' : null;
  if (!fault) return <span className={styles.count}>{counted(length, 'student')}</span>;
  return (
    <span className={styles.flag} title={`This team is meant for ${rangeText(size)}`}>
      <Badge tone="warn">
        {fault}: {length}
      </Badge>
    </span>
  );
}

interface TeamHeadProps {
  readonly team: Team;
  /** The rules that the team leaves unmet. */
  readonly unmet: readonly string[];
}

/** What follows a team's name on its card. */
export function TeamHead({ team, unmet }: TeamHeadProps): ReactNode {
  return (
    <>
      {unmet.length > 0 && (
        <span
          role="img"
          className={styles.unmet}
          aria-label={unmet.join(' ')}
          title={unmet.join('\n')}
        >
          <TriangleAlert size={15} aria-hidden />
        </span>
      )}
      <Headcount team={team} />
      <TeamTools team={team} />
    </>
  );
}
