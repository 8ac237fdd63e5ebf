import { describeRule } from '../../../classroom/rules/index.ts';
import { unmetInTeams } from '../../../classroom/unmet.ts';
import { listed } from '../../../classroom/wording.ts';
import { bitCount } from '../../../solver/bits.ts';
import type { Premises } from '../premises.ts';
import type { Section, Unavoidable } from '../situation.ts';

const MOST_STUDENTS = 12;
/** Shared by all sections, so that the page is never held up. Judging a team counts as many. */
const MOST_STEPS = 2_000_000;
const STEPS_PER_JUDGEMENT = 500;

/** Tries every way to form one small section's teams. A set of its students is a bit mask. */
class Trial {
  private readonly verdicts = new Map<number, readonly string[]>();
  private readonly pinned: boolean;

  constructor(
    private readonly premises: Premises,
    private readonly section: Section,
    private readonly budget: { steps: number },
  ) {
    this.pinned = section.students.some((at) => premises.bundles.of(at).pins.length > 0);
  }

  /** The rules that any team tried so far has broken. */
  get suspects(): Set<string> {
    return new Set([...this.verdicts.values()].flat());
  }

  /** True only when every way was tried and each breaks a rule that `counts`. */
  alwaysBreaks(counts: (ruleId: string) => boolean): boolean {
    const { students, teams } = this.section;
    const failed = teams.map(() => new Set<number>());
    const fills = (team: number, left: number): boolean => {
      if (team === teams.length) return left === 0;
      if (failed[team].has(left)) return false;
      for (let members = left; members > 0; members = (members - 1) & left) {
        if (--this.budget.steps < 0) return true;
        const size = bitCount(members);
        if (size < teams[team].min || size > teams[team].max) continue;
        if (!this.broken(team, members).some(counts) && fills(team + 1, left ^ members))
          return true;
      }
      failed[team].add(left);
      return false;
    };
    return !fills(0, 2 ** students.length - 1);
  }

  private broken(team: number, mask: number): readonly string[] {
    // Only a pin cares which team some students are in.
    const key = this.pinned ? (team << MOST_STUDENTS) | mask : mask;
    const known = this.verdicts.get(key);
    if (known) return known;
    const { classroom, round } = this.premises;
    const members = this.section.students
      .filter((_, bit) => (mask >> bit) & 1)
      .map((student) => classroom.roster.students[student].key);
    const lineup = { position: this.section.teams[team].position, members };
    const ruleIds = unmetInTeams(classroom, round, [lineup]).map(({ rule }) => rule.id);
    this.budget.steps -= STEPS_PER_JUDGEMENT;
    this.verdicts.set(key, ruleIds);
    return ruleIds;
  }
}

/** In a small section, any clash of rules at all. It names as few rules as it can. */
export function* everyWayFails(premises: Premises): Iterable<Unavoidable> {
  const { classroom, round } = premises;
  const budget = { steps: MOST_STEPS };
  for (const section of premises.open) {
    if (section.students.length > MOST_STUDENTS) continue;
    const trial = new Trial(premises, section, budget);
    if (!trial.alwaysBreaks(() => true)) continue;
    const clash = trial.suspects;
    for (const id of [...clash]) {
      if (trial.alwaysBreaks((other) => other !== id && clash.has(other))) clash.delete(id);
    }
    const rules = round.rules.filter(({ id }) => clash.has(id));
    const which = listed(
      rules.map((rule) => `“${describeRule(classroom, round, rule)}”`),
      'or',
      4,
    );
    const message = `Every way to form teams of these sizes${section.where} breaks ${which}.`;
    yield { message, ruleIds: [...clash] };
  }
}
