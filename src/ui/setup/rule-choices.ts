import {
  CalendarClock,
  HeartHandshake,
  Link2,
  Pin,
  Shuffle,
  Star,
  Unlink2,
  UserX,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { Rule } from '../../classroom/classroom.ts';

interface RuleChoice {
  readonly title: string;
  readonly hint: string;
  readonly icon: LucideIcon;
}

export const RULE_CHOICES: Readonly<Record<Rule['kind'], RuleChoice>> = {
  apart: { title: 'Keep apart', hint: 'No two of these students share a team', icon: Unlink2 },
  together: { title: 'Keep together', hint: 'These students share a team', icon: Link2 },
  pin: { title: 'Pin to a team', hint: 'A student goes in the team you choose', icon: Pin },
  'never-alone': { title: 'Never alone', hint: 'No team has just one such student', icon: Users },
  'each-team': { title: 'One in each team', hint: 'Every team has a skill or a role', icon: Star },
  'new-teammates': {
    title: 'New teammates',
    hint: 'Nobody meets an earlier teammate',
    icon: Shuffle,
  },
  meet: { title: 'Meeting times', hint: 'Every team has free time in common', icon: CalendarClock },
  requests: {
    title: 'Requests',
    hint: 'Everyone gets a classmate they named',
    icon: HeartHandshake,
  },
  'not-with': { title: 'Not with', hint: 'Nobody gets a classmate they named', icon: UserX },
};
