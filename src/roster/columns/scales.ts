/**
 * Ordered answers, from low to high. Steps are parted by " < " and the wordings of a step by "|".
 * They are in lower case, without accents or punctuation.
 */
const SCALES = [
  // Agreement
  'strongly disagree|completely disagree|totally disagree < disagree < somewhat disagree|slightly disagree|tend to disagree < neutral|undecided|neither|neither agree nor disagree|neither agree or disagree|neither disagree nor agree < somewhat agree|slightly agree|tend to agree < agree < strongly agree|completely agree|totally agree',
  'totalmente en desacuerdo|muy en desacuerdo < en desacuerdo < neutral|neutro|indiferente|ni de acuerdo ni en desacuerdo < de acuerdo < muy de acuerdo < totalmente de acuerdo',
  'pas du tout d accord < pas d accord < plutot pas d accord < neutre|ni d accord ni pas d accord|ni en accord ni en desaccord < plutot d accord < d accord < tout a fait d accord',
  'stimme uberhaupt nicht zu|stimme gar nicht zu|trifft gar nicht zu < stimme nicht zu|trifft nicht zu < stimme eher nicht zu|trifft eher nicht zu < neutral|teils teils|weder noch < stimme eher zu|trifft eher zu < stimme zu|trifft zu < stimme voll zu|stimme voll und ganz zu|trifft voll zu',
  'discordo totalmente < discordo < discordo parcialmente < neutro|indiferente|nem concordo nem discordo|nao concordo nem discordo < concordo parcialmente < concordo < concordo totalmente',
  // Amount
  'none < very low < low|lower|lo < below average < medium|med|mid|middle|moderate|average < above average < high|higher|upper|hi < very high',
  'none|not at all|no experience < very little < little|a little|a bit|limited|minimal|slightly < some|somewhat|some experience < moderate|moderately < quite a bit|quite|a fair amount < a lot|lots|much|very|extensive < a great deal|very much|extremely',
  'muy baj[oa]|muito baix[oa] < baj[oa]|baix[oa] < medi[oa] < alt[oa] < muy alt[oa]|muito alt[oa]',
  'nada|ningun[oa]|nenhuma? < poc[oa]|pouc[oa] < algo|alguma? < bastante < much[oa]|muit[oa]',
  'tres faible < faible|bas|basse < moyen|moyenne < bon|eleve|elevee|fort|haut < tres eleve|tres fort',
  'keine < sehr niedrig|sehr gering < niedrig|gering|wenig < mittel < hoch|viel < sehr hoch|sehr viel',
  // Frequency
  'never|none < almost never|very rarely < rarely|seldom < occas\\w* < some|sometimes < regul\\w* < often|freq\\w* < very often|usually|most of the time < almost always < always|heavy',
  'never < yearly < monthly < fortnightly < weekly|once a week < several times a week < daily|every day',
  'nunca|jamais|nie < casi nunca|quase nunca < rara vez|raramente|rarement|selten < a veces|as vezes|parfois|manchmal < a menudo|frecuentemente|frequentemente|souvent|oft|haufig < casi siempre|quase sempre < siempre|sempre|toujours|immer',
  // Skill and attainment
  'none|no experience < novice < beginner|beginning < basic|elementary < pre intermediate|lower intermediate < intermediate < upper intermediate < competent < proficient|experienced < advanced < fluent < expert < native',
  'ningun[oa]|nenhuma?|aucune?|keine < principiante|iniciante|inicial|debutante?|anfanger(?: ?in)? < basico|grundkenntnisse < intermedio|intermediario|intermediaire|mittel < avanzado|avancado|avancee?|confirmee?|fortgeschritten\\w* < experto|especialista|experte?|profi',
  'very poor|very weak < poor|weak|bad|unsatisfactory < below average < fair|ok|okay|average|satisfactory < above average < good|strong < very good|very strong < excellent < outstanding',
  'well below|far below < below(?: \\w+)?|beginning|emerging|working towards < approaching(?: \\w+)?|developing < meets(?: \\w+)?|meeting(?: \\w+)?|at|on(?: grade)? level|expected|secure|proficient < above(?: \\w+)?|exceeds(?: \\w+)?|exceeding(?: \\w+)?|greater depth|mastery|exemplary',
  'withdrawn < fail|failed < pass|passed < credit|merit < distinction < high distinction',
  'fail < pass < third|3rd|third class < 2 2|2 ii|lower second(?: class)? < 2 1|2 i|upper second(?: class)? < first|1st|first class',
  'suspenso|insuficiente|insuffisant < aprobado|suficiente|passable|regular < assez bien < bien|bueno|bom < notable|tres bien|muy bueno|muito bom < sobresaliente|excelente|excellent',
  'ungenugend < mangelhaft < ausreichend < befriedigend < gut < sehr gut',
  'a1|a1 a2 < a2 < a2 b1 < b1|b1 b2 < b2 < b2 c1 < c1|c1 c2 < c2 < native|mother tongue',
  // Years and education
  'freshman|freshmen|first year < sophomore|second year < junior|third year < senior|fourth year|final year < graduate|grad|postgraduate',
  'no formal \\w+|none < primary(?: \\w+)? < lower than a level|gcse|some high school < a level(?: or equivalent)?|high school|secondary(?: \\w+)? < some college < associate(?: s)?(?: degree)? < he qualification|bachelors?(?: s)?(?: degree)? < post ?graduate(?: \\w+)?|masters?(?: s)?(?: degree)? < phd|doctorate',
  // "Very confident", "somewhat likely" and their kin
  '(?:very|extremely) (?:un|dis)\\w+|not \\w+ at all|not at all \\w+ < (?:un|dis)(?:likely|satisfied|comfortable|familiar|important|confident|interested)|not \\w+ < (?:somewhat|slightly) (?:un|dis)\\w+|not (?:very|so) \\w+ < neutral|neither .+ < slightly \\w+|a little \\w+ < somewhat \\w+ < moderately \\w+|fairly \\w+ < likely|satisfied|comfortable|familiar|important|confident|interested|quite \\w+ < very \\w+ < extremely \\w+',
];

export const WORD_SCALES: readonly (readonly RegExp[])[] = SCALES.map((scale) =>
  scale.split(' < ').map((step) => new RegExp(`^(?:${step})$`)),
);

/** Answers that stand beside a scale without being on it. */
export const OFF_SCALE =
  /^(?:(?:i )?(?:don t|do not) know|not sure|unsure|unknown|no opinion|not applicable|(?:prefer|rather) not .+|other|abs|absent|ex|excused|incomplete|no se|ns nc|je ne sais pas|weiss nicht|keine angabe|nao sei)$/;
