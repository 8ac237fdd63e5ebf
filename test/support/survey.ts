const HEADERS = [
  'Name',
  'Student ID',
  'Section',
  'Quiz: 1',
  'Major',
  'Earlier team',
  'Tick the times when you are NOT available [Monday]',
  'Tick the times when you are NOT available [Tuesday]',
  'Who would you like to have on your team?',
  'Who would you prefer not to work with?',
];

/** An invented survey of twelve students in two sections. Two of them are called Sam Lee. */
export const SURVEY = [
  HEADERS.join(),
  'Ada Okafor,01,A,9,Physics,1,9am;1pm,,Cyrus Whitfeld,',
  'Bo Lindqvist,02,A,4,Art,1,,9am;1pm,,',
  'Cyrus Whitfield,03,A,7,"Law, Ethics",2,9am,,,Eve Marsh',
  'Dina Haddad,04,A,6,Art,2,,1pm,Sam Lee,',
  'Eve Marsh,05,A,8,Physics,3,,9am;1pm,,',
  'Sam Lee,06,A,5,Art,3,1pm,,,',
  'Sam Lee,07,B,3,Physics,4,9am;1pm,,,',
  'Hana Sato,08,B,10,Art,4,,9am,Ivo Petrov and Jo Adeyemi,',
  'Ivo Petrov,09,B,6,"Law, Ethics",5,9am,1pm,,Kit Moreau',
  'Jo Adeyemi,10,B,7,Art,5,,9am;1pm,,',
  'Kit Moreau,11,B,2,Physics,,1pm,9am,,',
  'Lena Brandt,12,B,8,Art,,,,,',
].join('\n');
