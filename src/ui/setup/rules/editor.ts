import type { ReactNode } from 'react';
import type { Classroom, Round, RuleBody } from '../../../classroom/classroom.ts';

export type BodyOf<Kind extends RuleBody['kind']> = RuleBody & { readonly kind: Kind };

export interface FieldsProps<Body> {
  readonly body: Body;
  readonly onChange: (body: RuleBody) => void;
}

/** How one kind of rule is written in the page. */
export interface Editor<Body extends RuleBody> {
  blank(kind: Body['kind'], classroom: Classroom, round: Round): Body;
  /** What the rule still needs, or null once it can be saved. */
  lacks(body: Body): string | null;
  Fields(props: FieldsProps<Body>): ReactNode;
  /** Whether teachers tend to write many of these in a row. */
  readonly repeats?: true;
}
