import type { ColumnRole } from '../roster.ts';
import { plainWords } from '../text.ts';

/** What a header says about its column. The values have the last word. */
export type Meaning =
  | Exclude<ColumnRole, 'canvas-id' | 'bookkeeping'>
  | 'email'
  | 'counter'
  /** A team or a section, going by its size. */
  | 'group'
  /** A label that may be written as a number. */
  | 'code'
  | 'preference'
  | 'private'
  | 'prose';

/** The vocabularies are lower case, without accents or punctuation. */
function whole(words: string): RegExp {
  return new RegExp(`^(?:${words})$`);
}

function within(words: string): RegExp {
  return new RegExp(`(?:^| )(?:${words})(?: |$)`);
}

const PERSON =
  'students?|pupils?|learners?|participants?|child|members?|candidate|estudiantes?|alumn[oa]s?(?: a)?|etudiante?s?(?: e)?|eleves?|schuler(?: ?in(?:nen)?)?|studierender?|teilnehmer(?: ?in)?|alun[oa]s?(?: a)?|estudantes?|studente|leerling';

/** Words that a question wraps round the thing that it asks for. */
const FILLER = new RegExp(
  `(?<=^| )(?:${PERSON}|what|whats|is|are|s|your|the|of|please|enter|type|write|give|provide|here|legal|official|preferred|cual|es|tu|su|escribe|de|del|la|el|quel|est|votre|ton|l|d|du|wie|lautet|ist|dein|deine|ihr|ihre|des|der|qual|o|seu|do|da)(?= |$)`,
  'g',
);

const FIRST =
  'first ?names?|first|given ?names?|forenames?|f ?name|prenoms?|vornamen?|rufname|primeiro nome|nome proprio|primer nombre|nombre pila|voornaam|imie|fornamn|fornavn|etunimi|имя|名';
const LAST =
  'last ?names?|last|sur ?names?|family ?names?|l ?name|(?:primer |segundo )?apellidos?(?: [12]| paterno| materno)?|nom famille|nom usage|nachname|familienname|zuname|sobrenome|ultimo nome|apelidos?|cognome|achternaam|nazwisko|efternamn|etternavn|efternavn|sukunimi|фамилия|姓';
const NAME = 'names?|nombres?|noms?|nomes?|namen|naam|namn|navn|nimi';
const NAME_PART = `(?:${FIRST}|${LAST}|${NAME})`;
const FULL = `(?:full |display |sortable |complete |vollstandiger |voller )?(?:${NAME})(?: ?\\d| complet| completo)?|fullname|studentname|schulername|(?:full name )?${NAME_PART}(?: (?:and |y |et |und |e |i )?${NAME_PART}){1,2}|vor und nachname|person|who|фио|ονοματεπωνυμο|ονομα|姓名|氏名|名前|이름|성명|الاسم|שם|ad soyad|adı soyadı|ho va ten`;
const NUMBER =
  'id|ids|number|num|no|nr|n|numero|nummer|code|codigo|identifier|identificacion|identificacao';
const STUDENT_ID = `(?:(?:sis|sis user|user|school|university|campus|college|person|unique|banner|org ?defined|roll|reg|registration|enrol+ment|admission|matric|matriculation|matrikel|schuler) ?)?(?:id(?: number| no| nummer)?)|(?:roll|reg|registration|enrol+ment|admission|matric|matriculation|matrikel|id|studenten|student|schuler) ?(?:${NUMBER})|(?:numero |n |no )?(?:matricula|matricule|identifiant|identificador|identificacion|identificacao|expediente|carnet?|cedula|dni|nia|ine|ra|cpf|legajo|kennung)|studentid|(?:nr|numer) (?:indeksu|albumu)|matricola|leerlingnummer|ogrenci (?:no|numarası)|sid|uid|uin|upn|pid|emplid|学号|学籍番号|학번`;

