const GIVEN = 'Ada Bo Chloé Dmitri Esi Farid Greta Hiro Imani José Kai Leila Mateo Noor Olu'.split(
  ' ',
);
const FAMILY = 'Ash Bell Cruz Diallo Engel Fox Gupta Holm Ito Jara Kaya Lund Moss Ng Okoye'.split(
  ' ',
);
const MAJORS = ['Art', 'Biology', 'Economics', 'History', 'Law'];

/** A CSV of invented students with distinct names. The same count gives the same text. */
export function inventedRoster(count: number) {
  let state = 1;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  const rows = Array.from({ length: count }, (_, at) => {
    const [given, family, second] = [at, at / 15, at / 225].map(Math.floor);
    const name = `${GIVEN[given % 15]} ${FAMILY[family % 15]}-${FAMILY[second % 15]}`;
    const id = String(at + 1).padStart(7, '0');
    return [name, id, MAJORS[below(5)], 40 + below(600) / 10, 18 + below(20)].join();
  });
  return ['Name,Student ID,Major,Grade,Age', ...rows].join('\n');
}
