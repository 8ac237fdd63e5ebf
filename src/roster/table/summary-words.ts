import { plainWords } from '../text.ts';

const STATISTIC =
  'totals?|totaux|totales|subtotal|sum|summe|gesamt|suma|soma|count|averages?|avg|mean|median|mediana|mediane|mode|std ?dev|stdev|sd|standard deviation|max|min|maximum|minimum|highest|lowest|maximo|minimo|moyenne|promedio|media|durchschnitt|mittelwert|points possible|possible points|out of|weight|weighting|due date|coefficient|bareme|totale|totaal|gemiddelde|srednia|razem|prumer|celkem|ortalama|toplam|medelvarde|gennemsnit|gjennomsnitt|keskiarvo|anzahl|effectif|variance|среднее|итого|平均分?|合计|总计|合計|평균|합계';
const QUALIFIER =
  'class|overall|grand|group|section|course|scores?|marks|points|grade|students|of|number|de|la|del|da|classe|clase|turma|general|generale|geral|\\d+';
const SUMMARY = new RegExp(
  `^(?:(?:${QUALIFIER}) ){0,3}(?:klassen)?(?:${STATISTIC})(?: (?:${QUALIFIER})){0,3}$|^\\d+ (?:students|rows|records)$|^max mark$|^(?:number|no) of (?:students|pupils)$|^class size$`,
);

/** Whether tidy text labels a row of statistics. */
export function isSummaryLabel(label: string): boolean {
  return label.length < 40 && SUMMARY.test(plainWords(label));
}

/** People are called these too. */
export function isAlsoAName(label: string): boolean {
  return /^(?:max|min|mean|media|maximo|sum|suma|soma|mode)$/.test(plainWords(label));
}

/** The extreme that a label such as "Max" would stand for, if it is not somebody's name. */
export function extremeNamed(label: string): 'least' | 'most' | null {
  const words = plainWords(label);
  if (words === 'min') return 'least';
  return words === 'max' || words === 'maximo' ? 'most' : null;
}