/** People other than the student, and things that have a name or an id of their own. */
const SOMEONE_ELSE = within(
  'parents?|guardians?|mother|father|teachers?|tutor|instructor|advis[eo]r|emergency|padres?|madre|profesora?|professora?|eltern|lehrer|responsavel|responsable',
);
const NOT_A_LABEL = within(
  'scores?|marks?|points?|grade|total|work|project score|roles?|size|skills?|experience|prefer\\w*|like|enjoy|leader|lead|player|age|blood|ethnic|income|rank|rating|participation|average|attendance|how|quiz|test|exam|report|year|standing|level',
);
const MATES = within(
  'team ?mates?|classmates?|partners?|friends?|people|persons?|anyone|someone|anybody|who|whom|students?|names?|compan\\w+|quien|camarades?|qui|wem|colegas?|quem',
);
const WISH = within(
  'like|want|prefer\\w*|wish|request\\w*|rather|work with|gustaria|quieres|prefieres|souhaite\\w*|aimer\\w*|voule\\w*|veux|mochte\\w*|gostaria|quer',
);
const NEGATIVE = within('not|don t|cannot|can t|avoid|non|no|pas|nicht|nao');
const TIMES = within(
  'times?|days?|hours?|slots?|when|dias?|horas?|horarios?|cuando|jours?|heures?|creneaux|quand|tagen?|zeiten|wann|quando',
);

const THINGS = within('skills?|qualit\\w+|traits?|roles?|topics?|languages?|kind|type|know');
const BUSY = within(
  'unavailab\\w+|busy|conflicts?|indisponi\\w+|ocupad[oa]s?|occupee?s?|not available|no disponible|nicht verfugbar',
);
const FREE = within(
  'availab\\w+|disponib\\w+|disponive\\w+|verfugbar\\w*|working hours?|meeting times?|schedule',
);
const MEETING = within('meet|free|can|reunir\\w*|libres?|reunion|treffen|livres?');

const TEAM = within(
  'teams?|equipos?|equipes?|equipas?|squad|(?:previous|earlier|last|old|prior|project) groups?|group name',
);
const SECTION = within(
  'sections?|class|cohort|period|homeroom|tutorial|seminar|stream|module|intake|(?:course|presentation|offering) code|code (?:course|presentation|offering)|lab (?:group|section)|tutor group|seccion|secao|seccao|clase|classe|klasse|kurs|turma|paralelo',
);
const GROUP = within('groups?|grupos?|groupes?|gruppen?');

const asksForMates = (words: string): boolean =>
  MATES.test(words) && WISH.test(words) && !THINGS.test(words) && !/^(?:do|how|are|i) /.test(words);

type Test = RegExp | ((words: string) => boolean);

/** Tried on the header without its filler words. The first that fits wins. */
const IDENTITIES: readonly (readonly [Meaning, RegExp])[] = [
  ['first-name', whole(FIRST)],
  ['last-name', whole(LAST)],
  [
    'username',
    whole(
      '(?:sis )?(?:user ?name|log ?in(?: id| name)?|net ?id|user)|(?:nombre |nome )?(?:usuario|utilizador)|(?:nom )?utilisateur|benutzername|anmeldename',
    ),
  ],
  ['full-name', whole(FULL)],
  ['student-id', whole(STUDENT_ID)],
  ['email', whole('(?:\\w+ )?(?:e ?mail|mail|correo|courriel)(?: \\w+)?')],
];

/** Tried on the whole header. The first that fits wins. */
const ATTRIBUTES: readonly (readonly [Meaning, Test])[] = [
  [
    'counter',
    whole(
      '|n|no|nr|num|numero|number|row|row names|rownames|index|s no|sl no|sr no|lfd nr|unnamed 0|column 1',
    ),
  ],
  [
    'not-with',
    within(
      'not with|avoid|keep apart|apart from|separate from|evitar|eviter|nicht mit|pas avec|no con|nao com',
    ),
  ],
  ['not-with', (words) => asksForMates(words) && NEGATIVE.test(words)],
  [
    'requests',
    whole(
      '(?:\\w+ )?(?:requests?|requested(?: \\w+)?|friends?|partners?|team ?mates?)(?: \\d)?|wants?(?: to work)?(?: with)?|work with|wunschpartner|amigos|amis',
    ),
  ],
  ['requests', asksForMates],
  [
    'busy-times',
    (words) =>
      BUSY.test(words) || (TIMES.test(words) && MEETING.test(words) && NEGATIVE.test(words)),
  ],
  ['free-times', (words) => FREE.test(words) || (TIMES.test(words) && MEETING.test(words))],
  ['free-times', whole('days|times|slots|free|meet')],
  ['gender', within('gender|sex|genero|sexo|sexe|^genre$|(?:votre|ton) genre|geschlecht')],
  ['ethnicity', within('race|ethnic\\w*|etni\\w+|raza|raca|ethnie')],
  ['private', within('disabilit\\w+|iep|religion|medical|pronouns?|discapacidad|handicap')],
  [
    'prose',
    within(
      'notes|comments?|remarks?|feedback|anything else|comentarios?|observacion\\w*|observaco\\w+|commentaires?|remarques?|bemerkung\\w*|kommentare?|notizen|phone|mobile|telephone|telefon\\w*|timestamp|dob|date of birth|birth ?date|birthday|url|photo|middle (?:name|initial)|(?:tussen|voor)voegsels?|nick ?name',
    ),
  ],
  ['preference', within('preferences?|choices?|rank your|preferencias?|choix|wahl')],
  ['team', (words) => isLabel(words, TEAM)],
  ['section', (words) => isLabel(words, SECTION)],
  ['group', (words) => isLabel(words, GROUP)],
  ['code', within('code|zip|postcode|room|table|house|cluster|id|codigo|plz')],
  [
    'grade',
    within(
      'grades?|scores?|marks?|gpa|total|average|points|results?|exam\\w*|quiz\\w*|test|midterm|final|essay|g\\d|notas?|(?:schul|gesamt|end|abitur|klausur|zeugnis|durchschnitts)?noten?|calificacion\\w*|promedio|media|moyenne|punkte|klausur|pontuacao',
    ),
  ],
];

function isLabel(words: string, label: RegExp): boolean {
  const short =
    words.split(' ').length <= 5 ||
    /(?:^| )(?:which|what|cual|que|quel\w*|welche\w*|qual) /.test(words);
  return short && label.test(words) && !NOT_A_LABEL.test(words);
}

/** "studyProgram" and "STUDY_PROGRAM" both give "study program". */
export function headerWords(header: string): string {
  return plainWords(
    header
      .slice(0, 300)
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .replace(/[º°]/g, ' '),
  );
}

const NAMES_A_PERSON = whole(PERSON);
const IS_NUMBER = whole(NUMBER);

function identityOf(header: string): Meaning | undefined {
  const words = headerWords(header);
  if (NAMES_A_PERSON.test(words)) return header.includes('#') ? 'student-id' : 'full-name';
  const core = words.replace(FILLER, '').replace(/ +/g, ' ').trim();
  if (core !== words && IS_NUMBER.test(core)) return 'student-id';
  return IDENTITIES.find(([, pattern]) => pattern.test(core))?.[0];
}

export function meaningOf(header: string): Meaning | null {
  const words = headerWords(header);
  if (SOMEONE_ELSE.test(words) && /name|nom|mail|phone|correo/.test(words)) return 'prose';
  return (
    identityOf(header) ??
    identityOf(header.slice(0, 300).replace(/\(.*\)/, '')) ??
    ATTRIBUTES.find(([, test]) => (test instanceof RegExp ? test.test(words) : test(words)))?.[0] ??
    null
  );
}

export function namesStudent(meaning: Meaning | null): boolean {
  return IDENTITIES.some(([identity]) => identity === meaning);
}

/** Whether a cell is more likely a header than a person such as Mark, or Ada House. */
export function looksLikeHeader(cell: string): boolean {
  const meaning = cell.trim() === '' ? null : meaningOf(cell);
  if (meaning === null || meaning === 'code') return false;
  return meaning !== 'grade' || !/(?:^| )marks?(?: |$)/.test(headerWords(cell));
}
